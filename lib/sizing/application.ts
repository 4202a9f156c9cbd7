import { z } from "zod";
import { checkCycle, cycleSchema } from "./cycle";
import type { SizingFault } from "./faults.texts";
import { INPUTS } from "./inputs";
import type { Completed, Given } from "./inputs/entry";
import { DEFAULTS, LIMITS, type NumericField } from "./limits";
import { motorCurveSchema } from "./motor-curve";
import { reportFault, schemaOf } from "./schema";

export type ApplicationInput = Given<typeof INPUTS>;
export type Application = Completed<typeof INPUTS>;

/** The orientation gets its default last, so that an angle without one can be told from a horizontal axis. */
type Fields = Omit<Application, "orientation"> & Pick<ApplicationInput, "orientation">;

const fieldsSchema: z.ZodType<Fields, ApplicationInput> = schemaOf(INPUTS, {
  orientation: z.enum(Object.keys(INPUTS.orientation.options)).optional(),
  cycle: cycleSchema.default(DEFAULTS.cycle),
  motorCurve: motorCurveSchema.optional(),
});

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

export function isValidChange(application: Application, change: Partial<Application>): boolean {
  return applicationSchema.safeParse({ ...application, ...change }).success;
}
