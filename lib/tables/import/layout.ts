import type { Misreading } from "../../quantities/measure";
import type { ColumnHeading } from "../column";
import { isForce } from "./file-units";
import { findHeader, isFigure, unknownHeader } from "./find-header";
import { type Grid, type GridRow, MAX_HEAD_ROWS, rawText } from "./grid";
import { type Meaning, settleLetters } from "./headers";
import { isOtherLength, type NotedUnit, notedUnits, withNotedUnit } from "./table-notes";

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
  /** The positions of the columns whose unreadable cells are left out with a warning. */
  lenient: number[];
  /** Titles and footnotes that speak of a unit of length. */
  lengthNotes: NotedUnit[];
  /** Columns that are left out for the unit that they state. */
  misread: { position: number; key: string; misreading: Misreading }[];
}

const CODE_LIKE = /^(?=.*\d)(?=.*\p{L})\S+$/u;

/** Keeps a loose meaning where it is the only one over codes, and no header names that column outright. */
function settleLoose(meanings: Meaning[][], rows: Grid): Meaning[][] {
  const sure = new Set(meanings.flat().flatMap(({ key, isLoose }) => (isLoose ? [] : key)));
  const holdsCodes = (position: number): boolean =>
    rows.filter(({ cells }) => CODE_LIKE.test(rawText(cells[position]).slice(0, 100))).length >= rows.length / 2;
  const fitting = meanings.flatMap(([first], position) =>
    first?.isLoose && !sure.has(first.key) && holdsCodes(position) ? position : [],
  );
  return meanings.map((options, position) =>
    options.filter(({ isLoose }) => !isLoose || (fitting.length === 1 && fitting[0] === position)),
  );
}

/** Of two columns with one meaning, that under a second name gives way, and so does one that repeats it in pounds. */
function settleRivals(meanings: Meaning[][]): Meaning[][] {
  const givesWay = ({ isSecond, unit }: Meaning): boolean => isSecond === true || unit === "lbf";
  const firsts = new Set(
    meanings.flatMap(([only, other]) => (only && !other && !only.misreading && !givesWay(only) ? only.key : [])),
  );
  return meanings.map((options) => options.filter((meaning) => !(givesWay(meaning) && firsts.has(meaning.key))));
}

/** `forceUnit` stands for the unit of those ratings whose header states none. */
export function detectLayout(grid: Grid, columns: readonly ColumnHeading[], forceUnit?: string): Layout {
  const { rows, headers, meanings } = findHeader(grid, columns) ?? unknownHeader(grid);
  const lastHeaderRow = rows.at(-1);
  const below = grid.slice(0, 4 * MAX_HEAD_ROWS).filter(({ line }) => line > (lastHeaderRow?.line ?? 0));
  const settled = settleRivals(settleLetters(headers, settleLoose(meanings, below)));
  const noted = notedUnits(grid, rows[0]?.line ?? 0);
  const width = grid.reduce((most, { cells }) => Math.max(most, cells.findLastIndex((cell) => cell !== "") + 1), 0);
  const found = Array.from({ length: width }, (_, index) => {
    const [meaning, other] = settled[index] ?? [];
    const column = columns.find(({ key }) => key === meaning?.key);
    if (!meaning || !column || other) return undefined;
    return withNotedUnit({ ...meaning, unit: meaning.unit ?? ((isForce(column) && forceUnit) || null) }, column, noted);
  });
  return {
    headerRows: rows,
    headers,
    firstLine: lastHeaderRow ? lastHeaderRow.line + 1 : (grid.find((row) => row.cells.some(isFigure))?.line ?? 1),
    columns: found.map((meaning) =>
      !meaning || meaning.misreading ? { key: null, unit: null } : { key: meaning.key, unit: meaning.unit },
    ),
    fixed: {},
    ambiguous: settled.flatMap((options, index) => (options.length > 1 ? [index] : [])),
    lenient: found.flatMap((meaning, position) => {
      const column = columns.find(({ key }) => key === meaning?.key);
      const isGuessed = column?.isDetail
        ? headers[position] !== column.key
        : meaning?.isSecond && column?.kind === "number";
      return isGuessed && !column?.required ? position : [];
    }),
    lengthNotes: noted.filter(({ spelling }) => isOtherLength(spelling)),
    misread: found.flatMap((meaning, position) =>
      meaning?.misreading ? { position, key: meaning.key, misreading: meaning.misreading } : [],
    ),
  };
}

export function mappedKeys({ columns, fixed }: Mapping): Set<string> {
  return new Set([...columns.flatMap(({ key }) => key ?? []), ...Object.keys(fixed)]);
}
