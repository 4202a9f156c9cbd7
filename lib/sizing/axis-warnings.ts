import type { Axis } from "./axis";
import { operationFactorBand } from "./life";
import type { Grade } from "./limits";
import type { Warning } from "./model";
import { largest } from "./phases";

/** The lowest fs in OBR's table. */
const LEAST_STATIC_FACTOR = 1.2;

function* cycleWarnings({ application, phases, figures }: Axis): Generator<Warning> {
  const { cycle, maxSpeedMmPerMin, processForceN, guideDragN } = application;
  if (cycle.kind === "steady") yield { code: "accelerationIgnored" };
  if (figures.topSpeedMmPerMin < maxSpeedMmPerMin)
    yield { code: "triangularProfile", reachedMmPerMin: figures.topSpeedMmPerMin };
  if (cycle.kind !== "duty") return;
  const weightN = Math.abs(figures.weightN);
  if (largest(phases, (phase) => phase.forceN) < weightN) yield { code: "weightLeftOut", weightN };
  if (processForceN > 0 || guideDragN > 0) yield { code: "forcesOutsideTable" };
}

/** Neither catalog says which series come ground. */
export function gradeWarnings(grade: Grade): Warning[] {
  return grade === "C7" ? [] : [{ code: "gradeToConfirm", grade }];
}

/** The warnings that hold whichever nut is chosen. The brake's torque is known only once there is a lead. */
export function* axisWarnings(axis: Axis, brakeTorqueNm: number | null): Generator<Warning> {
  const { application, phases, figures } = axis;
  yield* cycleWarnings(axis);
  const band = operationFactorBand(figures.topSpeedMmPerMin);
  if (figures.operationFactor < band.min) yield { code: "lowOperationFactor", ...band };
  if (application.staticFactor < LEAST_STATIC_FACTOR) yield { code: "lowStaticFactor", min: LEAST_STATIC_FACTOR };
  if (application.orientation !== "horizontal") yield { code: "brakeNeeded", torqueNm: brakeTorqueNm };
  if (application.mounting === "supported-supported") yield { code: "thrustBearingNeeded" };
  if (application.alwaysInTension) {
    // A steady cycle lists one direction only; its way back has W − R.
    const forcesN = phases.map((phase) => phase.forceN);
    if (application.cycle.kind === "steady") forcesN.push(figures.weightN - figures.dragN);
    yield { code: "tensionAssumed", forceReverses: Math.min(...forcesN) < 0 && Math.max(...forcesN) > 0 };
  }
  const motorIsChecked = application.motorRatedTorqueNm !== undefined || application.motorPeakTorqueNm !== undefined;
  const accelerates = phases.some((phase) => phase.accelerationMPerS2 !== 0);
  if (motorIsChecked && accelerates && application.motorInertiaKgMm2 === 0) yield { code: "motorInertiaMissing" };
  yield* gradeWarnings(application.grade);
}
