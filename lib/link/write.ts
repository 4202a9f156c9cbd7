import { canonicalNumber } from "../quantities/numbers";
import type { Choice } from "../sheet/choice";
import type { ApplicationInput } from "../sizing/application";
import { DEFAULTS } from "../sizing/limits";
import { type Fields, fieldsToParams, STEP_COLUMNS, withSteps } from "./fields";

function asTexts(values: Record<string, string | number | boolean | undefined>): Fields {
  const defaults: Record<string, unknown> = DEFAULTS;
  const stated = Object.entries(values).filter(([name, value]) => value !== undefined && value !== defaults[name]);
  return Object.fromEntries(
    stated.map(([name, value]) => [name, typeof value === "number" ? canonicalNumber(value) : String(value)]),
  );
}

/** Leaves out what equals its default, which never changes. */
export function applicationToFields({ cycle = DEFAULTS.cycle, ...flat }: ApplicationInput): Fields {
  if (cycle.kind === "duty") {
    const rows = cycle.steps.map((step) => STEP_COLUMNS.map((column) => canonicalNumber(step[column])));
    return withSteps(asTexts({ ...flat, cycle: cycle.kind }), rows);
  }
  const { kind, ...parts } = cycle;
  return asTexts({ ...flat, cycle: kind, ...parts });
}

export function applicationToParams(application: ApplicationInput): URLSearchParams {
  return fieldsToParams(applicationToFields(application));
}

export function choiceToParams(choice: Choice): URLSearchParams {
  const nut = asTexts({ nut: choice.nutCode, catalogVersion: choice.catalogVersion });
  return fieldsToParams(
    "application" in choice
      ? { ...applicationToFields(choice.application), ...nut }
      : { threadLengthMm: canonicalNumber(choice.threadLengthMm), grade: choice.grade, ...nut },
  );
}
