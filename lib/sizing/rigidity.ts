import type { Screw } from "./model";

/** N/µm for each mm of pitch diameter and loaded turn: the tenth percentile of 145 nuts of four makers. */
export const ESTIMATED_RIGIDITY_FACTOR = 2.8;
/** What is left of a catalog's figure once the nut's body and bolts give too (THK, HIWIN). */
export const NUT_BODY_FACTOR = 0.8;

/** Loaded turns in all: `2.5x2` is 5. Null where the catalog prints none, or something else. */
export function loadedTurns(circuits: string | null): number | null {
  if (!circuits || !/^\d+(\.\d+)?(x\d+(\.\d+)?)?$/.test(circuits)) return null;
  return circuits.split("x").reduce((turns, factor) => turns * Number(factor), 1) || null;
}

/**
 * Kn = 0.8·Kc·∛(F / (0.3·C)), or 0.8·Kc·∛(Fp / (0.1·C)) while a preload holds (THK, HIWIN).
 * Null where Kc or C is not known.
 */
export function nutRigidityNPerUm(screw: Screw, forceN: number, heldPreloadN: number): number | null {
  const { rigidityNPerUm, dynamicRatingN } = screw;
  if (rigidityNPerUm === null || dynamicRatingN === null) return null;
  const share = heldPreloadN > 0 ? heldPreloadN / (0.1 * dynamicRatingN) : forceN / (0.3 * dynamicRatingN);
  return NUT_BODY_FACTOR * rigidityNPerUm * Math.cbrt(share);
}

/** 1/K = Σ 1/Kᵢ. A spring that is not known is left out, which makes K an upper bound. */
export function inSeriesNPerUm(...springs: (number | null)[]): number {
  return 1 / springs.reduce<number>((sum, spring) => sum + 1 / (spring ?? Infinity), 0);
}

/** f = √(10⁶·K / m) / 2π: the moving mass bouncing along the axis. */
export function naturalFrequencyHz(rigidityNPerUm: number, massKg: number): number {
  return Math.sqrt((1e6 * rigidityNPerUm) / massKg) / (2 * Math.PI);
}
