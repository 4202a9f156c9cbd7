import type { Report } from "../sizing/model";

/** Life as all the cycle's forces grow together. */
export interface LifeCurve {
  /** At twice the forces, unrounded, since it is printed. */
  doubledH: number;
  /** `[factor on the forces, hours]`, by rising factor. */
  points: [number, number][];
}

/** Past this, a life is as good as unlimited and its curve says nothing. */
const LONGEST_CHARTED_H = 1e30;

/** Closest where a preload bends the curve within the chart. */
const FACTORS = [
  0.0001, 0.01, 0.03, 0.06, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.85, 1, 1.2, 1.4, 1.7, 2, 2.4, 2.8, 3.4, 4, 5, 6,
  7, 8, 10, 12,
];

/** Null where there is no force to grow. */
export function sampleLife(
  { lifeH, maxForceN }: Report["figures"],
  hoursAt: (factor: number, lifeH: number) => number,
): LifeCurve | null {
  if (lifeH === null || lifeH > LONGEST_CHARTED_H || maxForceN < 0.001) return null;
  return {
    doubledH: hoursAt(2, lifeH),
    points: FACTORS.map((factor) => [factor, Number(hoursAt(factor, lifeH).toPrecision(5))]),
  };
}

/** Straight between points on logarithmic axes, which is exact for a nut without preload. */
export function lifeAtH({ points }: LifeCurve, factor: number): number {
  return points.reduce((found, [toFactor, toH], index) => {
    const from = points[index - 1];
    if (!from || (index > 1 && factor < from[0])) return found;
    return from[1] * (toH / from[1]) ** (Math.log(factor / from[0]) / Math.log(toFactor / from[0]));
  }, NaN);
}
