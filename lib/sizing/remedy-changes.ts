import type { Application } from "./application";
import type { Assessment } from "./assess";
import { CHECKS } from "./checks";
import { USUAL_RAMPS } from "./checks/unsaid";
import type { RampedCycle } from "./cycle";
import { MOUNTINGS } from "./limits";
import type { CheckId } from "./model";
import { largest, scaledWorkForces } from "./phases";
import { roundedDown, roundedUp } from "./rounding";
import type { Trial } from "./trial";

export type Change = Partial<Application>;

export function after<T>(options: readonly T[], present: T): T[] {
  return options.slice(options.indexOf(present) + 1);
}

/** The demand of a check that fails, rounded up; undefined if it does not fail. */
export function neededFor({ checks }: Assessment, id: CheckId): number | undefined {
  const demand = checks.find((check) => check.id === id && check.status === "fail")?.demand;
  return demand ? roundedUp(demand) : undefined;
}

export function strongerMotor(assessment: Assessment): Change[] {
  const { motorRatedTorqueNm = 0, motorPeakTorqueNm: givenPeakNm } = assessment.trial.application;
  // With no peak torque given, the one at hand goes with the rated one.
  const short = givenPeakNm ? undefined : assessment.checks.find(({ id }) => id === "motorPeakTorque");
  const forPeakNm =
    short?.demand && short.capacity ? roundedUp((motorRatedTorqueNm * short.demand) / short.capacity) : 0;
  const ratedNm = Math.max(neededFor(assessment, "motorRmsTorque") ?? 0, forPeakNm) || undefined;
  const peakNm = givenPeakNm && Math.max(neededFor(assessment, "motorPeakTorque") ?? givenPeakNm, ratedNm ?? 0);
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

export function otherLengths({ trial }: Assessment): Change[] {
  const { shaftLengthMm, strokeMm } = trial.axis.application;
  const justLongEnough = shaftLengthMm ? [{ shaftLengthMm: Math.ceil(trial.layout.leastLengthMm) }] : [];
  return [...justLongEnough, fittedLengths(trial, strokeMm)];
}

export function lifeReached({ checks }: Assessment): Change[] {
  const livesH = checks
    .filter(({ id, status }) => status !== "pass" && CHECKS[id].unit === "h")
    .flatMap(({ demand, capacity }) => (demand !== null && capacity !== null && capacity < demand ? capacity : []));
  return livesH.length > 0 ? [{ requiredLifeH: roundedDown(Math.min(...livesH)) }] : [];
}

/** A duty table's faster steps slow down with the axis. */
export function slowerAxis(maxSpeedMmPerMin: number, { application: { cycle } }: Trial): Change {
  if (cycle.kind !== "duty" || cycle.steps.every((step) => step.speedMmPerMin <= maxSpeedMmPerMin))
    return { maxSpeedMmPerMin };
  const steps = cycle.steps.map((step) => ({ ...step, speedMmPerMin: Math.min(step.speedMmPerMin, maxSpeedMmPerMin) }));
  return { maxSpeedMmPerMin, cycle: { kind: "duty", steps } };
}

export function slidingEnd({ pretensionN }: Application): Change {
  return { farEndSlides: true, ...(pretensionN > 0 && { pretensionN: 0 }) };
}

export function stifferMountings({ trial: { application } }: Assessment): Change[] {
  const stiffer = after(MOUNTINGS, application.mounting).map((mounting) => ({ mounting }));
  return stiffer.length > 0 ? [...stiffer, { mounting: "fixed-fixed", ...slidingEnd(application) }] : [];
}

const RAMP_TIMES_S = [0.1, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2];

/** Ramps that still reach the speed: gentler ones would be a lower speed in disguise. */
export function gentlerRamps({ trial: { application, axis }, verdict }: Assessment): Change[] {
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
export const ADDED_STAGE_EFFICIENCY = 0.95;

/** The nearest first. */
export function otherRatios({ trial: { application } }: Assessment): Change[] {
  const apart = (ratio: number): number => Math.abs(Math.log(ratio / application.gearRatio));
  const addsStage = application.gearRatio === 1 && application.gearEfficiency === 1;
  return GEAR_RATIOS.filter(apart)
    .sort((a, b) => apart(a) - apart(b))
    .map((gearRatio) => ({ gearRatio, ...(addsStage && { gearEfficiency: ADDED_STAGE_EFFICIENCY }) }));
}

/** A duty table is left alone: its forces hold the weight and the inertia, which no process can lower. */
export function largestWorkForceN({ cycle, processForceN }: Application): number {
  return cycle.kind === "duty" ? 0 : Math.max(processForceN, cycle.kind === "machining" ? cycle.cuttingForceN : 0);
}

export function lesserForces(forceN: number, { application }: Trial): Change {
  return scaledWorkForces(application, forceN / largestWorkForceN(application), roundedDown);
}
