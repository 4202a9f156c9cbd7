import { allowedEndTorqueNm, seatDiameterMm } from "../ends";
import { extraLengthMm, fixesSpan, longOverhangMm, strokeLeftMm } from "../lengths";
import { allowedSagMm, sagMm } from "../sag";
import { allowedBucklingN, allowedRpm } from "../shaft";
import type { Trial } from "../trial";
import { mayBeCompressed, thermalCompressionN } from "./catalog";
import { type CheckEntry, meetsDemand } from "./entry";

function fullSpanMm({ layout }: Trial): number {
  return layout.spanMm + extraLengthMm(layout);
}

/** An overall length without a span leaves open where the bearings are: they may be at the shaft's very ends. */
function failsAtFullSpan(trial: Trial): boolean {
  const { mounting, criticalSpeedRule } = trial.application;
  const full = { rootDiameterMm: trial.screw.rootDiameterMm, spanMm: fullSpanMm(trial), mounting };
  const whirls = !meetsDemand(trial.shaft.maxRpm, allowedRpm(full, criticalSpeedRule));
  return (
    whirls ||
    (mayBeCompressed(trial) &&
      !meetsDemand(trial.axis.figures.maxForceN + thermalCompressionN(trial), allowedBucklingN(full)))
  );
}

/** Longer shafts are rarely stocked, and hard to ship straight (ours). */
export const USUAL_LONGEST_SHAFT_MM = 6000;

function orderedLengthMm({ layout }: Trial): number {
  return Math.max(layout.overallLengthMm, layout.leastLengthMm);
}

export const SHAFT_CHECKS = {
  stroke: {
    unit: "length",
    askedBy: fixesSpan,
    isFit: true,
    demand: ({ application }) => application.strokeMm,
    capacity: ({ layout, screw }) => strokeLeftMm(layout, screw),
    remedies: ["length", "stroke"],
    "pt-BR": ["Curso"],
    en: ["Stroke"],
  },
  nutFit: {
    unit: "length",
    askedBy: fixesSpan,
    quietIfMet: () => true,
    isFit: true,
    demand: ({ screw }) => screw.lengthMm,
    capacity: ({ layout }) => layout.threadLengthMm,
    remedies: ["length", "stroke"],
    "pt-BR": ["Castanha na rosca"],
    en: ["Nut on the thread"],
  },
  shaftLength: {
    unit: "length",
    askedBy: ({ shaftLengthMm }) => shaftLengthMm !== undefined,
    quietIfMet: () => true,
    isFit: true,
    demand: ({ layout }) => layout.leastLengthMm,
    capacity: ({ layout }) => layout.overallLengthMm,
    remedies: ["length", "mounting", "supportUnit", "stroke"],
    "pt-BR": ["Comprimento total"],
    en: ["Overall length"],
  },
  span: {
    unit: "length",
    askedBy: ({ shaftLengthMm, bearingSpanMm }) => shaftLengthMm !== undefined && bearingSpanMm === undefined,
    appliesTo: (trial) => extraLengthMm(trial.layout) > 0 && failsAtFullSpan(trial),
    demand: fullSpanMm,
    capacity: () => null,
    asks: () => "span",
    remedies: ["length", "mounting", "supportUnit", "speed", "mass", "stroke"],
    "pt-BR": [
      "Distância entre mancais",
      "Informe a distância entre mancais: com eles nas pontas deste comprimento total, o fuso não atende.",
    ],
    en: [
      "Bearing span",
      "Give the bearing span: with the bearings at the ends of this overall length, the shaft fails.",
    ],
  },
  overhang: {
    unit: "length",
    askedBy: ({ shaftLengthMm }) => shaftLengthMm !== undefined,
    appliesTo: ({ layout }) => longOverhangMm(layout) !== null,
    demand: ({ layout }) => longOverhangMm(layout),
    capacity: () => null,
    asks: () => "span",
    remedies: ["length"],
    "pt-BR": [
      "Ponta em balanço",
      "Uma ponta tão longa fora do mancal pode vibrar. Afaste os mancais ou encurte o fuso.",
    ],
    en: ["Overhang", "So long an end outside its bearing may whirl. Move the bearings apart, or shorten the shaft."],
  },
  availableLength: {
    unit: "length",
    appliesTo: (trial) => trial.screw.longestShaftMm !== null || orderedLengthMm(trial) > USUAL_LONGEST_SHAFT_MM,
    isFit: true,
    demand: orderedLengthMm,
    capacity: ({ screw }) => screw.longestShaftMm,
    remedies: ["length", "stroke"],
    "pt-BR": [
      "Comprimento disponível",
      "O catálogo não diz se há fusos de mais de 6 m nesta série: confirmar com o fabricante.",
    ],
    en: [
      "Available length",
      "The catalog does not say whether this series comes longer than 6 m: to be confirmed with the manufacturer.",
    ],
  },
  sag: {
    unit: "length",
    askedBy: ({ orientation }) => orientation !== "vertical",
    demand: ({ application, screw, layout }) => sagMm(application, screw, layout.spanMm),
    capacity: ({ application, layout }) => allowedSagMm(application, layout.spanMm),
    isExcused: () => true,
    isOutcome: true,
    asks: () => "steadyRests",
    remedies: ["length", "mounting", "stroke"],
    "pt-BR": [
      "Flecha do fuso",
      "O fuso cede mais de 1 mm por metro sob o próprio peso: precisa de apoio intermediário ou de um diâmetro maior.",
    ],
    en: [
      "Shaft sag",
      "The shaft sags over 1 mm per metre under its own weight: it needs a steady rest or a larger diameter.",
    ],
  },
  endTorque: {
    unit: "torque",
    askedBy: ({ ends }) => ends === "machined",
    demand: ({ drive }) => drive.screwPeakTorqueNm,
    capacity: ({ application, layout }) => allowedEndTorqueNm(seatDiameterMm(application, layout) ?? 0),
    remedies: ["supportUnit", "plainSeat", "preload", "ramps", "speed", "force", "mass"],
    "pt-BR": ["Torque na ponta"],
    en: ["Drive end torque"],
  },
} satisfies Record<string, CheckEntry>;
