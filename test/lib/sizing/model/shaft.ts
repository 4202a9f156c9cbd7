import { bearingNPerUm, lockedForces } from "./bearings";
import { G } from "./motion";
import { E, endsOf, spanOf, STEEL_KG_PER_MM3 } from "./parts";

const BEAMS = {
  "fixed-free": { f: 3.4, beta: 1.875, kappa: 0.25, c: 1 / 8 },
  "supported-supported": { f: 9.7, beta: 3.142, kappa: 1, c: 5 / 384 },
  "fixed-supported": { f: 15.1, beta: 3.927, kappa: 2, c: 1 / 184.6 },
  "fixed-fixed": { f: 21.9, beta: 4.73, kappa: 4, c: 1 / 384 },
};

const bendingOf = (nut) => (E * Math.PI * nut.dr ** 4) / 64;

function allowedRpm(axis, nut, spanMm) {
  const { f, beta } = BEAMS[axis.mounting];
  if (axis.criticalSpeedRule === "catalog") return (0.8e7 * f * nut.dr) / spanMm ** 2;
  const soundMmPerS = Math.sqrt((E * 1000) / STEEL_KG_PER_MM3);
  return (0.8 * (beta / spanMm) ** 2 * (nut.dr / 4) * soundMmPerS * 30) / Math.PI;
}

const bucklingN = (axis, nut, spanMm) => (BEAMS[axis.mounting].kappa * Math.PI ** 2 * bendingOf(nut)) / spanMm ** 2 / 2;

/** Gives the overall length and the drive seat's core, which the drive needs. */
export function checkShaft({ axis, motion, nut, unit }, checks) {
  const spanMm = spanOf(axis, nut);
  const rpm = motion.mmPerMin / nut.lead;
  const { eitherWayN, pushingN } = lockedForces(axis, nut, bearingNPerUm(axis, unit));
  const canPush = !axis.alwaysInTension || pushingN > 0 || motion.reverses;
  const thrustN = motion.maxForceN + pushingN;
  checks.limit("criticalSpeed", rpm, allowedRpm(axis, nut, spanMm));
  checks.limit("dn", rpm, (axis.grade === "C7" ? nut.maker.dnLimitRolled : nut.maker.dnLimitGround) / nut.dr);
  checks.limit("stress", motion.maxForceN + eitherWayN, (147 * Math.PI * nut.dr ** 2) / 4);
  if (canPush)
    checks.limit("buckling", thrustN, bucklingN(axis, nut, spanMm), axis.alwaysInTension ? "unchecked" : "fail");

  const bayMm = spanMm / (axis.steadyRests + 1);
  const c = Math.max(BEAMS[axis.mounting].c, axis.steadyRests ? 5 / 384 : 0);
  const weightNPerMm = (Math.PI / 16) * (nut.d + nut.dr) ** 2 * STEEL_KG_PER_MM3 * G * motion.across;
  checks.limit("sag", (c * weightNPerMm * bayMm ** 4) / bendingOf(nut), bayMm / 1000, "unchecked");

  const threadMm = spanMm - 20;
  if (axis.bearingSpanMm > axis.strokeMm) {
    checks.limit("stroke", axis.strokeMm, threadMm - nut.lengthMm);
    checks.limit("nutFit", nut.lengthMm, threadMm);
  }
  const ends = endsOf(axis, nut, unit);
  const leastMm = threadMm + ends.lengthMm;
  const overallMm = Math.max(leastMm, axis.shaftLengthMm ?? 0);
  const { longestShaftMm } = nut.series;
  checks.limit("availableLength", overallMm, longestShaftMm ?? 6000, longestShaftMm ? "fail" : "unchecked");
  if (axis.shaftLengthMm !== undefined) {
    checks.limit("shaftLength", leastMm, axis.shaftLengthMm);
    checks.limit("overhang", overallMm - leastMm, 12 * ends.seatMm, "unchecked");
  }
  if (overallMm > leastMm && axis.bearingSpanMm === undefined) {
    const widestMm = spanMm + overallMm - leastMm;
    const share = Math.max(
      rpm / allowedRpm(axis, nut, widestMm),
      canPush ? thrustN / bucklingN(axis, nut, widestMm) : 0,
    );
    checks.limit("span", share, 1, "unchecked");
  }
  return { overallMm: axis.shaftLengthMm ?? leastMm, coreMm: ends.coreMm };
}
