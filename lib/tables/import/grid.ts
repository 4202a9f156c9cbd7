export const MAX_FILE_MB = 10;
export const MAX_FILE_BYTES = MAX_FILE_MB * 2 ** 20;
export const MAX_ROWS = 20_000;
export const MAX_COLUMNS = 200;
/** How many rows of titles and headers may come before the data. */
export const MAX_HEAD_ROWS = 50;
/** Of a sheet. It leaves room for an empty row after each full one. */
export const LAST_ROW = 2 * MAX_ROWS + MAX_HEAD_ROWS;

/** A workbook's number with its format: 805 shown as `0805`, or 200 as `US$ 200.00`, whose unit is `US$`. */
export interface FormattedNumber {
  value: number;
  shown: string;
  unit: string;
}

/** A cell as the file has it: text, or in a workbook also a number or a date. An empty one is "". */
export type RawCell = string | number | Date | FormattedNumber;

export interface GridRow {
  /** The line or row number that an editor shows, from 1. */
  line: number;
  cells: RawCell[];
  /** It has cells merged across columns, so an empty cell is not under the title to its left. */
  hasSpans?: boolean;
}

/** The rows of a file that hold anything. */
export type Grid = GridRow[];

/** What a spreadsheet shows of a sheet, and what it hides of the rows and columns that hold anything. */
export interface Sheet {
  name: string;
  grid: Grid;
  isHidden: boolean;
  hiddenLines: number[];
  hiddenColumns: number[];
}

export function rawText(cell: RawCell | undefined): string {
  if (cell instanceof Date) return (cell.toJSON() ?? "").slice(0, 10);
  return typeof cell === "object" ? cell.shown : String(cell ?? "");
}

export function filledCells({ cells }: GridRow): RawCell[] {
  return cells.filter((cell) => cell !== "");
}

/** A spreadsheet's name for a column: A for 0, AA for 26. */
export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}
