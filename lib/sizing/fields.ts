import type { z } from "zod";
import type { Locale } from "../i18n";
import { numberIn, problem } from "../input";
import { describeRange, type Range } from "../input/range";
import { type SizingFault, sizingFaultTexts } from "./faults.texts";
import { LIMITS, type NumericField } from "./limits";

export function numeric(field: NumericField): z.ZodType<number, number> {
  return numberIn(LIMITS[field]);
}

/** Reports a fault that involves other fields, at the field to mend and with the range that they leave it. */
export function reportFault(ctx: z.RefinementCtx, path: (string | number)[], fault: SizingFault, range?: Range): void {
  const write = (locale: Locale): string => {
    const reason = sizingFaultTexts[locale][fault];
    return range && range.min <= range.max ? `${reason} ${describeRange(range, locale)}` : reason;
  };
  ctx.addIssue({ code: "custom", path, ...problem(write) });
}
