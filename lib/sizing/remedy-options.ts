import type { Localized } from "../i18n";
import type { Application } from "./application";
import type { Assessment } from "./assess";
import { CHECKS } from "./checks";
import { LEAST_STROKE_IN_LEADS } from "./checks/catalog";
import { USUAL_RAMPS } from "./checks/unsaid";
import type { RampedCycle } from "./cycle";
import { GRADES, MOUNTINGS } from "./limits";
import type { CheckId } from "./model";
import { ownBearingFor } from "./own-bearing";
import { largest, scaledWorkForces, slopeDeg } from "./phases";
import { largestPassingPreloadPercent } from "./preload";
import { roundedDown, roundedUp } from "./rounding";
import { unitFits, unitsByPreference } from "./supports";
import { isRestrained } from "./thermal";
import type { Trial } from "./trial";

export type Change = Partial<Application>;

export type RemedyKind =
  | "length"
  | "mounting"
  | "slidingEnd"
  | "longerStroke"
  | "plainSeat"
  | "counterweight"
  | "gearRatio"
  | "ramps"
  | "bearing"
  | "force"
  | "grade"
  | "motorSpeed"
  | "preload"
  | "supportUnit"
  | "motor"
  | "life"
  | "speed"
  | "mass"
  | "stroke";

interface RemedyEntry extends Localized {
  /** The changes worth trying, the smallest first. */
  changes?: (assessment: Assessment) => Change[];
  /** Or a figure whose highest passing value is sought. Under `leastShare` of the present one it is another machine. */
  lowers?: {
    given: (application: Application) => number;
    leastShare: number;
    changeTo: (value: number, trial: Trial) => Change;
  };
}

function after<T>(options: readonly T[], present: T): T[] {
  return options.slice(options.indexOf(present) + 1);
}

/** The demand of a check that fails, rounded up; undefined if it does not fail. */
function neededFor({ checks }: Assessment, id: CheckId): number | undefined {
  const demand = checks.find((check) => check.id === id && check.status === "fail")?.demand;
  return demand ? roundedUp(demand) : undefined;
}

function strongerMotor(assessment: Assessment): Change[] {
  const ratedNm = neededFor(assessment, "motorRmsTorque");
  const givenPeakNm = assessment.trial.application.motorPeakTorqueNm;
  const peakNm = givenPeakNm && Math.max(neededFor(assessment, "motorPeakTorque") ?? givenPeakNm, ratedNm ?? 0);
  return [
    {
      ...(ratedNm && { motorRatedTorqueNm: ratedNm }),
      ...(peakNm !== givenPeakNm && { motorPeakTorqueNm: peakNm }),
    },
  ];
}

/** The span and overall length that this nut needs for a stroke, for those of the two that the user has set. */
function fittedLengths({ axis, layout }: Trial, strokeMm: number): Change {
  const { bearingSpanMm, shaftLengthMm } = axis.application;
  const neededMm = layout.neededSpanMm - axis.application.strokeMm + strokeMm;
  const spanMm = bearingSpanMm === undefined ? neededMm : Math.ceil(neededMm);
  return {
    ...(bearingSpanMm && { bearingSpanMm: spanMm }),
    ...(shaftLengthMm && { shaftLengthMm: Math.ceil(layout.leastLengthMm - layout.spanMm + spanMm) }),
  };
}

function otherLengths({ trial }: Assessment): Change[] {
  const { shaftLengthMm, strokeMm } = trial.axis.application;
  const justLongEnough = shaftLengthMm ? [{ shaftLengthMm: Math.ceil(trial.layout.leastLengthMm) }] : [];
  return [...justLongEnough, fittedLengths(trial, strokeMm)];
}

function lifeReached({ checks }: Assessment): Change[] {
  const livesH = checks
    .filter(({ id, status }) => status !== "pass" && CHECKS[id].unit === "h")
    .flatMap(({ demand, capacity }) => (demand !== null && capacity !== null && capacity < demand ? capacity : []));
  return livesH.length > 0 ? [{ requiredLifeH: roundedDown(Math.min(...livesH)) }] : [];
}

