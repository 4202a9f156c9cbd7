import { z } from "zod";
import { inEveryLanguage, type Locale, type Localized } from "../i18n";
import { formatNumber } from "../quantities/numbers";
import { CHOSEN_KINDS, UNIT_CHOICES, unitsFromNames } from "../quantities/units";
import { describeRange, isInRange, jsonSchemaOf, type Range } from "./range";
import { inputTexts } from "./texts";

/** Messages by the dotted path of the field that they belong to, such as `cycle.steps.0.forceN`. */
export type FieldErrors = Record<string, string>;

/** Options for `refine`, `z.custom` and `addIssue` that give the fault its own message. */
export function problem(write: (locale: Locale) => string): { params: { message: Localized } } {
  return { params: { message: inEveryLanguage(write) } };
}

/** A number whose every fault, a missing or non-numeric value included, is answered with the allowed range. */
export function numberIn(range: Range): z.ZodType<number, number> {
  return z
    .custom<number>(
      (value) => isInRange(value, range),
      problem((locale) => describeRange(range, locale)),
    )
    .meta(jsonSchemaOf(range));
}

// PostgreSQL stores neither NUL nor half a surrogate pair.
const UNSTORABLE = /[^\P{Cc}\t\n\r]|\p{Cs}/gu;

/** Free text, trimmed. Add `.min(1)` where it is required. */
export function textUpTo(maxLength: number): z.ZodString {
  return z
    .string()
    .overwrite((text) => text.replace(UNSTORABLE, "").replace(/\r\n?/g, "\n"))
    .trim()
    .max(maxLength);
}

const UNIT_NAMES = Object.values(UNIT_CHOICES).flatMap((choices) => Object.keys(choices));

/** The units that a document shows, such as `["N", "mm/s"]`. */
export const unitsInput = z.array(z.enum(UNIT_NAMES)).max(CHOSEN_KINDS.length).default([]).transform(unitsFromNames);

function describeIssue(issue: z.core.$ZodIssue, locale: Locale): string {
  const texts = inputTexts[locale];
  switch (issue.code) {
    case "custom":
      return (issue.params?.message as Localized | undefined)?.[locale] ?? texts.invalid;
    case "too_big": {
      const max = formatNumber(Number(issue.maximum), locale);
      return issue.origin === "string"
        ? texts.tooLong(max)
        : issue.origin === "array"
          ? texts.tooMany(max)
          : texts.invalid;
    }
    case "too_small": {
      const min = formatNumber(Number(issue.minimum), locale);
      if (issue.origin === "string") return issue.minimum === 1 ? texts.required : texts.tooShort(min);
      return issue.origin === "array" ? texts.tooFew(min) : texts.invalid;
    }
    case "invalid_value":
      return texts.oneOf(issue.values.map(String).join(", "));
    case "invalid_union":
      return "options" in issue && issue.options ? texts.oneOf(issue.options.map(String).join(", ")) : texts.invalid;
    case "invalid_format":
      return issue.format === "email" ? texts.email : issue.format === "date" ? texts.date : texts.invalid;
    case "invalid_type":
      return issue.message.endsWith("received undefined") ? texts.required : texts.invalid;
    default:
      return texts.invalid;
  }
}

/** The first fault of each field, in the user's language. */
export function fieldErrors(issues: readonly z.core.$ZodIssue[], locale: Locale): FieldErrors {
  const faults = issues.flatMap((issue): [PropertyKey[], string][] =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => [[...issue.path, key], inputTexts[locale].unknownKey(key)])
      : [[issue.path, describeIssue(issue, locale)]],
  );
  const errors = new Map<string, string>();
  for (const [path, message] of faults) if (!errors.has(path.join("."))) errors.set(path.join("."), message);
  return Object.fromEntries(errors);
}
