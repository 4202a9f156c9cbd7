import type { SupportUnit } from "../catalog/model";
import type { Application } from "./application";
import { bearingMeanN } from "./bearing";
import { type CheckId, checksAskedBy } from "./checks";
import type { CheckEntry } from "./checks/entry";
import type { Unsaid } from "./checks/unsaid";
import type { AxisFigures } from "./figures";
import { operationFactorBand, RELIABILITY_FACTORS, type Wear, wearOf } from "./life";
import type { Phase } from "./model";
import { motionTimeS } from "./motion";
import { axisLoads, cyclePhases, largest, peakSpeedMmPerMin, perScrew, steadyForcesN } from "./phases";

/** An application with all that is worked out once for it, whichever nut is tried. */
export interface Axis {
  application: Application;
  /** The catalog's. */
  supportUnits: readonly SupportUnit[];
  /** Those that this application calls for. */
  checks: [CheckId, CheckEntry][];
  /** Of one screw, like the figures. */
  phases: Phase[];
  figures: AxisFigures;
  /** Of any nut without preload. */
  bareWear: Wear;
  bareBearingMeanN: number;
  reliabilityFactor: number;
  /** A duty table none of whose steps reaches the weight. */
  leavesWeightOut: boolean;
  forceReverses: boolean;
  /** What was not said, and has a usual value in this axis. */
  supposed: CheckId[];
  /** This axis with a usual value for something that was not said. It is built once, and does not ask that again. */
  supposing: (unsaid: Unsaid, change: () => Partial<Application>) => Axis;
}

export function prepareAxis(
  application: Application,
  supportUnits: readonly SupportUnit[],
  supposed: CheckId[] = [],
): Axis {
  const shared = perScrew(application);
  const loads = axisLoads(shared);
  const phases = cyclePhases(shared, loads);
  const bareWear = wearOf(phases, 0);
  const { kind } = application.cycle;
  // A duty table holds means: the axis may go faster than any of its steps.
  const topSpeedMmPerMin = kind === "duty" ? application.maxSpeedMmPerMin : largest(phases, peakSpeedMmPerMin);
  const largestN = largest(phases, (phase) => phase.forceN);
  // A steady cycle lists only its harder direction.
  const forcesN = kind === "steady" ? steadyForcesN(shared, loads) : phases.map((phase) => phase.forceN);
  const others: Partial<Record<CheckId, Axis>> = {};
  return {
    application,
    supportUnits,
    checks: checksAskedBy(application).filter(([id]) => !supposed.includes(id)),
    phases,
    bareWear,
    bareBearingMeanN: bearingMeanN(phases, 0),
    reliabilityFactor: RELIABILITY_FACTORS[application.reliabilityPercent],
    leavesWeightOut: kind === "duty" && largestN < Math.abs(loads.weightN),
    forceReverses: Math.min(...forcesN) < 0 && Math.max(...forcesN) > 0,
    supposed,
    supposing: (unsaid, change) =>
      (others[unsaid] ??= prepareAxis({ ...application, ...change() }, supportUnits, [...supposed, unsaid])),
    figures: {
      weightN: loads.weightN,
      dragN: loads.dragN,
      movingMassKg: loads.movingMassKg,
      topSpeedMmPerMin,
      cycleTimeS: motionTimeS(phases),
      cycleDistanceMm: phases.reduce((sum, phase) => sum + phase.distanceMm, 0),
      minLeadMm: (topSpeedMmPerMin * application.gearRatio) / application.motorMaxRpm,
      maxForceN: Math.max(Math.abs(loads.weightN), largestN),
      meanForceN: Math.max(...bareWear.flankMeanN),
      operationFactor: application.operationFactor ?? operationFactorBand(topSpeedMmPerMin).max,
    },
  };
}

export function changedAxis({ application, supportUnits }: Axis, change: Partial<Application>): Axis {
  return prepareAxis({ ...application, ...change }, supportUnits);
}

/** For the nut's life alone: the same motion under forces that are all so many times as large. */
export function withScaledForces(axis: Axis, factor: number): Axis {
  const phases = axis.phases.map((phase) => ({ ...phase, forceN: phase.forceN * factor }));
  return { ...axis, phases, bareWear: wearOf(phases, 0) };
}
