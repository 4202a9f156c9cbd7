import type { Localized } from "../i18n";
import type { Application } from "./application";
import type { Assessment } from "./assess";
import { CHECKS } from "./checks";
import { GRADES, MOUNTINGS } from "./limits";
import type { CheckId } from "./model";
import { largestPassingPreloadPercent } from "./preload";
import { roundedDown, roundedUp } from "./rounding";
import { unitFits } from "./supports";
import type { Trial } from "./trial";

export type Change = Partial<Application>;

export type RemedyKind =
  | "length"
  | "mounting"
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
    field: "maxSpeedMmPerMin" | "massKg" | "strokeMm";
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

export function lifeReached({ checks }: Assessment): Change[] {
  const livesH = checks
    .filter(({ id, status }) => status === "fail" && CHECKS[id].unit === "h")
    .map(({ capacity }) => capacity ?? Infinity);
  return livesH.length > 0 ? [{ requiredLifeH: roundedDown(Math.min(...livesH)) }] : [];
}

/** A duty table's faster steps slow down with the axis. */
function slowerAxis(maxSpeedMmPerMin: number, { application: { cycle } }: Trial): Change {
  if (cycle.kind !== "duty" || cycle.steps.every((step) => step.speedMmPerMin <= maxSpeedMmPerMin))
    return { maxSpeedMmPerMin };
  const steps = cycle.steps.map((step) => ({ ...step, speedMmPerMin: Math.min(step.speedMmPerMin, maxSpeedMmPerMin) }));
  return { maxSpeedMmPerMin, cycle: { kind: "duty", steps } };
}

/** In the order in which they are tried and combined. None of them touches a safety factor. */
export const REMEDIES: Record<RemedyKind, RemedyEntry> = {
  length: {
    changes: otherLengths,
    "pt-BR": "Comprimentos ajustados à castanha",
    en: "Lengths fitted to the nut",
  },
  mounting: {
    changes: ({ trial }) => after(MOUNTINGS, trial.application.mounting).map((mounting) => ({ mounting })),
    "pt-BR": "Mancalização mais rígida",
    en: "A stiffer mounting",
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
      axis.application.orderSupportUnits
        ? axis.supportUnits.filter((unit) => unitFits(unit, screw)).map((unit) => ({ supportUnit: unit.fixedUnit }))
        : [],
    "pt-BR": "Mancal maior",
    en: "A larger support unit",
  },
  motor: { changes: strongerMotor, "pt-BR": "Motor mais forte", en: "A stronger motor" },
  life: { changes: lifeReached, "pt-BR": "Aceitar a vida que ela alcança", en: "Accept the life that it reaches" },
  speed: {
    lowers: { field: "maxSpeedMmPerMin", leastShare: 0.01, changeTo: slowerAxis },
    "pt-BR": "Velocidade menor",
    en: "A lower speed",
  },
  mass: {
    lowers: { field: "massKg", leastShare: 0.01, changeTo: (massKg) => ({ massKg }) },
    "pt-BR": "Massa menor",
    en: "Less mass",
  },
  stroke: {
    lowers: {
      field: "strokeMm",
      leastShare: 0.1,
      changeTo: (strokeMm, trial) => ({ strokeMm, ...fittedLengths(trial, strokeMm) }),
    },
    "pt-BR": "Curso menor",
    en: "A shorter stroke",
  },
};
