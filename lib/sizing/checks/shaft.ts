import { extraLengthMm } from "../lengths";
import { allowedBucklingN, allowedRpm } from "../shaft";
import type { Trial } from "../trial";
import { type CheckEntry, meetsDemand } from "./entry";

function fullSpanMm({ layout }: Trial): number {
  return layout.spanMm + extraLengthMm(layout);
}

/** An overall length without a span leaves open where the bearings are: they may be at the shaft's very ends. */
function failsAtFullSpan(trial: Trial): boolean {
  const { mounting, criticalSpeedRule, alwaysInTension } = trial.application;
  const full = { rootDiameterMm: trial.screw.rootDiameterMm, spanMm: fullSpanMm(trial), mounting };
  const whirls = !meetsDemand(trial.shaft.maxRpm, allowedRpm(full, criticalSpeedRule));
  return whirls || (!alwaysInTension && !meetsDemand(trial.axis.figures.maxForceN, allowedBucklingN(full)));
}

export const SHAFT_CHECKS = {
  nutFit: {
    unit: "mm",
    askedBy: ({ bearingSpanMm }) => bearingSpanMm !== undefined,
    quietIfMet: true,
    demand: ({ screw }) => screw.lengthMm,
    capacity: ({ layout }) => layout.threadLengthMm,
    remedies: ["length", "stroke"],
    "pt-BR": ["Castanha na rosca"],
    en: ["Nut on the thread"],
  },
  shaftLength: {
    unit: "mm",
    askedBy: ({ shaftLengthMm }) => shaftLengthMm !== undefined,
    quietIfMet: true,
    demand: ({ layout }) => layout.leastLengthMm,
    capacity: ({ layout }) => layout.overallLengthMm,
    remedies: ["length", "mounting", "supportUnit", "stroke"],
    "pt-BR": ["Comprimento total"],
    en: ["Overall length"],
  },
  span: {
    unit: "mm",
    askedBy: ({ shaftLengthMm, bearingSpanMm }) => shaftLengthMm !== undefined && bearingSpanMm === undefined,
    appliesTo: (trial) => extraLengthMm(trial.layout) > 0 && failsAtFullSpan(trial),
    demand: fullSpanMm,
    capacity: () => null,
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
} satisfies Record<string, CheckEntry>;
