import type { Axis } from "./axis";
import type { LifeFigures } from "./figures";
import type { Reliability } from "./limits";
import type { Phase, Screw } from "./model";

/** a₁: the share of the rated life, which 90 % of screws reach, that a larger part of them reaches. */
export const RELIABILITY_FACTORS: Record<Reliability, number> = {
  90: 1,
  95: 0.63,
  96: 0.53,
  97: 0.44,
  98: 0.33,
  99: 0.21,
};

/** Less than this is never offered, and is not counted on to take the play out. */
export const LEAST_PRELOAD_PERCENT = 2;

/** OBR's table 7.1: the operation factor fw by top speed. */
export function operationFactorBand(topSpeedMmPerMin: number): { min: number; max: number } {
  if (topSpeedMmPerMin < 15_000) return { min: 1, max: 1.2 };
  return topSpeedMmPerMin <= 60_000 ? { min: 1.2, max: 1.5 } : { min: 1.5, max: 3 };
}

/** Flim = 2^1.5·Fp: the force that unloads the other flank, and so brings backlash back. */
export function preloadLimitN(preloadN: number): number {
  return 2 * Math.SQRT2 * preloadN;
}

/**
 * The load on the flank that takes outward forces; the other flank's is this less the force. Below Flim the loaded
 * flank carries Fp·(1 + |F| / Flim)^1.5, and from there on |F| alone.
 */
export function outwardFlankN(forceN: number, preloadN: number): number {
  const limitN = preloadLimitN(preloadN);
  if (Math.abs(forceN) >= limitN) return Math.max(0, forceN);
  const squeeze = 1 + Math.abs(forceN) / limitN;
  return preloadN * squeeze * Math.sqrt(squeeze) + Math.min(0, forceN);
}

/** Fm = ∛(Σ F³·s / Σ s) for each flank, over the whole cycle's distance (Bressane's formula 3). */
export function flankMeansN(phases: readonly Phase[], preloadN: number): [number, number] {
  let outward = 0;
  let inward = 0;
  let totalMm = 0;
  for (const { forceN, distanceMm } of phases) {
    const outwardN = outwardFlankN(forceN, preloadN);
    const inwardN = outwardN - forceN;
    outward += outwardN * outwardN * outwardN * distanceMm;
    inward += inwardN * inwardN * inwardN * distanceMm;
    totalMm += distanceMm;
  }
  return [Math.cbrt(outward / totalMm), Math.cbrt(inward / totalMm)];
}

/** L = (C / (fw·Fm))³·10⁶ (OBR, section 6, whose printed exponent 2 is a misprint). Infinite without load. */
export function ratedLifeRev(dynamicRatingN: number, meanN: number, operationFactor: number): number {
  const ratio = dynamicRatingN / (operationFactor * meanN);
  return ratio * ratio * ratio * 1e6;
}

/**
 * The nut fails with its first flank: L = (L₁^(−10/9) + L₂^(−10/9))^(−9/10), by the Weibull slope of ball tracks. That
 * is the life under this one load, (F₁^(10/3) + F₂^(10/3))^(3/10), whatever the rating.
 */
function combinedMeanN([outwardN, inwardN]: [number, number]): number {
  const [moreN, lessN] = outwardN > inwardN ? [outwardN, inwardN] : [inwardN, outwardN];
  return lessN > 0 ? moreN * (1 + (lessN / moreN) ** (10 / 3)) ** 0.3 : moreN;
}

/** What wears a nut: the mean load on each flank, and the one load that stands for both. */
export interface Wear {
  flankMeanN: [number, number];
  combinedN: number;
}

export function wearOf(phases: readonly Phase[], preloadN: number): Wear {
  const flankMeanN = flankMeansN(phases, preloadN);
  return { flankMeanN, combinedN: combinedMeanN(flankMeanN) };
}

/** Revolutions over time, rest included. */
export function meanRpm({ figures }: Axis, leadMm: number): number {
  return (60 * figures.cycleDistanceMm) / figures.cycleTimeS / leadMm;
}

/** Lh = L / (60·n) / duty: the hours that the machine runs, of which the screw works a share (Bressane). */
export function machineHours(lifeRev: number, rpm: number, screwDutyPercent: number): number {
  return lifeRev / (60 * rpm) / (screwDutyPercent / 100);
}

/** JSON has no Infinity. */
export function nullIfUnlimited(life: number): number | null {
  return life === Infinity ? null : life;
}

/** Preload applies only to a nut that is built for it. */
export function preloadPercentOf({ application }: Axis, screw: Screw): number {
  return screw.preloadPercent > 0 ? (application.preloadPercent ?? screw.preloadPercent) : 0;
}

/** The rating that is required does not depend on the one that is tried, so any will do for an unknown one. */
function ratingOf(screw: Screw): number {
  return screw.dynamicRatingN ?? 1;
}

export function preloadOf(axis: Axis, screw: Screw, preloadPercent = preloadPercentOf(axis, screw)): number {
  return (ratingOf(screw) * preloadPercent) / 100;
}

function wearUnder(axis: Axis, preloadN: number): Wear {
  return preloadN > 0 ? wearOf(axis.phases, preloadN) : axis.bareWear;
}

function nutLifeRev(axis: Axis, screw: Screw, { combinedN }: Wear): number {
  return axis.reliabilityFactor * ratedLifeRev(ratingOf(screw), combinedN, axis.figures.operationFactor);
}

/** The one figure that a check needs. Infinite without load. */
export function nutLifeH(axis: Axis, screw: Screw): number {
  const lifeRev = nutLifeRev(axis, screw, wearUnder(axis, preloadOf(axis, screw)));
  return machineHours(lifeRev, meanRpm(axis, screw.leadMm), axis.application.screwDutyPercent);
}

export function lifeFigures(axis: Axis, screw: Screw, preloadPercent = preloadPercentOf(axis, screw)): LifeFigures {
  const { application, figures } = axis;
  const { screwDutyPercent, shiftsPerDay, hoursPerShift, daysPerYear } = application;
  const ratingN = ratingOf(screw);
  const known = screw.dynamicRatingN === null ? (): null => null : nullIfUnlimited;
  const preloadN = preloadOf(axis, screw, preloadPercent);
  const wear = wearUnder(axis, preloadN);
  const { flankMeanN } = wear;
  const outwardRev = ratedLifeRev(ratingN, flankMeanN[0], figures.operationFactor);
  const inwardRev = ratedLifeRev(ratingN, flankMeanN[1], figures.operationFactor);
  const lifeRev = nutLifeRev(axis, screw, wear);
  const rpm = meanRpm(axis, screw.leadMm);
  const lifeH = machineHours(lifeRev, rpm, screwDutyPercent);
  return {
    meanRpm: rpm,
    preloadPercent,
    preloadN,
    preloadLimitN: preloadLimitN(preloadN),
    flankMeanN,
    flankLifeRev: [known(outwardRev), known(inwardRev)],
    flankLifeH: [
      known(machineHours(outwardRev, rpm, screwDutyPercent)),
      known(machineHours(inwardRev, rpm, screwDutyPercent)),
    ],
    lifeRev: known(lifeRev),
    lifeH: known(lifeH),
    lifeKm: known((lifeRev / 1e6) * screw.leadMm),
    lifeYears: known(lifeH / (shiftsPerDay * hoursPerShift * daysPerYear)),
    requiredDynamicRatingN: ratingN * Math.cbrt(application.requiredLifeH / lifeH),
  };
}
