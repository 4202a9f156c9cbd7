import { isEmptyText } from "../cells";
import { mapInSteps, type Steps, uncounted } from "../steps";
import { type FileFinding, fileError, fileWarning } from "./fault";
import { filledCells, type Grid, type GridRow, rawText } from "./grid";
import type { Layout } from "./layout";

const SUM = String.raw`(?:sub[ -]?)?tota(?:l|is|ls)|grand total|valor total|soma|somat[oó]ri[ao]|sum|m[ée]dia|average|contagem`;
/** `Total`, `Total geral:`, `Total 4 itens`, and the `OBR Total` of a spreadsheet's subtotals. Not `TOTAL 1605`. */
const TOTAL = new RegExp(
  String.raw`^[\W_]*(?:${SUM})(?:[\W_]*$|\s*[:(=]|\s+(?:\d+\s+)?\p{L}+(?![\p{L}\d]))|\s(?:sub)?total$`,
  "iu",
);

/** A footnote or a section's title: a lone text that cannot be a code. In a narrow table, a code often stands alone. */
function isRemark(row: GridRow, isWide: boolean): boolean {
  const [cell, other] = filledCells(row);
  // The price list's name for a shaft ends in its size.
  if (typeof cell !== "string" || other !== undefined || /^[^:*#]+ [\d.]+x[\d.]+$/.test(cell)) return false;
  return /^[*#]|\p{L}{2}.*\s.*\s|:\s/u.test(cell.slice(0, 200)) || (isWide && !/\d/.test(cell));
}

/** The word stands where the code would, or anywhere in a row without one. */
function isTotal({ cells }: GridRow, keyPosition: number): boolean {
  const code = rawText(cells[keyPosition]);
  return (isEmptyText(code) ? cells.map(rawText) : [code]).some((text) => TOTAL.test(text.slice(0, 200)));
}

/** Holds nothing but dashes, and units that the columns have anyway. */
function saysNothing({ cells }: GridRow, columns: Layout["columns"]): boolean {
  return cells.every((cell, position) => isEmptyText(rawText(cell)) || cell === (columns[position]?.unit ?? "mm"));
}

/** The rows that hold data, without repeated headers, remarks and totals. */
export function* dataRows(
  grid: Grid,
  { firstLine, headerRows, columns }: Layout,
): Steps<{ rows: Grid; findings: FileFinding[] }> {
  const joined = (row: GridRow): string => filledCells(row).map(rawText).join("\t");
  const headers = new Set(headerRows.map(joined));
  const isWide = columns.filter(({ key }) => key !== null).length > 2;
  const keyPosition = columns.findIndex(({ key }) => key === "code" || key === "fixed_unit");
  const rows: Grid = [];
  const findings: FileFinding[] = [];
  const sort = (row: GridRow): void => {
    const { line } = row;
    const text = joined(row);
    if (line < firstLine || headers.has(text) || saysNothing(row, columns)) return;
    const shown = text.replaceAll("\t", " ").slice(0, 60);
    if (keyPosition >= 0 && isTotal(row, keyPosition))
      findings.push(fileWarning("totalRow", { line }, (t) => t.totalRow(shown)));
    else if (isRemark(row, isWide) && (isWide || keyPosition >= 0))
      findings.push(fileWarning("skippedRow", { line }, (t) => t.skippedRow(shown)));
    else rows.push(row);
  };
  yield* uncounted(mapInSteps("reading", grid, sort));
  return { rows, findings };
}

/**
 * A stray delimiter moves every later value into the wrong column, and a cut row empties its last ones.
 * Where the columns were mapped by hand, the header may be too short for all rows alike.
 */
export function misshapenRows(rows: Grid, { headerRows, columns }: Layout, mappedByHand: boolean): FileFinding[] {
  const lastRead = columns.findLastIndex(({ key }) => key !== null);
  const shortest = rows.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const width = Math.max(lastRead + 1, mappedByHand ? shortest : 0, ...headerRows.map(({ cells }) => cells.length));
  return rows.flatMap(({ line, cells }) => {
    if (cells.length <= lastRead) return [fileWarning("shortRow", { line }, (t) => t.shortRow(cells.length, width))];
    const spills = cells.slice(width).some((cell) => rawText(cell) !== "") || cells.length > Math.max(width, shortest);
    return spills && headerRows.length > 0
      ? [fileError("longRow", { line, position: width }, (t) => t.longRow(cells.length, width))]
      : [];
  });
}
