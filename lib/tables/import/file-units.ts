import { type Measure, type Misreading, ownUnit, unitNamed, type WrittenUnit } from "../../quantities/measure";
import { measureOfColumn } from "../cells";
import type { ColumnHeading } from "../column";

export const FORCE_UNITS = ["N", "kgf", "kN", "daN", "lbf"];

/** The units on offer when a column is mapped by hand. A file may state any other that the reader of quantities knows. */
const OFFERED: Partial<Record<string, string[]>> = {
  force: FORCE_UNITS,
  mm: ["mm", "µm", "cm", "m", "in"],
  "N/µm": ["N/µm", "kgf/µm", "daN/µm", "kN/mm", "lbf/in"],
  "°C": ["°C", "°F"],
};

/** The column's own unit comes first. None for a column of texts or of plain numbers. */
export function unitsOf(column: ColumnHeading): string[] {
  const measure = measureOfColumn(column);
  return measure?.unit ? (OFFERED[measure.unit] ?? [ownUnit(measure).name]) : [];
}

export function isForce(column: ColumnHeading): boolean {
  return measureOfColumn(column)?.unit === "force";
}

/** Catalogs rate in N and in kgf alike. */
export function needsUnit(column: ColumnHeading): boolean {
  return isForce(column) || column.hasNoUsualUnit === true;
}

/** `R$/m` is just reais in a column that is by the metre, and so is `R$/un` in any other. */
export function withoutPer({ kind, key }: ColumnHeading, text: string): string {
  if (kind !== "money") return text;
  return text.replace(
    key.endsWith("_per_m") ? /\s*\/\s*(?:m|mt|metro)\b/i : /\s*\/\s*(?:un|pc|pç|peça)(?!\p{L})/iu,
    "",
  );
}

export function unitFor(column: ColumnHeading, spelling: string): WrittenUnit | Misreading {
  const measure: Measure = measureOfColumn(column) ?? {};
  return unitNamed(withoutPer(column, spelling), measure);
}
