export const MAX_FILE_MB = 10;
export const MAX_FILE_BYTES = MAX_FILE_MB * 2 ** 20;
export const MAX_ROWS = 20_000;
export const MAX_COLUMNS = 200;
/** How many rows of titles and headers may come before the data. */
export const MAX_HEAD_ROWS = 50;

/** A cell as the file has it: text, or in a workbook also a number or a date. An empty one is "". */
export type RawCell = string | number | Date;

export interface GridRow {
  /** The line or row number that an editor shows, from 1. */
  line: number;
  cells: RawCell[];
}

/** The rows of a file that hold anything. */
export type Grid = GridRow[];

export function rawText(cell: RawCell | undefined): string {
  return cell instanceof Date ? (cell.toJSON() ?? "").slice(0, 10) : String(cell ?? "");
}

export function filledCells({ cells }: GridRow): RawCell[] {
  return cells.filter((cell) => cell !== "");
}

/** A spreadsheet's name for a column: A for 0, AA for 26. */
export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}
