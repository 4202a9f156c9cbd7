import type { Locale } from "../i18n";
import type { Measure } from "../quantities/measure";
import { formatNumber } from "../quantities/numbers";
import { DEFAULT_UNITS, type Unit, type UnitPreferences, unitLabel, unitSize } from "../quantities/units";
import { inputTexts } from "./texts";

/** The values that a numeric input allows. Both ends belong to it unless it is `exclusive`. */
export interface Range extends Measure {
  min: number;
  max: number;
  unit?: Unit;
  exclusive?: boolean;
}

export function isInRange(value: unknown, { min, max, integer, exclusive }: Range): value is number {
  if (typeof value !== "number" || (integer && !Number.isInteger(value))) return false;
  return exclusive ? value > min && value < max : value >= min && value <= max;
}

/** For the API's description. */
export function jsonSchemaOf({ min, max, integer, exclusive }: Range): Record<string, string | number> {
  const ends: Record<string, number> = exclusive
    ? { exclusiveMinimum: min, exclusiveMaximum: max }
    : { minimum: min, maximum: max };
  return { type: integer ? "integer" : "number", ...ends };
}

const API_UNITS: UnitPreferences = { ...DEFAULT_UNITS, force: "N" };

/** Tells the user what to type. Converted ends are rounded inwards, so that each end shown is allowed. */
export function describeRange(range: Range, locale: Locale, units: UnitPreferences = API_UNITS): string {
  const unit = range.unit ?? "";
  const size = unitSize(unit, units);
  const end = (value: number, round: (value: number) => number): string => {
    const steps = Math.abs(value / size) < 1000 ? 1000 : 1;
    return formatNumber(size === 1 ? value : round((value / size) * steps) / steps, locale, 6);
  };
  const texts = inputTexts[locale];
  const write = range.exclusive ? texts.between : range.integer ? texts.wholeRange : texts.range;
  return write(end(range.min, Math.ceil), `${end(range.max, Math.floor)} ${unitLabel(unit, units)}`.trim());
}