/** A duty table's faster steps slow down with the axis. */
function slowerAxis(maxSpeedMmPerMin: number, { application: { cycle } }: Trial): Change {
  if (cycle.kind !== "duty" || cycle.steps.every((step) => step.speedMmPerMin <= maxSpeedMmPerMin))
    return { maxSpeedMmPerMin };
  const steps = cycle.steps.map((step) => ({ ...step, speedMmPerMin: Math.min(step.speedMmPerMin, maxSpeedMmPerMin) }));
  return { maxSpeedMmPerMin, cycle: { kind: "duty", steps } };
}

function slidingEnd({ pretensionN }: Application): Change {
  return { farEndSlides: true, ...(pretensionN > 0 && { pretensionN: 0 }) };
}

function stifferMountings({ trial: { application } }: Assessment): Change[] {
  const stiffer = after(MOUNTINGS, application.mounting).map((mounting) => ({ mounting }));
  return stiffer.length > 0 ? [...stiffer, { mounting: "fixed-fixed", ...slidingEnd(application) }] : [];
}

const RAMP_TIMES_S = [0.1, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2];

/** Ramps that still reach the speed: gentler ones would be a lower speed in disguise. */
function gentlerRamps({ trial: { application, axis }, verdict }: Assessment): Change[] {
  const { cycle, maxSpeedMmPerMin, strokeMm } = application;
  // A steady cycle that fails may pass as a move, whose way back is lighter. That is no merit of its ramps.
  if (cycle.kind === "duty" || (cycle.kind === "steady" && verdict === "fail") || axis.supposed.length > 0) return [];
  const speedMmPerS = maxSpeedMmPerMin / 60;
  const presentS = speedMmPerS / (1000 * (largest(axis.phases, (phase) => phase.accelerationMPerS2) || Infinity));
  const unramped = cycle.kind === "steady" ? { kind: "move" as const } : withoutRamps(cycle);
  return RAMP_TIMES_S.filter(
    (timeS) =>
      timeS > presentS * 1.01 && timeS >= (presentS ? 0 : USUAL_RAMPS.accelTimeS) && speedMmPerS * timeS <= strokeMm,
  ).map((timeS) => ({
    cycle: { ...unramped, accelTimeS: timeS, decelTimeS: timeS },
  }));
}

function withoutRamps(cycle: RampedCycle): RampedCycle {
  const { accelMPerS2, accelDistanceMm, decelMPerS2, decelDistanceMm, ...rest } = cycle;
  return rest;
}

const GEAR_RATIOS = [0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 5, 7, 10];
/** Of a toothed belt or one gear stage, for an axis that was driven directly (ours). */
const ADDED_STAGE_EFFICIENCY = 0.95;

/** The nearest first. */
function otherRatios({ trial: { application } }: Assessment): Change[] {
  const apart = (ratio: number): number => Math.abs(Math.log(ratio / application.gearRatio));
  const addsStage = application.gearRatio === 1 && application.gearEfficiency === 1;
  return GEAR_RATIOS.filter(apart)
    .sort((a, b) => apart(a) - apart(b))
    .map((gearRatio) => ({ gearRatio, ...(addsStage && { gearEfficiency: ADDED_STAGE_EFFICIENCY }) }));
}

/** A duty table is left alone: its forces hold the weight and the inertia, which no process can lower. */
function largestWorkForceN({ cycle, processForceN }: Application): number {
  return cycle.kind === "duty" ? 0 : Math.max(processForceN, cycle.kind === "machining" ? cycle.cuttingForceN : 0);
}

function lesserForces(forceN: number, { application }: Trial): Change {
  return scaledWorkForces(application, forceN / largestWorkForceN(application), roundedDown);
}

