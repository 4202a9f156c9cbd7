import { type Locale, LOCALES } from "../../i18n";
import { parseTypedNumber } from "../../quantities/numbers";
import { isEmptyText } from "../cells";
import { mapInSteps, type Steps, uncounted } from "../steps";
import { type FileFinding, fileError, fileWarning } from "./fault";
import { filledCells, type Grid, type GridRow, type RawCell, rawText } from "./grid";
import type { Layout } from "./layout";

const SUM = String.raw`(?:sub[ -]?)?tota(?:l|is|ls)|grand total|valor total|soma|somat[oó]ri[ao]|sum|m[ée]dia|average|contagem`;
/** `Total`, `Total geral:`, `Total 4 itens`, and the `OBR Total` of a spreadsheet's subtotals. Not `TOTAL 1605`. */
const TOTAL = new RegExp(
  String.raw`^[\W_]*(?:${SUM})(?:[\W_]*$|\s*[:(=]|\s+(?:\d+\s+)?\p{L}+(?![\p{L}\d]))|\s(?:sub)?total$|^\d+\s(?:registros|itens|linhas|produtos|records|items|rows)\b`,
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

function figureIn(cell: RawCell | undefined, locale: Locale): number | undefined {
  if (typeof cell === "string") return parseTypedNumber(cell.replace(/^R\$\s*/, ""), locale)?.value;
  return typeof cell === "number" ? cell : cell instanceof Date ? undefined : cell?.value;
}

/** A row with no word in it, not even a code, and a figure that is the sum of those above. */
function isBareSum({ cells }: GridRow, keyPosition: number, above: Grid): boolean {
  if (above.length < 2 || cells[keyPosition] !== "") return false;
  const filled = cells.flatMap((cell, position) => (cell === "" ? [] : position));
  return LOCALES.some((locale) => {
    const isSum = (position: number): boolean => {
      const sum = above.reduce((total, row) => total + (figureIn(row.cells[position], locale) ?? 0), 0);
      return sum > 0 && Math.abs(sum - (figureIn(cells[position], locale) ?? 0)) < 0.01;
    };
    return filled.every((position) => figureIn(cells[position], locale) !== undefined) && filled.some(isSum);
  });
}

const RULE = /^[\p{Pd}−=_:+\s]*$/u;

/** Holds nothing but dashes and rules, and units that the columns have anyway. */
function saysNothing({ cells }: GridRow, columns: Layout["columns"]): boolean {
  return cells.every((cell, position) => RULE.test(rawText(cell)) || cell === (columns[position]?.unit ?? "mm"));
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
  const leaveOut = (row: GridRow, rule: "totalRow" | "skippedRow"): void => {
    const shown = joined(row).replaceAll("\t", " ").slice(0, 60);
    findings.push(fileWarning(rule, { line: row.line }, (t) => t[rule](shown)));
  };
  const sort = (row: GridRow): void => {
    if (row.line < firstLine || headers.has(joined(row)) || saysNothing(row, columns)) return;
    if (keyPosition >= 0 && isTotal(row, keyPosition)) leaveOut(row, "totalRow");
    else if (isRemark(row, isWide) && (isWide || keyPosition >= 0)) leaveOut(row, "skippedRow");
    else rows.push(row);
  };
  yield* uncounted(mapInSteps("reading", grid, sort));
  const last = rows.at(-1);
  if (last && isBareSum(last, keyPosition, rows.slice(0, -1))) {
    leaveOut(last, "totalRow");
    rows.pop();
  }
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
