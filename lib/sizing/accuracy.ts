import type { Axis } from "./axis";
import type { AccuracyFigures, LifeFigures, RigidityFigures } from "./figures";
import { LEAST_PRELOAD_PERCENT } from "./life";
import type { Grade } from "./limits";
import { inSeriesNPerUm, naturalFrequencyHz, nutRigidityNPerUm } from "./rigidity";
import { shaftRigidityNPerUm } from "./shaft";
import { isRestrained, STEEL_EXPANSION_PER_C } from "./thermal";
import type { Trial } from "./trial";

export const ROLLED_ERROR_UM_PER_300_MM = 50;

/** Travel error of ground screws, ± µm, by thread length (THK, after JIS B 1192). */
const GROUND_ERRORS = {
  upToMm: [100, 200, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000],
  C3: [8, 10, 12, 13, 15, 16, 18, 21, 24, 29, 35, 41, 50, 60, 72, 90, 110],
  C5: [18, 20, 23, 25, 27, 30, 35, 40, 46, 54, 65, 77, 93, 115, 140, 170, 210],
};

/** ± µm over the thread. C7's 50 µm may all fall within less than 300 mm. Null beyond the table. */
export function leadErrorUm(grade: Grade, threadLengthMm: number): number | null {
  if (grade === "C7") return ROLLED_ERROR_UM_PER_300_MM * Math.max(1, threadLengthMm / 300);
  return GROUND_ERRORS[grade][GROUND_ERRORS.upToMm.findIndex((upToMm) => threadLengthMm <= upToMm)] ?? null;
}

/** A preloaded nut has no play only while the force stays under Flim. */
export function holdsPreload({ figures }: Axis, life: LifeFigures): boolean {
  return life.preloadPercent >= LEAST_PRELOAD_PERCENT && figures.maxForceN <= life.preloadLimitN;
}

export type Accuracy = AccuracyFigures & RigidityFigures;

/** The worst case: all errors in one direction, at the largest force. What is not known is left out of the sums. */
export function accuracyFigures({ axis, application, screw, shaft, life, bearing }: Trial): Accuracy {
  const { maxForceN, movingMassKg } = axis.figures;
  const leadUm = leadErrorUm(application.grade, shaft.threadLengthMm);
  const isPreloaded = holdsPreload(axis, life);
  const backlashMm = isPreloaded ? 0 : screw.backlashMm;
  const bothEnds = isRestrained(application);
  const mounting = bothEnds ? "fixed-fixed" : "fixed-supported";
  const shaftNPerUm = shaftRigidityNPerUm({ rootDiameterMm: screw.rootDiameterMm, spanMm: shaft.spanMm, mounting });
  const nutNPerUm = nutRigidityNPerUm(screw, maxForceN, isPreloaded ? life.preloadN : 0);
  const bearingsNPerUm = bearing.rigidityNPerUm && bearing.rigidityNPerUm * (bothEnds ? 2 : 1);
  const rigidityNPerUm = inSeriesNPerUm(shaftNPerUm, nutNPerUm, bearingsNPerUm) || null;
  const deflectionUm = rigidityNPerUm ? maxForceN / rigidityNPerUm : 0;
  const thermalGrowthUm = STEEL_EXPANSION_PER_C * application.temperatureRiseC * shaft.threadLengthMm * 1000;
  return {
    leadErrorUm: leadUm,
    backlashMm,
    shaftRigidityNPerUm: shaftNPerUm,
    shaftStretchUm: maxForceN / shaftNPerUm,
    thermalGrowthUm,
    positioningErrorUm: (leadUm ?? 0) + 1000 * (backlashMm ?? 0) + deflectionUm + thermalGrowthUm,
    nutRigidityNPerUm: nutNPerUm,
    rigidityNPerUm,
    deflectionUm,
    lostMotionMm: (2 * deflectionUm) / 1000 + (backlashMm ?? 0),
    naturalFrequencyHz: rigidityNPerUm && naturalFrequencyHz(rigidityNPerUm, movingMassKg),
  };
}
