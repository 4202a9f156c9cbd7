import { z } from "zod";
import { textUpTo } from "../input";
import { checkCycle, cycleSchema } from "./cycle";
import type { SizingFault } from "./faults.texts";
import { numeric, reportFault } from "./fields";
import {
  CRITICAL_SPEED_RULES,
  DEFAULTS,
  END_FINISHES,
  GRADES,
  LIMITS,
  MOUNTINGS,
  type NumericField,
  type Orientation,
  ORIENTATIONS,
  RELIABILITIES,
} from "./limits";

function defaulted(field: NumericField & keyof typeof DEFAULTS): z.ZodDefault<z.ZodType<number, number>> {
  return numeric(field).default(DEFAULTS[field]);
}

const fieldsSchema = z.strictObject({
  massKg: numeric("massKg"),
  strokeMm: numeric("strokeMm"),
  maxSpeedMmPerMin: numeric("maxSpeedMmPerMin"),
  orientation: z.enum(ORIENTATIONS).optional(),
  inclineDeg: numeric("inclineDeg").optional(),
  frictionCoefficient: defaulted("frictionCoefficient"),
  guideDragN: defaulted("guideDragN"),
  processForceN: defaulted("processForceN"),
  counterweightKg: defaulted("counterweightKg"),
  cycle: cycleSchema.default(DEFAULTS.cycle),

  mounting: z.enum(MOUNTINGS).default(DEFAULTS.mounting),
  bearingSpanMm: numeric("bearingSpanMm").optional(),
  shaftLengthMm: numeric("shaftLengthMm").optional(),
  overrunMm: numeric("overrunMm").optional(),
  alwaysInTension: z.boolean().default(DEFAULTS.alwaysInTension),
  grade: z.enum(GRADES).default(DEFAULTS.grade),
  criticalSpeedRule: z.enum(CRITICAL_SPEED_RULES).default(DEFAULTS.criticalSpeedRule),
  ends: z.enum(END_FINISHES).default(DEFAULTS.ends),
  orderSupportUnits: z.boolean().default(DEFAULTS.orderSupportUnits),
  supportUnit: textUpTo(40).min(1).optional(),

  requiredLifeH: defaulted("requiredLifeH"),
  screwDutyPercent: defaulted("screwDutyPercent"),
  reliabilityPercent: z.literal(RELIABILITIES).default(DEFAULTS.reliabilityPercent),
  operationFactor: numeric("operationFactor").optional(),
  staticFactor: defaulted("staticFactor"),
  preloadPercent: numeric("preloadPercent").optional(),
  shiftsPerDay: defaulted("shiftsPerDay"),
  hoursPerShift: defaulted("hoursPerShift"),
  daysPerYear: defaulted("daysPerYear"),

  efficiency: defaulted("efficiency"),
  backEfficiency: defaulted("backEfficiency"),
  motorMaxRpm: defaulted("motorMaxRpm"),
  motorInertiaKgMm2: defaulted("motorInertiaKgMm2"),
  couplingInertiaKgMm2: defaulted("couplingInertiaKgMm2"),
  gearRatio: defaulted("gearRatio"),
  gearEfficiency: defaulted("gearEfficiency"),
  motorRatedTorqueNm: numeric("motorRatedTorqueNm").optional(),
  motorPeakTorqueNm: numeric("motorPeakTorqueNm").optional(),
  maxInertiaRatio: numeric("maxInertiaRatio").optional(),
  motorStepsPerRev: numeric("motorStepsPerRev").optional(),

  temperatureRiseC: defaulted("temperatureRiseC"),
  minTemperatureC: numeric("minTemperatureC").optional(),
  maxTemperatureC: numeric("maxTemperatureC").optional(),
  maxPositioningErrorUm: numeric("maxPositioningErrorUm").optional(),
  maxBacklashMm: numeric("maxBacklashMm").optional(),
});

type Fields = z.output<typeof fieldsSchema>;

function checkOrientation({ orientation, inclineDeg, counterweightKg }: Fields, ctx: z.RefinementCtx): void {
  if (orientation === "inclined" && inclineDeg === undefined)
    reportFault(ctx, ["inclineDeg"], "angleMissing", LIMITS.inclineDeg);
  // Sizing this as the default, horizontal, would leave out the weight that the caller meant.
  if (orientation === undefined && inclineDeg !== undefined) reportFault(ctx, ["orientation"], "orientationMissing");
  if ((orientation ?? DEFAULTS.orientation) === "horizontal" && counterweightKg > 0)
    reportFault(ctx, ["counterweightKg"], "counterweightOnLevel");
}

function checkBetweenFields(fields: Fields, ctx: z.RefinementCtx): void {
  const atLeast = (field: NumericField & keyof Fields, min: number | undefined, fault: SizingFault): void => {
    const value = fields[field];
    if (value !== undefined && min !== undefined && value < min)
      reportFault(ctx, [field], fault, { ...LIMITS[field], min });
  };
  atLeast("bearingSpanMm", fields.strokeMm, "spanUnderStroke");
  atLeast("shaftLengthMm", Math.max(fields.strokeMm, fields.bearingSpanMm ?? 0), "shaftUnderSpan");
  atLeast("motorPeakTorqueNm", fields.motorRatedTorqueNm, "peakUnderRated");
  atLeast("maxTemperatureC", fields.minTemperatureC, "temperaturesSwapped");
  if (fields.shiftsPerDay * fields.hoursPerShift > 24)
    reportFault(ctx, ["hoursPerShift"], "dayTooLong", { ...LIMITS.hoursPerShift, max: 24 / fields.shiftsPerDay });
  checkOrientation(fields, ctx);
  checkCycle(fields.cycle, fields, ctx);
}

/** An axis and how it works. Its output is valid input, and parses to itself. */
export const applicationSchema = fieldsSchema
  .superRefine(checkBetweenFields, { when: ({ issues }) => issues.length === 0 })
  .transform((fields): Application =>
    Object.assign(fields, { orientation: fields.orientation ?? DEFAULTS.orientation }),
  );

export type ApplicationInput = z.input<typeof applicationSchema>;
export type Application = Omit<Fields, "orientation"> & { orientation: Orientation };
