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

/** What warmth and pretension add to the force, between bearings of this rigidity. */
export function lockedForces(axis, nut, nPerUm) {
  const spanMm = spanOf(axis, nut);
  const giveUmPerN = 1 / shaftNPerUm(nut, spanMm) + 2 / (nPerUm ?? Infinity);
  const thermalN = isLocked(axis) ? (0.012 * axis.temperatureRiseC * spanMm) / giveUmPerN : 0;
  const pullN = axis.mounting === "fixed-fixed" ? axis.pretensionN : 0;
  return { eitherWayN: Math.max(pullN, Math.abs(pullN - thermalN)), pushingN: Math.max(0, thermalN - pullN) };
}

function demandsOn(axis, motion, nut, nPerUm) {
  const { eitherWayN } = lockedForces(axis, nut, nPerUm);
  const loadN = motion.maxForceN + eitherWayN;
  const lifeAt = (ratingN) => lifeH(axis, motion, nut, ratingN, (forceN) => Math.abs(forceN) + eitherWayN);
  return {
    loadN,
    lifeAt,
    areMetBy: (unit) => loadN <= unit.loadLimitN && lifeAt(unit.dynamicRatingN) >= axis.requiredLifeH,
  };
}

export function unitFor(axis, motion, nut, units) {
  const fitting = units
    .filter((unit) => nut.d <= unit.largestScrewMm && unit.fixedJournalMm < nut.dr)
    .sort((a, b) => a.fixedJournalMm - b.fixedJournalMm);
  const named = fitting.find(({ fixedUnit }) => fixedUnit === axis.supportUnit);
  if (named) return named;
  const light = fitting.filter(({ fixedUnit }) => !/^(FK|WBK)/.test(fixedUnit));
  const offered = [...light, ...fitting.filter(({ fixedUnit }) => fixedUnit.startsWith("WBK"))];
  if (!hasFixedEnd(axis)) return offered[0];
  const statedNPerUm = axis.orderSupportUnits ? undefined : axis.bearingRigidityNPerUm;
  const highestN = Math.max(...offered.map(({ dynamicRatingN }) => dynamicRatingN));
  return (
    offered.find((unit) => demandsOn(axis, motion, nut, statedNPerUm ?? unit.rigidityNPerUm).areMetBy(unit)) ??
    offered.find(({ dynamicRatingN }) => dynamicRatingN === highestN)
  );
}

export function checkBearings({ axis, motion, nut, unit, units }, checks) {
  const { loadN, lifeAt, areMetBy } = demandsOn(axis, motion, nut, bearingNPerUm(axis, unit));
  const life = (ratingN, past) => checks.limit("supportLife", axis.requiredLifeH, ratingN && lifeAt(ratingN), past);
  const load = (limitN, past) => checks.limit("supportLoad", loadN, limitN, past);
  const fixedUnit = hasFixedEnd(axis) ? unit : undefined;
  if (axis.orderSupportUnits) {
    life(fixedUnit?.dynamicRatingN, "fail");
    load(fixedUnit?.loadLimitN, "fail");
    return;
  }
  const { bearingDynamicRatingN: ownRatingN, bearingLoadLimitN: ownLimitN } = axis;
  const isMachined = axis.ends === "machined" && hasFixedEnd(axis);
  const [thinnest] = units.toSorted((a, b) => a.fixedJournalMm - b.fixedJournalMm);
  const standIns = [thinnest, ...units.filter(({ fixedJournalMm }) => fixedJournalMm < nut.dr)];
  if (ownRatingN) life(ownRatingN, "fail");
  else if (isMachined && (unit || !standIns.some(areMetBy))) life(unit?.dynamicRatingN, "unchecked");
  if (ownLimitN) load(ownLimitN, "fail");
  else if (isMachined && (unit || (ownRatingN && standIns.every(({ loadLimitN }) => loadLimitN < loadN))))
    load(unit?.loadLimitN, "unchecked");
}
