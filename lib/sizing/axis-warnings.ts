import type { Axis } from "./axis";
import { statesOwnBearing } from "./bearing";
import { operationFactorBand } from "./life";
import type { Grade } from "./limits";
import type { Warning } from "./model";
import { pretensionOf } from "./thermal";

/** The lowest fs in OBR's table. */
const LEAST_STATIC_FACTOR = 1.2;

/** HIWIN advises pretension only for a smaller warm-up. */
const PRETENSION_UNDER_C = 5;

function* cycleWarnings({ application, figures, leavesWeightOut }: Axis): Generator<Warning> {
  const { cycle, maxSpeedMmPerMin, processForceN, guideDragN } = application;
  if (cycle.kind === "steady") yield { code: "accelerationIgnored" };
  if (figures.topSpeedMmPerMin < maxSpeedMmPerMin)
    yield { code: "triangularProfile", reachedMmPerMin: figures.topSpeedMmPerMin };
  if (cycle.kind !== "duty") return;
  if (leavesWeightOut) yield { code: "weightLeftOut", weightN: Math.abs(figures.weightN) * application.screwCount };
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
  if (application.alwaysInTension) yield { code: "tensionAssumed", forceReverses: axis.forceReverses };
  if (pretensionOf(application) > 0 && application.temperatureRiseC >= PRETENSION_UNDER_C)
    yield { code: "pretensionTooWarm", underC: PRETENSION_UNDER_C };
  if (statesOwnBearing(application)) {
    const { bearingDynamicRatingN: ratingN = null, bearingLoadLimitN: loadLimitN = null } = application;
    yield { code: "ownBearing", ratingN, loadLimitN };
  }
  if (application.mounting === "fixed-fixed" && application.farEndSlides) yield { code: "farEndSlidesAssumed" };
  if (application.steadyRests > 0 && application.orientation !== "vertical")
    yield { code: "steadyRestsAssumed", count: application.steadyRests };
  const motorIsChecked =
    (application.motorRatedTorqueNm ?? application.motorPeakTorqueNm ?? application.motorCurve) !== undefined;
  const accelerates = phases.some((phase) => phase.accelerationMPerS2 !== 0);
  if (motorIsChecked && accelerates && application.motorInertiaKgMm2 === 0) yield { code: "motorInertiaMissing" };
  yield* gradeWarnings(application.grade);
}
