// What method 1 made of a choice. A configuration stores only its input, so what it had then is worked out again here.
import type { SupportUnit } from "../catalog/model";
import type { Application } from "../sizing/application";
import { prepareAxis } from "../sizing/axis";
import { CHECKS, type CheckId } from "../sizing/checks";
import { meetsDemand, statusOf } from "../sizing/checks/entry";
import { hasRamps } from "../sizing/cycle";
import { orderedSpanMm } from "../sizing/lengths";
import { DEFAULTS } from "../sizing/limits";
import type { Check, Screw, Verdict } from "../sizing/model";
import { bySize, isUnitNamed, unitFits } from "../sizing/supports";
import { Trial } from "../sizing/trial";

type Status = Check["status"] | undefined;

/** The unit asked for, if it fits; else the smallest that does, whatever its load. */
export function unitByMethod1(
  { supportUnit: asked }: Application,
  screw: Screw,
  units: readonly SupportUnit[],
): SupportUnit | null {
  const fitting = units.filter((unit) => unitFits(unit, screw)).sort(bySize);
  return fitting.find((unit) => asked && isUnitNamed(unit, asked)) ?? fitting[0] ?? null;
}

/** The checks that read today as they did then, on a shaft that does not warm up. */
const UNCHANGED: CheckId[] = [
  ...(["motorSpeed", "static", "criticalSpeed", "dn", "stress", "shaftLength", "span"] as const),
  ...(["motorRmsTorque", "inertiaRatio", "backlash", "minTemperature"] as const),
];

function held(demand: number, capacity: number | null | undefined, isWhole = true): Status {
  if (capacity === undefined) return undefined;
  return !meetsDemand(demand, capacity) ? "fail" : isWhole ? "pass" : "unchecked";
}

function changedStatuses(cold: Trial, warm: Trial): Status[] {
  const { application, axis, screw, layout, shaft, life, support, drive, accuracy } = cold;
  const { maxForceN } = axis.figures;
  const { leadErrorUm, backlashMm, shaftStretchUm, thermalGrowthUm } = warm.accuracy;
  const errorUm = (leadErrorUm ?? 0) + 1000 * (backlashMm ?? 0) + shaftStretchUm + thermalGrowthUm;
  const ambientC = application.maxTemperatureC ?? application.minTemperatureC;
  const hasFixedUnit = support.supportLoadLimitN !== null;
  return [
    held(application.requiredLifeH, life.lifeH),
    held(maxForceN, application.alwaysInTension ? undefined : shaft.allowedBucklingN),
    held(screw.lengthMm, layout.threadLengthMm),
    ...(application.orderSupportUnits
      ? [
          held(application.requiredLifeH, support.supportLifeH),
          held(maxForceN, support.supportLoadLimitN, hasFixedUnit),
        ]
      : []),
    held(drive.peakTorqueNm, application.motorPeakTorqueNm, hasRamps(application.cycle)),
    held(errorUm, application.maxPositioningErrorUm, leadErrorUm !== null && accuracy.backlashMm !== null),
    ambientC === undefined
      ? undefined
      : held(ambientC + warm.application.temperatureRiseC, screw.maxTemperatureC, screw.maxTemperatureC !== null),
  ];
}

export function verdictByMethod1(application: Application, screw: Screw, units: readonly SupportUnit[]): Verdict {
  const spanMm = application.bearingSpanMm ?? orderedSpanMm(application, screw);
  const warm = new Trial(prepareAxis(application, units), screw, spanMm, unitByMethod1(application, screw, units));
  const cold = warm.again(prepareAxis({ ...application, temperatureRiseC: 0 }, units));
  const asked = UNCHANGED.filter((id) => CHECKS[id].askedBy?.(application) ?? true);
  const statuses = [...asked.map((id) => statusOf(CHECKS[id], cold)), ...changedStatuses(cold, warm)];
  return statuses.includes("fail") ? "fail" : statuses.includes("unchecked") ? "unverified" : "pass";
}

const INPUTS_OF_METHOD_1 = new Set(
  `massKg strokeMm maxSpeedMmPerMin orientation inclineDeg frictionCoefficient guideDragN processForceN counterweightKg
  cycle mounting bearingSpanMm shaftLengthMm overrunMm alwaysInTension grade criticalSpeedRule ends orderSupportUnits
  supportUnit requiredLifeH screwDutyPercent reliabilityPercent operationFactor staticFactor preloadPercent shiftsPerDay
  hoursPerShift daysPerYear efficiency backEfficiency motorMaxRpm motorInertiaKgMm2 couplingInertiaKgMm2 gearRatio
  gearEfficiency motorRatedTorqueNm motorPeakTorqueNm maxInertiaRatio motorStepsPerRev temperatureRiseC minTemperatureC
  maxTemperatureC maxPositioningErrorUm maxBacklashMm`.split(/\s+/),
);

/** Whether a program written for method 1 could have sent this application. */
export function isKnownToMethod1(application: Application): boolean {
  const defaults: Record<string, unknown> = DEFAULTS;
  return Object.entries(application).every(([key, value]) => INPUTS_OF_METHOD_1.has(key) || value === defaults[key]);
}
