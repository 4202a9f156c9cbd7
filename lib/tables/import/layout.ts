import type { Misreading } from "../../quantities/measure";
import type { ColumnHeading } from "../column";
import { isForce } from "./file-units";
import { findHeader, isFigure, unknownHeader } from "./find-header";
import type { Grid, GridRow } from "./grid";
import { settleLetters } from "./headers";
import { notedUnits, withNotedUnit } from "./table-notes";

/** What the columns of a file are. It is found from the header, and an admin may state it instead. */
export interface Mapping {
  firstLine: number;
  /** By position in the file. A null key leaves the column out. */
  columns: { key: string | null; unit: string | null }[];
  /** By column key, a value for every row where the file has no such column. */
  fixed: Record<string, string>;
}

export interface Layout extends Mapping {
  /** The rows that head the table, if any does. */
  headerRows: GridRow[];
  headers: string[];
  /** The positions of headers with more than one meaning. */
  ambiguous: number[];
  /** Columns that are left out for the unit that they state. */
  misread: { position: number; key: string; misreading: Misreading }[];
}

/** `forceUnit` stands for the unit of those ratings whose header states none. */
export function detectLayout(grid: Grid, columns: readonly ColumnHeading[], forceUnit?: string): Layout {
  const { rows, headers, meanings } = findHeader(grid, columns) ?? unknownHeader(grid);
  const settled = settleLetters(headers, meanings);
  const noted = notedUnits(grid, rows[0]?.line ?? 0);
  const width = grid.reduce((most, { cells }) => Math.max(most, cells.findLastIndex((cell) => cell !== "") + 1), 0);
  const found = Array.from({ length: width }, (_, index) => {
    const [meaning, other] = settled[index] ?? [];
    const column = columns.find(({ key }) => key === meaning?.key);
    if (!meaning || !column || other) return undefined;
    return withNotedUnit({ ...meaning, unit: meaning.unit ?? ((isForce(column) && forceUnit) || null) }, column, noted);
  });
  const lastHeaderRow = rows.at(-1);
  return {
    headerRows: rows,
    headers,
    firstLine: lastHeaderRow ? lastHeaderRow.line + 1 : (grid.find((row) => row.cells.some(isFigure))?.line ?? 1),
    columns: found.map((meaning) =>
      !meaning || meaning.misreading ? { key: null, unit: null } : { key: meaning.key, unit: meaning.unit },
    ),
    fixed: {},
    ambiguous: settled.flatMap((options, index) => (options.length > 1 ? [index] : [])),
    misread: found.flatMap((meaning, position) =>
      meaning?.misreading ? { position, key: meaning.key, misreading: meaning.misreading } : [],
    ),
  };
}

export function mappedKeys({ columns, fixed }: Mapping): Set<string> {
  return new Set([...columns.flatMap(({ key }) => key ?? []), ...Object.keys(fixed)]);
}
