import { codeKey } from "@/lib/catalog/lookup";
import type { Locale } from "@/lib/i18n";
import { type DecimalMark, retyped, settleMark } from "@/lib/quantities/decimal-mark";
import { MAX_ROW_EDITS } from "@/lib/tables/grid";
import type { TableName } from "@/lib/tables/rows";
import { TABLES } from "@/lib/tables/tables";
import type { Cursor } from "./cursor";
import { type Line, newLineId, type Typed } from "./lines";

export type Pasting = { changes: { id: string; typed: Typed }[] } | { refused: "tooLong" | "tooWide" | "pastTheEnd" };

/**
 * Where a range from a spreadsheet goes. Rows that bring their own codes find their lines by code or become new ones,
 * so that a paste never renames a row by landing on it. Any other range fills the cells from the cursor on.
 */
export function placePasted(table: TableName, lines: Line[], cursor: Cursor, range: string[][]): Pasting {
  const { keyColumns } = TABLES[table];
  const columns = TABLES[table].columns.slice(cursor.column).map(({ key }) => key);
  if (range.length > MAX_ROW_EDITS) return { refused: "tooLong" };
  if (range.some((cells) => cells.slice(columns.length).some(Boolean))) return { refused: "tooWide" };
  const rows = range.map((cells): Typed =>
    Object.fromEntries(columns.slice(0, cells.length).map((key, index) => [key, cells[index] ?? ""])),
  );

  const isOneCell = range.length === 1 && range[0]?.length === 1;
  if (isOneCell || !keyColumns.every((key) => rows.some((typed) => key in typed))) {
    const changes = rows.flatMap((typed, index) => {
      const id = lines[cursor.line + index]?.id;
      return id === undefined ? [] : { id, typed };
    });
    return changes.length < rows.length ? { refused: "pastTheEnd" } : { changes };
  }

  const identity = (cells: Record<string, unknown>): string =>
    keyColumns.map((key) => codeKey(String(cells[key] ?? ""))).join("/");
  const free = new Map(lines.map(({ id, row, typed }) => [identity({ ...row?.cells, ...typed }), id]));
  const take = (key: string): string | undefined => {
    const id = free.get(key);
    free.delete(key);
    return id;
  };
  const filled = rows.filter((typed) => Object.values(typed).some(Boolean));
  return {
    changes: filled.map((typed) => ({ id: take(identity(typed)) ?? take(identity({})) ?? newLineId(), typed })),
  };
}

/**
 * A range with its figures as the page's language writes them, or the cell that makes it necessary to ask for the
 * range's decimal mark. One cell alone counts as typed.
 */
export function settlePasted(
  table: TableName,
  cursor: Cursor,
  range: string[][],
  locale: Locale,
  stated?: DecimalMark,
): { range: string[][] } | { doubtful: string } {
  const isNumeric = TABLES[table].columns.slice(cursor.column).map((column) => "range" in column);
  const { mark: shown, doubtful } = settleMark(range.flatMap((cells) => cells.filter((_, at) => isNumeric[at])));
  const mark = stated ?? shown;
  if (doubtful === undefined || range.flat().length === 1) return { range };
  if (!mark) return { doubtful };
  return { range: range.map((cells) => cells.map((cell, at) => (isNumeric[at] ? retyped(cell, mark, locale) : cell))) };
}
