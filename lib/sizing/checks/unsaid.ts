import type { Application } from "../application";
import type { Check } from "../model";
import { axisLoads } from "../phases";
import type { Trial } from "../trial";
import { type CheckEntry, checkOf, statusOf } from "./entry";

export type Unsaid = "acceleration" | "weight" | "tableForces" | "processDirection" | "rootDiameter";

/** A ramp that most small machines have (ours). */
export const USUAL_RAMPS = { kind: "move", accelTimeS: 0.2, decelTimeS: 0.2 } as const;

export function weightAdded({ application: { cycle, screwCount }, axis }: Trial): Partial<Application> {
  if (cycle.kind !== "duty") return {};
  const steps = cycle.steps.map((step) => ({ ...step, forceN: step.forceN + axis.figures.weightN * screwCount }));
  return { cycle: { kind: "duty", steps } };
}

/** A duty table holds the whole force, so one that stays under those given beside it has left them out. */
function leavesForcesOut(application: Application): boolean {
  const { cycle, processForceN, guideDragN, processDirection } = application;
  const besideN = processForceN + guideDragN;
  if (cycle.kind !== "duty" || besideN === 0) return false;
  const liftedN = processDirection === "back" ? 0 : Math.max(0, axisLoads(application).weightN);
  return cycle.steps.every(({ forceN }) => Math.abs(forceN) < besideN + liftedN);
}

export const NO_FORCES_BESIDE = { processForceN: 0, guideDragN: 0 } as const;

export function forcesMovedIntoTable({ cycle, processForceN, guideDragN }: Application): Partial<Application> {
  if (cycle.kind !== "duty") return {};
  const steps = cycle.steps.map((step) => ({
    ...step,
    forceN: step.forceN + (step.forceN < 0 ? -1 : 1) * (processForceN + guideDragN),
  }));
  return { cycle: { kind: "duty", steps }, ...NO_FORCES_BESIDE };
}

/** How much deeper and shallower than its estimate a ball track may be: the extremes of our catalogs. */
const TRACK_DEPTH_SPREAD = [1.7, 0.5];

/** The same nut, with a usual value for what was not said. */
export const RETRIES: Record<Unsaid, (trial: Trial) => Trial[]> = {
  acceleration: (trial) => [trial.again(trial.axis.supposing("acceleration", () => ({ cycle: USUAL_RAMPS })))],
  weight: (trial) =>
    trial.axis.leavesWeightOut ? [trial.again(trial.axis.supposing("weight", () => weightAdded(trial)))] : [],
  tableForces: (trial) => [
    trial.again(trial.axis.supposing("tableForces", () => forcesMovedIntoTable(trial.application))),
  ],
  processDirection: (trial) => [
    trial.again(trial.axis.supposing("processDirection", () => ({ processDirection: "back" }))),
  ],
  rootDiameter: (trial) => {
    if (trial.screw.rootBasis === "stated") return [];
    const { nominalDiameterMm, rootDiameterMm } = trial.screw;
    return TRACK_DEPTH_SPREAD.map((factor) => {
      const otherMm = nominalDiameterMm - factor * (nominalDiameterMm - rootDiameterMm);
      return trial.again(trial.axis, { ...trial.screw, rootDiameterMm: otherMm, rootBasis: "stated" });
    });
  },
};

/** The trial, and its retries with each usual value for what was not said of the axis, alone and together. */
export function withRetries(trial: Trial): Trial[] {
  const asked = trial.axis.checks.map(([id]) => id);
  const retried = (["acceleration", "processDirection", "weight", "tableForces"] as const)
    .filter((id) => asked.includes(id))
    .flatMap((id) => RETRIES[id](trial));
  return [trial, ...retried.flatMap(withRetries)];
}

export function isUnsaid(id: string): id is Unsaid {
  return id in RETRIES;
}