/** In the order in which they are tried and combined. None of them touches a safety factor. */
export const REMEDIES: Record<RemedyKind, RemedyEntry> = {
  length: {
    changes: otherLengths,
    "pt-BR": "Comprimentos ajustados à castanha",
    en: "Lengths fitted to the nut",
  },
  mounting: {
    changes: stifferMountings,
    "pt-BR": "Mancalização mais rígida",
    en: "A stiffer mounting",
  },
  slidingEnd: {
    changes: ({ trial }) => (isRestrained(trial.application) ? [slidingEnd(trial.application)] : []),
    "pt-BR": "Deixar o fuso dilatar",
    en: "Let the shaft grow",
  },
  longerStroke: {
    changes: ({ trial }) => {
      const strokeMm = roundedUp(LEAST_STROKE_IN_LEADS * trial.screw.leadMm);
      return strokeMm > trial.application.strokeMm ? [{ strokeMm, ...fittedLengths(trial, strokeMm) }] : [];
    },
    "pt-BR": "Curso em que as esferas circulem",
    en: "A stroke in which the balls circulate",
  },
  plainSeat: {
    changes: ({ trial }) => (trial.application.driveSeat === "keyway" ? [{ driveSeat: "plain" }] : []),
    "pt-BR": "Acoplamento sem chaveta",
    en: "A coupling without a key",
  },
  counterweight: {
    changes: ({ trial: { application } }) => [
      { counterweightKg: roundedDown(application.massKg * Math.sin((slopeDeg(application) * Math.PI) / 180)) },
    ],
    "pt-BR": "Um contrapeso",
    en: "A counterweight",
  },
  grade: {
    changes: ({ trial }) => after(GRADES, trial.application.grade).map((grade) => ({ grade })),
    "pt-BR": "Fuso retificado",
    en: "A ground screw",
  },
  motorSpeed: {
    changes: (assessment) => {
      const motorMaxRpm = neededFor(assessment, "motorSpeed");
      return motorMaxRpm ? [{ motorMaxRpm }] : [];
    },
    "pt-BR": "Motor mais rápido",
    en: "A faster motor",
  },
  preload: {
    changes: ({ trial }) => {
      const preloadPercent = largestPassingPreloadPercent(trial.axis, trial.screw);
      return preloadPercent ? [{ preloadPercent }] : [];
    },
    "pt-BR": "Menos pré-carga",
    en: "Less preload",
  },
  supportUnit: {
    changes: ({ trial: { axis, screw } }) =>
      unitsByPreference(axis.supportUnits)
        .filter((unit) => unitFits(unit, screw))
        .map((unit) => ({ supportUnit: unit.fixedUnit })),
    "pt-BR": "Mancal maior",
    en: "A larger support unit",
  },
  ramps: { changes: gentlerRamps, "pt-BR": "Rampas mais suaves", en: "Gentler ramps" },
  gearRatio: { changes: otherRatios, "pt-BR": "Outra redução", en: "Another gear ratio" },
  bearing: {
    changes: ({ trial }) => (trial.application.orderSupportUnits ? [] : [ownBearingFor(trial)]),
    "pt-BR": "Um rolamento seu, mais forte",
    en: "A stronger bearing of your own",
  },
  motor: { changes: strongerMotor, "pt-BR": "Motor mais forte", en: "A stronger motor" },
  life: { changes: lifeReached, "pt-BR": "Aceitar a vida que ela alcança", en: "Accept the life that it reaches" },
  speed: {
    lowers: { given: ({ maxSpeedMmPerMin }) => maxSpeedMmPerMin, leastShare: 0.01, changeTo: slowerAxis },
    "pt-BR": "Velocidade menor",
    en: "A lower speed",
  },
  force: {
    lowers: { given: largestWorkForceN, leastShare: 0.01, changeTo: lesserForces },
    "pt-BR": "Força de trabalho menor",
    en: "A smaller working force",
  },
  mass: {
    lowers: { given: ({ massKg }) => massKg, leastShare: 0.01, changeTo: (massKg) => ({ massKg }) },
    "pt-BR": "Massa menor",
    en: "Less mass",
  },
  stroke: {
    lowers: {
      given: ({ strokeMm }) => strokeMm,
      leastShare: 0.1,
      changeTo: (strokeMm, trial) => ({ strokeMm, ...fittedLengths(trial, strokeMm) }),
    },
    "pt-BR": "Curso menor",
    en: "A shorter stroke",
  },
};
