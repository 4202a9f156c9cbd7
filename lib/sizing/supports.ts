import type { SupportUnit } from "../catalog/model";
import type { Axis } from "./axis";
import type { SupportFigures } from "./figures";
import { machineHours, meanRpm, nullIfUnlimited, ratedLifeRev } from "./life";
import type { Screw } from "./model";

/** The unit takes a screw of this size, and its journal can be turned from under the thread. */
export function unitFits(unit: SupportUnit, screw: Screw): boolean {
  return unit.largestScrewMm >= screw.nominalDiameterMm && unit.fixedJournalMm < screw.rootDiameterMm;
}

export function isUnitNamed(unit: SupportUnit | null, name: string): boolean {
  return unit?.fixedUnit.toUpperCase() === name.toUpperCase();
}

/** The unit asked for, if it fits; else the smallest that does. */
export function supportUnitFor({ application, supportUnits }: Axis, screw: Screw): SupportUnit | null {
  const asked = application.supportUnit;
  const named = asked && supportUnits.find((unit) => isUnitNamed(unit, asked) && unitFits(unit, screw));
  return named || (supportUnits.find((unit) => unitFits(unit, screw)) ?? null);
}

/** The fixed bearing by the nut's life formula, with the forces of both directions on one track (THK's ratings). */
export function supportFigures(axis: Axis, screw: Screw, unit: SupportUnit | null): SupportFigures {
  const { application, figures, bareFlankMeansN } = axis;
  const supportMeanForceN = Math.cbrt(bareFlankMeansN[0] ** 3 + bareFlankMeansN[1] ** 3);
  // The ratings are those of the fixed unit: a floating one takes no thrust.
  if (!unit || application.mounting === "supported-supported")
    return { supportMeanForceN, supportLifeH: null, supportLoadLimitN: null };
  const lifeRev =
    axis.reliabilityFactor * ratedLifeRev(unit.dynamicRatingN, supportMeanForceN, figures.operationFactor);
  return {
    supportMeanForceN,
    supportLifeH: nullIfUnlimited(machineHours(lifeRev, meanRpm(axis, screw.leadMm), application.screwDutyPercent)),
    supportLoadLimitN: unit.loadLimitN,
  };
}
