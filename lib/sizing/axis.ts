import type { SupportUnit } from "../catalog/model";
import { familyOf } from "../catalog/support-units";
import type { Application } from "./application";
import { type CheckId, checksAskedBy } from "./checks";
import type { CheckEntry } from "./checks/entry";
import type { AxisFigures } from "./figures";
import { flankMeansN, operationFactorBand, RELIABILITY_FACTORS } from "./life";
import type { Phase } from "./model";
import { motionTimeS } from "./motion";
import { axisLoads, cyclePhases, largest, peakSpeedMmPerMin } from "./phases";

/** An application with all that is worked out once for it, whichever nut is tried. */
export interface Axis {
  application: Application;
  /** The catalog's, smallest first. */
  supportUnits: readonly SupportUnit[];
  /** Those that this application calls for. */
  checks: [CheckId, CheckEntry][];
  phases: Phase[];
  figures: AxisFigures;
  bareFlankMeansN: [number, number];
  reliabilityFactor: number;
}

export function prepareAxis(application: Application, supportUnits: readonly SupportUnit[]): Axis {
  const loads = axisLoads(application);
  const phases = cyclePhases(application, loads);
  const bareFlankMeansN = flankMeansN(phases, 0);
  // A duty table holds means: the axis may go faster than any of its steps.
  const topSpeedMmPerMin =
    application.cycle.kind === "duty" ? application.maxSpeedMmPerMin : largest(phases, peakSpeedMmPerMin);
  return {
    application,
    supportUnits: supportUnits
      .filter((unit) => familyOf(unit) === "block")
      .toSorted((a, b) => a.largestScrewMm - b.largestScrewMm || a.fixedJournalMm - b.fixedJournalMm),
    checks: checksAskedBy(application),
    phases,
    bareFlankMeansN,
    reliabilityFactor: RELIABILITY_FACTORS[application.reliabilityPercent],
    figures: {
      weightN: loads.weightN,
      dragN: loads.dragN,
      movingMassKg: loads.movingMassKg,
      topSpeedMmPerMin,
      cycleTimeS: motionTimeS(phases),
      cycleDistanceMm: phases.reduce((sum, phase) => sum + phase.distanceMm, 0),
      minLeadMm: (topSpeedMmPerMin * application.gearRatio) / application.motorMaxRpm,
      maxForceN: Math.max(
        Math.abs(loads.weightN),
        largest(phases, (phase) => phase.forceN),
      ),
      meanForceN: Math.max(...bareFlankMeansN),
      operationFactor: application.operationFactor ?? operationFactorBand(topSpeedMmPerMin).max,
    },
  };
}

export function changedAxis({ application, supportUnits }: Axis, change: Partial<Application>): Axis {
  return prepareAxis({ ...application, ...change }, supportUnits);
}

/** The same motion under forces that are all so many times as large. */
export function withScaledForces(axis: Axis, factor: number): Axis {
  const phases = axis.phases.map((phase) => ({ ...phase, forceN: phase.forceN * factor }));
  return { ...axis, phases, bareFlankMeansN: flankMeansN(phases, 0) };
}
