import type { z } from "zod";
import type { Locale } from "../i18n";
import { fieldErrors, type FieldErrors } from "../input";
import { describeRange, isInRange } from "../input/range";
import { parseCanonicalNumber } from "../quantities/numbers";
import { unitFault } from "../quantities/read";
import type { UnitPreferences } from "../quantities/units";
import { type Choice, choiceSchema } from "../sheet/choice";
import { readOrderCode } from "../sheet/order-code";
import { type Application, applicationSchema } from "../sizing/application";
import { CYCLE_ALTERNATIVES } from "../sizing/inputs/cycle";
import {
  AXIS_FIELDS,
  CURVE_TABLE,
  cycleOf,
  FEED_FIELDS,
  type Fields,
  fieldsFromParams,
  FLAG_FIELDS,
  OPTIONAL_NUMBERS,
  OWN_NUT_FIELDS,
  RAMP_FIELDS,
  rangeOf,
  REQUIRED_FIELDS,
  rowsOf,
  STEP_COLUMNS,
  stepsOf,
  WORD_FIELDS,
} from "./fields";

type Input = Record<string, unknown>;

/** What is no number becomes NaN, which the schema answers with the allowed range. */
export function toNumber(text = ""): number {
  return parseCanonicalNumber(text) ?? NaN;
}

function toFlag(text: string): boolean | string {
  return text === "true" || (text !== "false" && text);
}

/** Those of the named fields that are filled in. */
export function filled(fields: Fields, names: readonly string[], read: (text: string) => unknown, prefix = ""): Input {
  return Object.fromEntries(
    names.flatMap((name) => {
      const text = fields[prefix + name];
      return text ? [[name, read(text)]] : [];
    }),
  );
}

function cycleInput(fields: Fields): Input {
  const { accel, decel } = CYCLE_ALTERNATIVES;
  const emptiedRamps = [...accel, ...decel].filter((name) => fields[name] === "");
  const steps = stepsOf(fields).map((row) =>
    Object.fromEntries(STEP_COLUMNS.map((name, at) => [name, toNumber(row[at])])),
  );
  return {
    kind: cycleOf(fields),
    ...Object.fromEntries(emptiedRamps.map((name) => [name, NaN])),
    ...filled(fields, [...RAMP_FIELDS, ...FEED_FIELDS], toNumber),
    ...(steps.length > 0 || fields.cycle === "duty" ? { steps } : {}),
  };
}

function applicationInput(fields: Fields): Input {
  const points = rowsOf(fields, CURVE_TABLE).filter((row) => row.some(Boolean));
  return {
    ...filled(fields, [...REQUIRED_FIELDS, ...OPTIONAL_NUMBERS], toNumber),
    ...filled(fields, WORD_FIELDS, String),
    ...filled(fields, FLAG_FIELDS, toFlag),
    cycle: cycleInput(fields),
    ...(points.length > 0 && {
      motorCurve: points.map(([rpm, torque]) => ({ rpm: toNumber(rpm), torqueNm: toNumber(torque) })),
    }),
  };
}

/** The link as input for `sizing.select` or, with `ownNutInput`, `sizing.evaluate`, which check it. */
export function sizingInput(fields: Fields): { application: Input } {
  return { application: applicationInput(fields), ...filled(fields, ["catalogVersion"], toNumber) };
}

export function filtersInput(fields: Fields): Input {
  return {
    ...filled(fields, ["search", "manufacturer", "series"], String),
    ...filled(fields, ["nominalDiameterMm", "leadMm", "maxBodyDiameterMm", "maxLengthMm"], toNumber),
    ...filled(fields, ["zeroBacklash"], toFlag),
  };
}

export function ownNutInput(fields: Fields): Input {
  return filled(fields, OWN_NUT_FIELDS, toNumber, "nut.");
}

/** Renames faults from their paths in a procedure's input to the link's fields, with ranges in the reader's units. */
export function linkErrors(faults: FieldErrors, fields: Fields, locale: Locale, units?: UnitPreferences): FieldErrors {
  return Object.fromEntries(
    Object.entries(faults).map(([path, message]) => {
      const name = path
        .replace(/^(application|filters)\./, "")
        .replace(/^cycle\.kind$/, "cycle")
        .replace(/^cycle\./, "")
        .replace(/^nutCode$/, "nut");
      const range = rangeOf(name);
      const outside = range && !isInRange(toNumber(fields[name]), range);
      if (!outside) return [name, message];
      return [name, unitFault(fields[name] ?? "", range, locale) ?? describeRange(range, locale, units)];
    }),
  );
}

function errorsOf(error: z.ZodError, fields: Fields, locale: Locale): { errors: FieldErrors } {
  return { errors: linkErrors(fieldErrors(error.issues, locale), fields, locale) };
}

export function describesAxis(fields: Fields): boolean {
  return AXIS_FIELDS.some((name) => name !== "grade" && name in fields);
}

export function choiceInput(fields: Fields): Input {
  return {
    nutCode: fields.nut,
    ...filled(fields, ["endsCode"], String),
    ...filled(fields, ["catalogVersion", "threadLengthMm"], toNumber),
    ...(describesAxis(fields) ? { application: applicationInput(fields) } : filled(fields, ["grade"], String)),
  };
}

export function applicationFromParams(
  params: URLSearchParams,
  locale: Locale,
): { application: Application } | { errors: FieldErrors } {
  const fields = fieldsFromParams(params);
  const { data, error } = applicationSchema.safeParse(applicationInput(fields));
  return error ? errorsOf(error, fields, locale) : { application: data };
}

/** Where a link names a choice, `code` may stand for its fields: an order code. Browsers do not load its reader. */
export function choiceFieldsFromParams(params: URLSearchParams): Fields {
  const coded = readOrderCode(params.get("code") ?? "");
  if (!coded) return fieldsFromParams(params);
  const { nutCode, threadLengthMm, ...rest } = coded;
  return { nut: nutCode, threadLengthMm: String(threadLengthMm), ...rest, ...fieldsFromParams(params) };
}

export function choiceFromParams(
  params: URLSearchParams,
  locale: Locale,
): { choice: Choice } | { errors: FieldErrors } {
  const fields = choiceFieldsFromParams(params);
  const { data, error } = choiceSchema.safeParse(choiceInput(fields));
  return error ? errorsOf(error, fields, locale) : { choice: data };
}
