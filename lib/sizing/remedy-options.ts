import type { Application } from "./application";
import type { Assessment } from "./assess";
import type { Axis } from "./axis";
import { GRADES, MOUNTINGS } from "./limits";
import type { CheckId, RemedyKind, Screw } from "./model";
import { largestPassingPreloadPercent } from "./preload";
import { roundedDown, roundedUp } from "./rounding";
import { unitFits } from "./supports";

export type Change = Partial<Application>;

export interface Trial extends Assessment {
  axis: Axis;
  screw: Screw;
}

function after<T>(options: readonly T[], present: T): T[] {
  return options.slice(options.indexOf(present) + 1);
}

/** The demand of a check that fails, rounded up; undefined if it does not fail. */
function neededFor({ checks }: Trial, id: CheckId): number | undefined {
  const demand = checks.find((check) => check.id === id && check.status === "fail")?.demand;
  return demand ? roundedUp(demand) : undefined;
}

function strongerMotor(trial: Trial): Change[] {
  const ratedNm = neededFor(trial, "motorRmsTorque");
  const givenPeakNm = trial.axis.application.motorPeakTorqueNm;
  const peakNm = givenPeakNm && Math.max(neededFor(trial, "motorPeakTorque") ?? givenPeakNm, ratedNm ?? 0);
  return [
    {
      ...(ratedNm && { motorRatedTorqueNm: ratedNm }),
      ...(peakNm !== givenPeakNm && { motorPeakTorqueNm: peakNm }),
    },
  ];
}

/** The span and overall length that this nut needs for a stroke, for those of the two that the user has set. */
export function fittedLengths({ axis, layout }: Trial, strokeMm: number): Change {
  const { bearingSpanMm, shaftLengthMm } = axis.application;
  const neededMm = layout.neededSpanMm - axis.application.strokeMm + strokeMm;
  const spanMm = bearingSpanMm === undefined ? neededMm : Math.ceil(neededMm);
  return {
    ...(bearingSpanMm && { bearingSpanMm: spanMm }),
    ...(shaftLengthMm && { shaftLengthMm: Math.ceil(layout.leastLengthMm - layout.spanMm + spanMm) }),
  };
}

function otherLengths(trial: Trial): Change[] {
  const { shaftLengthMm, strokeMm } = trial.axis.application;
  const justLongEnough = shaftLengthMm ? [{ shaftLengthMm: Math.ceil(trial.layout.leastLengthMm) }] : [];
  return [...justLongEnough, fittedLengths(trial, strokeMm)];
}

export function lifeReached({ checks }: Trial): Change[] {
  const livesH = checks
    .filter(({ id, status }) => status === "fail" && (id === "life" || id === "supportLife"))
    .map(({ capacity }) => capacity ?? Infinity);
  return livesH.length > 0 ? [{ requiredLifeH: roundedDown(Math.min(...livesH)) }] : [];
}

/** For each kind of remedy, the changes worth trying, the smallest first. None of them touches a safety factor. */
export const REMEDY_OPTIONS: [RemedyKind, (trial: Trial) => Change[]][] = [
  ["length", otherLengths],
  ["mounting", ({ axis }) => after(MOUNTINGS, axis.application.mounting).map((mounting) => ({ mounting }))],
  ["grade", ({ axis }) => after(GRADES, axis.application.grade).map((grade) => ({ grade }))],
  [
    "motorSpeed",
    (trial) => {
      const motorMaxRpm = neededFor(trial, "motorSpeed");
      return motorMaxRpm ? [{ motorMaxRpm }] : [];
    },
  ],
  [
    "preload",
    ({ axis, screw }) => {
      const preloadPercent = largestPassingPreloadPercent(axis, screw);
      return preloadPercent ? [{ preloadPercent }] : [];
    },
  ],
  [
    "supportUnit",
    ({ axis, screw }) =>
      axis.application.orderSupportUnits
        ? axis.supportUnits.filter((unit) => unitFits(unit, screw)).map((unit) => ({ supportUnit: unit.fixedUnit }))
        : [],
  ],
  ["motor", strongerMotor],
  ["life", lifeReached],
];

/** A duty table's faster steps slow down with the axis. */
export function slowerAxis({ cycle }: Application, maxSpeedMmPerMin: number): Change {
  if (cycle.kind !== "duty" || cycle.steps.every((step) => step.speedMmPerMin <= maxSpeedMmPerMin))
    return { maxSpeedMmPerMin };
  const steps = cycle.steps.map((step) => ({ ...step, speedMmPerMin: Math.min(step.speedMmPerMin, maxSpeedMmPerMin) }));
  return { maxSpeedMmPerMin, cycle: { kind: "duty", steps } };
}
