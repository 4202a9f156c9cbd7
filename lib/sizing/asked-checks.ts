import type { SupportUnit } from "../catalog/model";
import { accuracyFigures } from "./accuracy";
import type { Axis } from "./axis";
import { compare, compareKnownPart, meetsDemand, unchecked } from "./checks";
import { driveOf } from "./drive";
import type { LifeFigures, ShaftFigures } from "./figures";
import type { Check, Screw } from "./model";
import { motorFigures } from "./motor";
import { supportFigures } from "./supports";

export function supportChecks(axis: Axis, screw: Screw, unit: SupportUnit | null): Check[] {
  const { supportLifeH, supportLoadLimitN } = supportFigures(axis, screw, unit);
  const check = supportLoadLimitN === null ? unchecked : compare;
  return [
    check("supportLife", axis.application.requiredLifeH, supportLifeH),
    check("supportLoad", axis.figures.maxForceN, supportLoadLimitN),
  ];
}

function addMotorChecks(checks: Check[], axis: Axis, screw: Screw, shaft: ShaftFigures, life: LifeFigures): void {
  const { motorRatedTorqueNm, motorPeakTorqueNm, maxInertiaRatio, cycle } = axis.application;
  if (motorRatedTorqueNm === undefined && motorPeakTorqueNm === undefined && maxInertiaRatio === undefined) return;
  const drive = driveOf(axis, screw, life.preloadN, shaft.overallLengthMm).figures;
  if (motorRatedTorqueNm !== undefined) checks.push(compare("motorRmsTorque", drive.rmsTorqueNm, motorRatedTorqueNm));
  // The peak comes in the ramps, which the other cycles do not describe.
  const hasRamps = cycle.kind === "move" || cycle.kind === "machining";
  if (motorPeakTorqueNm !== undefined)
    checks.push(compareKnownPart("motorPeakTorque", drive.peakTorqueNm, motorPeakTorqueNm, hasRamps));
  if (maxInertiaRatio === undefined) return;
  const { inertiaRatio } = motorFigures(axis.application, screw.leadMm, shaft, drive);
  checks.push(
    inertiaRatio === null
      ? unchecked("inertiaRatio", null, maxInertiaRatio)
      : compare("inertiaRatio", inertiaRatio, maxInertiaRatio),
  );
}

function addAccuracyChecks(checks: Check[], axis: Axis, screw: Screw, shaft: ShaftFigures, life: LifeFigures): void {
  const { maxPositioningErrorUm, maxBacklashMm } = axis.application;
  if (maxPositioningErrorUm === undefined && maxBacklashMm === undefined) return;
  const { positioningErrorUm, leadErrorUm, backlashMm } = accuracyFigures(axis, screw, shaft, life);
  const isWhole = leadErrorUm !== null && backlashMm !== null;
  if (maxPositioningErrorUm !== undefined)
    checks.push(compareKnownPart("positioningError", positioningErrorUm, maxPositioningErrorUm, isWhole));
  if (maxBacklashMm === undefined) return;
  checks.push(
    backlashMm === null ? unchecked("backlash", null, maxBacklashMm) : compare("backlash", backlashMm, maxBacklashMm),
  );
}

/** Either temperature alone is held against both ends of the manufacturer's range. */
function addTemperatureChecks(checks: Check[], { application }: Axis, screw: Screw): void {
  const lowestC = application.minTemperatureC ?? application.maxTemperatureC;
  const ambientC = application.maxTemperatureC ?? application.minTemperatureC;
  if (lowestC === undefined || ambientC === undefined) return;
  const highestC = ambientC + application.temperatureRiseC;
  const { minTemperatureC, maxTemperatureC } = screw;
  const cold = unchecked("minTemperature", lowestC, minTemperatureC);
  if (minTemperatureC !== null) cold.status = meetsDemand(minTemperatureC, lowestC) ? "pass" : "fail";
  checks.push(cold, (maxTemperatureC === null ? unchecked : compare)("maxTemperature", highestC, maxTemperatureC));
}

/** Adds the checks that exist only because the user gave a limit, a motor or an order for support units. */
export function addAskedChecks(
  checks: Check[],
  axis: Axis,
  screw: Screw,
  shaft: ShaftFigures,
  life: LifeFigures,
  unit: SupportUnit | null,
): void {
  if (axis.application.orderSupportUnits) checks.push(...supportChecks(axis, screw, unit));
  addMotorChecks(checks, axis, screw, shaft, life);
  addAccuracyChecks(checks, axis, screw, shaft, life);
  addTemperatureChecks(checks, axis, screw);
}
