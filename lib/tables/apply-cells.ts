import type { FieldErrors } from "../input";
import { inputTexts } from "../input/texts";
import type { Display } from "../quantities/units";
import { formatCell, parseCell } from "./cells";
import type { Rows, TableName } from "./rows";
import { TABLES } from "./tables";

/** Lays typed cells, by column key, over a row or over a new one. The other cells keep their values. */
export function applyCells<Name extends TableName>(
  name: Name,
  before: Rows[Name] | null,
  typed: Record<string, string>,
  display: Display,
): { row: Rows[Name] } | { errors: FieldErrors } {
  const { columns, blank } = TABLES[name];
  const unknown = Object.keys(typed).filter((key) => !columns.some((column) => column.key === key));
  const errors = new Map(unknown.map((key) => [key, inputTexts[display.locale].unknownKey(key)]));
  let row = before ?? blank;
  for (const column of columns) {
    const text = typed[column.key] ?? (before === null && column.required ? "" : undefined);
    // A rating shown in kgf is rounded, so sending back what was shown must not change it.
    if (text === undefined || (before && text === formatCell(column, column.read(before), display))) continue;
    const parsed = parseCell(column, text, display);
    if ("fault" in parsed) errors.set(column.key, parsed.fault[display.locale]);
    else row = column.write(row, parsed.cell);
  }
  return errors.size > 0 ? { errors: Object.fromEntries(errors) } : { row };
}
