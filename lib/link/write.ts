import { canonicalNumber } from "../quantities/numbers";
import type { Choice } from "../sheet/choice";
import type { Application, ApplicationInput } from "../sizing/application";
import { DEFAULTS } from "../sizing/limits";
import { CURVE_TABLE, type Fields, fieldsToParams, STEP_COLUMNS, withoutAxis, withRows, withSteps } from "./fields";

function asTexts(values: Record<string, string | number | boolean | undefined>): Fields {
  const defaults: Record<string, unknown> = DEFAULTS;
  const stated = Object.entries(values).filter(([name, value]) => value !== undefined && value !== defaults[name]);
  return Object.fromEntries(
    stated.map(([name, value]) => [name, typeof value === "number" ? canonicalNumber(value) : String(value)]),
  );
}

function cycleAndFlatFields({ cycle = DEFAULTS.cycle, ...flat }: Omit<ApplicationInput, "motorCurve">): Fields {
  if (cycle.kind === "duty") {
    const rows = cycle.steps.map((step) => STEP_COLUMNS.map((column) => canonicalNumber(step[column])));
    return withSteps(asTexts({ ...flat, cycle: cycle.kind }), rows);
  }
  const { kind, ...parts } = cycle;
  return asTexts({ ...flat, cycle: kind, ...parts });
}

/** Leaves out what equals its default, which never changes. */
export function applicationToFields({ motorCurve = [], ...given }: ApplicationInput): Fields {
  // An angle beside the default orientation, which is left out, would not be read back.
  const others = (given.orientation ?? "horizontal") === "horizontal" ? { ...given, inclineDeg: undefined } : given;
  const points = motorCurve.map(({ rpm, torqueNm }) => [canonicalNumber(rpm), canonicalNumber(torqueNm)]);
  return withRows(cycleAndFlatFields(others), CURVE_TABLE, points);
}

/** The link, with a change laid over the application that it holds. */
export function withChange(fields: Fields, application: Application, change: Partial<Application>): Fields {
  return { ...withoutAxis(fields), ...applicationToFields({ ...application, ...change }) };
}

export function applicationToParams(application: ApplicationInput): URLSearchParams {
  return fieldsToParams(applicationToFields(application));
}

export function choiceToParams(choice: Choice): URLSearchParams {
  const nut = asTexts({ nut: choice.nutCode, catalogVersion: choice.catalogVersion });
  return fieldsToParams(
    "application" in choice
      ? { ...applicationToFields(choice.application), ...nut }
      : {
          threadLengthMm: canonicalNumber(choice.threadLengthMm),
          grade: choice.grade,
          ...asTexts({ endsCode: choice.endsCode }),
          ...nut,
        },
  );
}
