import { parseTypedNumber } from "../../quantities/numbers";
import type { ColumnHeading } from "../column";
import { findUnit, FORCE_UNITS, needsUnit } from "./file-units";
import { type Grid, type GridRow, MAX_HEAD_ROWS, type RawCell, rawText } from "./grid";
import { type HeaderReader, headerReader, type Meaning, settleLetters } from "./headers";

/** What the columns of a file are. It is found from the header, and an admin may state it instead. */
export interface Mapping {
  firstLine: number;
  /** By position in the file. A null key leaves the column out. */
  columns: { key: string | null; unit: string | null }[];
  /** By column key, a value for every row where the file has no such column. */
  fixed: Record<string, string>;
}

export interface Layout extends Mapping {
  /** The one or two rows that head the table; none if no header was recognized. */
  headerRows: GridRow[];
  headers: string[];
  /** The positions of headers with more than one meaning. */
  ambiguous: number[];
}

interface Reading {
  rows: GridRow[];
  headers: string[];
  meanings: Meaning[][];
}

const isFigure = (cell: RawCell): boolean => typeof cell !== "string" || parseTypedNumber(cell, "en") !== null;
const texts = ({ cells }: GridRow): string[] => cells.map((cell) => rawText(cell).replace(/\s+/g, " "));

/** A column counts, and its unit counts a little, so that a row of units joins the header above it. */
function score({ meanings }: Reading): number {
  return meanings.reduce((sum, [meaning]) => sum + (meaning ? 1 + (meaning.unit ? 0.1 : 0) : 0), 0);
}

function oneLine(row: GridRow, read: HeaderReader): Reading {
  const headers = texts(row);
  return { rows: [row], headers, meanings: headers.map(read) };
}

/** As printed catalogs head their tables: a merged title such as `Capacidade (kgf)` over the names of its columns. */
function twoLines(upper: GridRow, lower: GridRow, read: HeaderReader): Reading {
  const [above, below] = [texts(upper), texts(lower)];
  const reading: Reading = { rows: [upper, lower], headers: [], meanings: [] };
  let title = "";
  for (let index = 0; index < Math.max(above.length, below.length); index++) {
    const [own = "", name = ""] = [above[index], below[index]];
    title = own || title;
    const unit = findUnit(FORCE_UNITS, /\((.*)\)/.exec(title)?.[1] ?? "")?.name ?? "";
    const candidates = name ? [`${title} ${name}`, `${name} ${unit}`, name, own] : [own];
    reading.headers.push(`${own} ${name}`.trim());
    reading.meanings.push(candidates.map(read).find((meanings) => meanings.length > 0) ?? []);
  }
  return reading;
}

function findHeader(grid: Grid, columns: readonly ColumnHeading[]): Reading | undefined {
  const read = headerReader(columns);
  const head = grid.slice(0, MAX_HEAD_ROWS);
  const isWordy = (row: GridRow): boolean => !row.cells.some(isFigure) && row.cells.filter(Boolean).length > 1;
  const readings = [
    ...head.map((row) => oneLine(row, read)),
    ...head.flatMap((lower, index) => {
      const upper = head[index - 1];
      return upper && isWordy(upper) && isWordy(lower) ? [twoLines(upper, lower, read)] : [];
    }),
  ];
  return readings.filter((reading) => score(reading) >= 2).sort((a, b) => score(b) - score(a))[0];
}

/** `forceUnit` stands for the unit of those ratings whose header states none. */
export function detectLayout(grid: Grid, columns: readonly ColumnHeading[], forceUnit?: string): Layout {
  const { rows, headers, meanings } = findHeader(grid, columns) ?? { rows: [], headers: [], meanings: [] };
  const settled = settleLetters(headers, meanings);
  const forces = new Set(columns.filter(needsUnit).map(({ key }) => key));
  const width = grid.reduce((most, { cells }) => Math.max(most, cells.findLastIndex((cell) => cell !== "") + 1), 0);
  const lastHeaderRow = rows.at(-1);
  return {
    headerRows: rows,
    headers,
    firstLine: lastHeaderRow ? lastHeaderRow.line + 1 : (grid.find((row) => row.cells.some(isFigure))?.line ?? 1),
    columns: Array.from({ length: width }, (_, index) => {
      const [meaning, other] = settled[index] ?? [];
      if (!meaning || other) return { key: null, unit: null };
      return { key: meaning.key, unit: meaning.unit ?? ((forces.has(meaning.key) && forceUnit) || null) };
    }),
    fixed: {},
    ambiguous: settled.flatMap((options, index) => (options.length > 1 ? [index] : [])),
  };
}

export function mappedKeys({ columns, fixed }: Mapping): Set<string> {
  return new Set([...columns.flatMap(({ key }) => key ?? []), ...Object.keys(fixed)]);
}
