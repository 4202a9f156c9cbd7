import { E, lifeH, spanOf } from "./parts";

export const shaftNPerUm = (nut, spanMm) => ((Math.PI / 4) * nut.dr ** 2 * E) / (1000 * spanMm);

export const hasFixedEnd = (axis) => axis.mounting !== "supported-supported";
export const isLocked = (axis) => axis.mounting === "fixed-fixed" && !axis.farEndSlides;

function hasOwnBearing(axis) {
  return !axis.orderSupportUnits && (axis.bearingDynamicRatingN ?? axis.bearingLoadLimitN) !== undefined;
}

/** Null where it is not known. */
export function bearingNPerUm(axis, unit) {
  if (!axis.orderSupportUnits && axis.bearingRigidityNPerUm) return axis.bearingRigidityNPerUm;
  const isUsed = hasFixedEnd(axis) && !hasOwnBearing(axis) && (axis.orderSupportUnits || axis.ends === "machined");
  return unit && isUsed ? unit.rigidityNPerUm : null;
}

/** What warmth and pretension add to the force. */
export function lockedForces(axis, nut, unit) {
  const spanMm = spanOf(axis, nut);
  const giveUmPerN = 1 / shaftNPerUm(nut, spanMm) + 2 / (bearingNPerUm(axis, unit) ?? Infinity);
  const thermalN = isLocked(axis) ? (0.012 * axis.temperatureRiseC * spanMm) / giveUmPerN : 0;
  const pullN = axis.mounting === "fixed-fixed" ? axis.pretensionN : 0;
  return { eitherWayN: Math.max(pullN, Math.abs(pullN - thermalN)), pushingN: Math.max(0, thermalN - pullN) };
}

function demandsOn(axis, motion, nut, unit) {
  const { eitherWayN } = lockedForces(axis, nut, unit);
  return {
    loadN: motion.maxForceN + eitherWayN,
    lifeAt: (ratingN) => lifeH(axis, motion, nut, ratingN, (forceN) => Math.abs(forceN) + eitherWayN),
  };
}

function isStrongEnough(axis, motion, nut, unit) {
  const { loadN, lifeAt } = demandsOn(axis, motion, nut, unit);
  return loadN <= unit.loadLimitN && lifeAt(unit.dynamicRatingN) >= axis.requiredLifeH;
}

export function unitFor(axis, motion, nut, units) {
  const fitting = units
    .filter((unit) => nut.d <= unit.largestScrewMm && unit.fixedJournalMm < nut.dr)
    .sort((a, b) => a.fixedJournalMm - b.fixedJournalMm);
  const named = fitting.find(({ fixedUnit }) => fixedUnit === axis.supportUnit);
  if (named) return named;
  const light = fitting.filter(({ fixedUnit }) => !/^(FK|WBK)/.test(fixedUnit));
  const offered = [...light, ...fitting.filter(({ fixedUnit }) => fixedUnit.startsWith("WBK"))];
  if (!hasFixedEnd(axis) || !(axis.orderSupportUnits || axis.ends === "machined")) return offered[0];
  const highestN = Math.max(...offered.map(({ dynamicRatingN }) => dynamicRatingN));
  return (
    offered.find((unit) => isStrongEnough(axis, motion, nut, unit)) ??
    offered.find(({ dynamicRatingN }) => dynamicRatingN === highestN)
  );
}

export function checkBearings({ axis, motion, nut, unit, units }, checks) {
  const { loadN, lifeAt } = demandsOn(axis, motion, nut, unit);
  const against = (ratingN, limitN, past) => {
    checks.limit("supportLife", axis.requiredLifeH, ratingN && lifeAt(ratingN), past.life);
    checks.limit("supportLoad", loadN, limitN, past.load);
  };
  const fixedUnit = hasFixedEnd(axis) ? unit : undefined;
  const isMachined = axis.ends === "machined" && hasFixedEnd(axis);
  if (axis.orderSupportUnits) return against(fixedUnit?.dynamicRatingN, fixedUnit?.loadLimitN, {});
  if (hasOwnBearing(axis)) return against(axis.bearingDynamicRatingN, axis.bearingLoadLimitN, {});
  if (!isMachined) return;
  if (unit) return against(unit.dynamicRatingN, unit.loadLimitN, { life: "unchecked", load: "unchecked" });
  if (!units.some((other) => loadN <= other.loadLimitN && lifeAt(other.dynamicRatingN) >= axis.requiredLifeH))
    checks.limit("supportLife", axis.requiredLifeH, undefined);
}
