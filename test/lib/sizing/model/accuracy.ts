import { bearingNPerUm, isLocked, shaftNPerUm } from "./bearings";
import { isFreeOfBacklash, preloadOf, spanOf } from "./parts";

/** JIS B 1192, as THK prints it: thread up to, then the mean travel's error in µm for C3 and C5. */
// prettier-ignore
const TRAVEL_ERRORS = [
  [100, 8, 18], [200, 10, 20], [315, 12, 23], [400, 13, 25], [500, 15, 27], [630, 16, 30], [800, 18, 35],
  [1000, 21, 40], [1250, 24, 46], [1600, 29, 54], [2000, 35, 65], [2500, 41, 77], [3150, 50, 93],
  [4000, 60, 115], [5000, 72, 140], [6300, 90, 170], [8000, 110, 210],
];

function leadErrorUm(grade, threadMm) {
  if (grade === "C7") return Math.max(50, threadMm / 6);
  return TRAVEL_ERRORS.find(([upToMm]) => threadMm <= upToMm)?.[grade === "C3" ? 1 : 2] ?? null;
}

export function checkAccuracy({ axis, motion, nut, unit }, checks) {
  const backlashMm = isFreeOfBacklash(axis, motion, nut) ? 0 : nut.backlashMm;
  if (axis.maxBacklashMm !== undefined)
    checks.limit("backlash", backlashMm ?? 0, axis.maxBacklashMm, "fail", backlashMm === null);
  if (axis.maxPositioningErrorUm === undefined) return;
  const spanMm = spanOf(axis, nut);
  const forceN = motion.maxForceN;
  const preload = preloadOf(axis, nut);
  const contact = isFreeOfBacklash(axis, motion, nut) ? preload.forceN / (0.1 * nut.C) : forceN / (0.3 * nut.C);
  const bearing = bearingNPerUm(axis, unit);
  const springs = [
    shaftNPerUm(nut, spanMm) * (isLocked(axis) ? 4 : 1),
    nut.Kc && 0.8 * nut.Kc * Math.cbrt(contact),
    bearing && bearing * (isLocked(axis) ? 2 : 1),
  ];
  const termsUm = [
    leadErrorUm(axis.grade, spanMm - 20),
    backlashMm && backlashMm * 1000,
    0.012 * axis.temperatureRiseC * (spanMm - 20),
    ...springs.map((nPerUm) => forceN && (nPerUm === null ? null : forceN / nPerUm)),
  ];
  const errorUm = termsUm.reduce((total, term) => total + (term ?? 0), 0);
  checks.limit("positioningError", errorUm, axis.maxPositioningErrorUm, "fail", termsUm.includes(null));
}
