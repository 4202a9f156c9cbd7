import { type CellObject, type Range, read, type WorkSheet } from "@e965/xlsx";
import type { Locale } from "@/lib/i18n";
import { type GridRow, LAST_ROW, MAX_COLUMNS, type RawCell, type Sheet } from "@/lib/tables/import/grid";
import { overLimit } from "../refusals";
import { checkedArchive } from "./archive";
import { toRawCell } from "./cell";
import type { Hidden } from "./ods";

/** Merges cannot overlap, so more than a whole sheet of them is a damaged file. */
const MOST_MERGED = LAST_ROW * MAX_COLUMNS;
/** SheetJS fills in every cell of a span in HTML or XML, however many there are. */
const SPAN = /(col|row)span\s*=\s*["']?(\d+)|Merge(Across|Down)\s*=\s*["'](\d+)/gi;

const area = ({ s: first, e: last }: Range): number =>
  Math.max(0, Math.min(last.r, LAST_ROW) - first.r + 1) * Math.max(0, Math.min(last.c, MAX_COLUMNS) - first.c + 1);

function checkSpans(markup: string, locale: Locale): void {
  for (const [, html, htmlCount, xml, xmlCount] of markup.matchAll(SPAN)) {
    const isAcross = /col|across/i.test(html ?? xml ?? "");
    if (Number(htmlCount ?? xmlCount) > (isAcross ? MAX_COLUMNS : LAST_ROW))
      throw overLimit(isAcross ? "columns" : "rows", locale);
  }
}

/** The rows that hold anything, by their index. */
function filledRows(sheet: WorkSheet, isOds: boolean, locale: Locale): Map<number, GridRow> {
  const rows = new Map<number, GridRow>();
  (sheet["!data"] as (CellObject[] | undefined)[] | undefined)?.forEach((stored, index) => {
    const cells: RawCell[] = [];
    stored?.forEach((cell, position) => {
      const raw = toRawCell(cell, isOds);
      if (raw === "") return;
      if (position >= MAX_COLUMNS) throw overLimit("columns", locale);
      if (index >= LAST_ROW) throw overLimit("rows", locale);
      cells[position] = raw;
    });
    if (cells.length > 0) rows.set(index, { line: index + 1, cells });
  });
  const width = [...rows.values()].reduce((most, { cells }) => Math.max(most, cells.length), 0);
  for (const row of rows.values())
    row.cells = Array.from({ length: width }, (_, position) => row.cells[position] ?? "");
  return rows;
}

/**
 * A merged cell counts wherever it lies. It makes no row or column that holds nothing else, as those are only there
 * for the layout, and a title that starts a row and has it to itself stays one cell.
 */
function spreadMerges(rows: Map<number, GridRow>, merges: Range[]): void {
  const covered = merges.map(({ s: first, e: last }) => {
    const row = rows.get(first.r);
    const value = row?.cells[first.c] ?? "";
    const places: [GridRow, number][] = [];
    for (let r = first.r; r <= Math.min(last.r, LAST_ROW); r++) {
      const each = rows.get(r);
      for (let c = first.c; each && c <= Math.min(last.c, each.cells.length - 1); c++) {
        if (each !== row || c !== first.c) places.push([each, c]);
      }
    }
    // LibreOffice keeps, unseen, what the covered cells held before.
    for (const [each, c] of places) each.cells[c] = "";
    if (row && last.c > first.c) row.hasSpans = true;
    return { row, value, first, places };
  });
  const counts = new Map([...rows.values()].map((row) => [row, row.cells.filter((cell) => cell !== "").length]));
  const used = new Set<number>();
  for (const { cells } of rows.values()) cells.forEach((cell, position) => cell !== "" && used.add(position));
  const leftmost = Math.min(...used);
  for (const { row, value, first, places } of covered) {
    const isTitle = row && counts.get(row) === 1 && first.c <= leftmost;
    for (const [each, c] of places) {
      if (counts.get(each) && used.has(c) && !(isTitle && c > first.c)) each.cells[c] = value;
    }
  }
}

function hiddenIn(sheet: WorkSheet, isHidden: boolean): Hidden {
  const indexes = (all: ({ hidden?: boolean; hpt?: number; width?: number } | undefined)[] = []): Set<number> =>
    new Set(all.flatMap((each, index) => (each?.hidden || each?.hpt === 0 || each?.width === 0 ? index : [])));
  return { sheet: isHidden, rows: indexes(sheet["!rows"]), columns: indexes(sheet["!cols"]) };
}

function asSeen(name: string, rows: GridRow[], hidden: Hidden): Sheet {
  const hiddenColumns = [...hidden.columns].filter((c) => rows.some(({ cells }) => (cells[c] ?? "") !== ""));
  const hiddenLines = rows.map(({ line }) => line).filter((line) => hidden.rows.has(line - 1));
  for (const { cells } of rows) for (const c of hiddenColumns) cells[c] = "";
  const grid = rows.filter(({ line, cells }) => !hidden.rows.has(line - 1) && cells.some((cell) => cell !== ""));
  return { name, grid, isHidden: hidden.sheet, hiddenLines, hiddenColumns };
}

/** The sheets of an XLSX, ODS or XLS file, or of a text in HTML or XML, as a spreadsheet shows them. */
export function readSheets(file: Uint8Array | string, locale: Locale): Sheet[] {
  if (typeof file === "string") checkSpans(file, locale);
  const isZip = typeof file !== "string" && file[0] === 0x50;
  const { bytes, ods } = isZip ? checkedArchive(Buffer.from(file), locale) : { bytes: file, ods: undefined };
  // `cellStyles` brings the hidden rows and columns, and `raw` leaves the numbers in HTML as texts.
  const options = {
    dense: true,
    nodim: true,
    raw: true,
    cellNF: true,
    cellStyles: true,
    cellHTML: false,
    cellFormula: false,
    sheetStubs: false,
  };
  const book =
    typeof bytes === "string" ? read(bytes, { ...options, type: "string" }) : read(Buffer.from(bytes), options);
  return book.SheetNames.map((name, index) => {
    const sheet = book.Sheets[name];
    if (!sheet) throw new Error(`The sheet ${name} is damaged`);
    const rows = filledRows(sheet, ods !== undefined, locale);
    const merges = sheet["!merges"] ?? [];
    if (merges.reduce((cells, merge) => cells + area(merge), 0) > MOST_MERGED) throw overLimit("unpackedBytes", locale);
    spreadMerges(rows, merges);
    const hidden = ods?.[index] ?? hiddenIn(sheet, Boolean(book.Workbook?.Sheets?.[index]?.Hidden));
    return asSeen(name, [...rows.values()], hidden);
  });
}
