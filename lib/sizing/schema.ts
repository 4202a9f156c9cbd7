import { z } from "zod";
import type { Locale } from "../i18n";
import { numberIn, problem, textUpTo } from "../input";
import { describeRange, type Range } from "../input/range";
import { type SizingFault, sizingFaultTexts } from "./faults.texts";
import type { Completed, Given, Input } from "./inputs/entry";
import { LIMITS, type NumericField } from "./limits";

export function numeric(field: NumericField): z.ZodType<number, number> {
  return numberIn(LIMITS[field]);
}

function valueSchema(input: Input): z.ZodType | undefined {
  switch (input.kind) {
    case "number":
      return numberIn(input.range);
    case "choice":
      return z.enum(Object.keys(input.options));
    case "percentChoice":
      return z.literal(input.values);
    case "flag":
      return z.boolean();
    case "text":
      return textUpTo(input.maxLength).min(1);
    default:
      return undefined;
  }
}

/** The schema of an object with these inputs. `special` has the whole schemas of those that are more than one value. */
export function schemaOf<Entries extends Record<string, Input>>(
  entries: Entries,
  special: Partial<Record<keyof Entries, z.ZodType>> = {},
): z.ZodType<Completed<Entries>, Given<Entries>> {
  const shape = Object.entries(entries).map(([name, input]): [string, z.ZodType] => {
    if (special[name]) return [name, special[name]];
    const schema = valueSchema(input);
    if (!schema) throw new Error(`The input ${name} needs a schema of its own.`);
    return [
      name,
      input.required ? schema : input.default === undefined ? schema.optional() : schema.default(input.default),
    ];
  });
  return z.strictObject(Object.fromEntries(shape)) as z.ZodType as z.ZodType<Completed<Entries>, Given<Entries>>;
}

/** Reports a fault that involves other fields, at the field to mend and with the range that they leave it. */
export function reportFault(ctx: z.RefinementCtx, path: (string | number)[], fault: SizingFault, range?: Range): void {
  const write = (locale: Locale): string => {
    const reason = sizingFaultTexts[locale][fault];
    return range && range.min <= range.max ? `${reason} ${describeRange(range, locale)}` : reason;
  };
  ctx.addIssue({ code: "custom", path, ...problem(write) });
}