function passesAsSaid(trial: Trial, id: Check["id"]): boolean {
  const entry = trial.axis.checks.find(([asked]) => asked === id)?.[1];
  if (!entry) return true;
  return isUnsaid(id) ? !lostCheck(trial, id, "alone") : (statusOf(entry, trial) ?? "pass") === "pass";
}

/** The first check that passes as things were said, and stops passing with the usual value, or with several together. */
export function lostCheck(trial: Trial, unsaid: Unsaid, alone?: "alone"): Check | undefined {
  for (const retried of RETRIES[unsaid](trial)) {
    for (const [id, entry] of retried.axis.checks) {
      const status = alone && isUnsaid(id) ? undefined : statusOf(entry, retried);
      if (status && status !== "pass" && passesAsSaid(trial, id)) return checkOf(id, entry, status, retried);
    }
  }
  return undefined;
}

const NO_FIGURES = { unit: "", demand: () => null, capacity: () => null } as const;

/**
 * Each is listed, as `unchecked`, only where its usual value would turn the verdict. The remedies of the check that
 * would stop passing are tried too.
 */
export const UNSAID_CHECKS = {
  acceleration: {
    ...NO_FIGURES,
    askedBy: ({ cycle }) => cycle.kind === "steady",
    appliesTo: (trial): boolean => lostCheck(trial, "acceleration") !== undefined,
    asks: () => "ramps",
    remedies: ["ramps"],
    "pt-BR": ["Aceleração", "Com rampas usuais, de 0,2 s, deixaria de atender. Informe as suas."],
    en: ["Acceleration", "With usual ramps of 0.2 s it would stop passing. Give yours."],
  },
  weight: {
    ...NO_FIGURES,
    askedBy: ({ cycle }) => cycle.kind === "duty",
    appliesTo: (trial): boolean => lostCheck(trial, "weight") !== undefined,
    asks: () => "weight",
    remedies: ["counterweight", "mass"],
    "pt-BR": ["Peso", "A tabela de cargas fica abaixo do peso. Somado a cada etapa, deixaria de atender."],
    en: ["Weight", "The duty table stays under the weight. With it added to every step, it would stop passing."],
  },
  tableForces: {
    ...NO_FIGURES,
    askedBy: leavesForcesOut,
    appliesTo: (trial): boolean => lostCheck(trial, "tableForces") !== undefined,
    asks: () => "tableForces",
    remedies: ["force"],
    "pt-BR": [
      "Forças fora da tabela",
      "A tabela de cargas parece não conter a força de processo e o arraste. Somados a cada etapa, deixaria de atender.",
    ],
    en: [
      "Forces outside the table",
      "The duty table seems not to hold the process force and drag. With them added to every step, it would stop passing.",
    ],
  },
  processDirection: {
    ...NO_FIGURES,
    askedBy: ({ orientation, processDirection, processForceN, cycle }) =>
      orientation !== "horizontal" &&
      processDirection === undefined &&
      cycle.kind !== "duty" &&
      (processForceN > 0 || (cycle.kind === "machining" && cycle.cuttingForceN > 0)),
    appliesTo: (trial): boolean => lostCheck(trial, "processDirection") !== undefined,
    asks: () => "processDirection",
    remedies: ["force"],
    "pt-BR": ["Sentido da força", "Atende se a força for vencida na subida, mas não na descida. Informe o sentido."],
    en: ["Direction of the force", "It passes if the force is met going up, but not going down. Give the direction."],
  },
  rootDiameter: {
    ...NO_FIGURES,
    appliesTo: (trial): boolean => lostCheck(trial, "rootDiameter") !== undefined,
    asks: () => "rootDiameter",
    remedies: ["mounting", "speed", "mass", "stroke"],
    "pt-BR": ["Diâmetro de raiz", "É uma estimativa, e o valor real pode mudar o resultado. Meça-o no fundo da pista."],
    en: ["Root diameter", "It is an estimate, and the true figure could turn the result. Measure it in the track."],
  },
} satisfies Record<Unsaid, CheckEntry>;
