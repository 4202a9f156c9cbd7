import { isEmptyText } from "../cells";
import { type FileFinding, fileError, fileWarning } from "./fault";
import { filledCells, type Grid, type GridRow, rawText } from "./grid";
import type { Layout } from "./layout";

/** A footnote or a section's title: a lone text that cannot be a code. */
function isRemark(row: GridRow): boolean {
  const [cell, other] = filledCells(row);
  if (typeof cell !== "string" || other !== undefined) return false;
  return /^[*#]|\p{L}{2}.*\s.*\s|:\s/u.test(cell.slice(0, 200)) || !/\d/.test(cell);
}

/** Holds nothing but dashes, and units that the columns have anyway. */
function saysNothing({ cells }: GridRow, columns: Layout["columns"]): boolean {
  return cells.every((cell, position) => isEmptyText(rawText(cell)) || cell === (columns[position]?.unit ?? "mm"));
}

/** The rows that hold data, without repeated headers and remarks. */
export function dataRows(
  grid: Grid,
  { firstLine, headerRows, columns }: Layout,
): { rows: Grid; findings: FileFinding[] } {
  const joined = (row: GridRow): string => filledCells(row).join("\t");
  const headers = new Set(headerRows.map(joined));
  const isWide = columns.filter(({ key }) => key !== null).length > 2;
  const findings: FileFinding[] = [];
  const rows = grid.filter((row) => {
    if (row.line < firstLine || headers.has(joined(row)) || saysNothing(row, columns)) return false;
    if (!isWide || !isRemark(row)) return true;
    findings.push(fileWarning("skippedRow", { line: row.line }, (t) => t.skippedRow(joined(row).slice(0, 60))));
    return false;
  });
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
