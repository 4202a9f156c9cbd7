import type { Locale } from "@/lib/i18n";
import { type Grid, MAX_COLUMNS, MAX_FILE_BYTES, MAX_ROWS } from "@/lib/tables/import/grid";
import { headerReader } from "@/lib/tables/import/headers";
import { detectLayout, mappedKeys } from "@/lib/tables/import/layout";
import { type ReadOptions, readTable, type ReadTable } from "@/lib/tables/import/read-table";
import { importFaultTexts } from "@/lib/tables/import/texts";
import type { TableName } from "@/lib/tables/rows";
import { TABLES } from "@/lib/tables/tables";
import { wordKey } from "@/lib/tables/words";
import { invalidField, Refusal } from "../request/refusal";
import { decodeText } from "./decode";
import { readCsv } from "./read-csv";
import { readXlsx } from "./read-xlsx";
import { overLimit } from "./refusals";

export interface FileOptions extends ReadOptions {
  table: TableName;
  sheet?: string;
}

const ZIP = "504b0304";
const OLD_OFFICE = "d0cf11e0";

/** The sheet that is named, or the only one that holds the table. */
function chooseSheet(sheets: Map<string, Grid>, { table, sheet }: FileOptions, locale: Locale): Grid {
  const t = importFaultTexts[locale];
  const listed = (entries: [string, Grid][]): string => entries.map(([name]) => `“${name}”`).join(", ");
  const filled = [...sheets].filter(([, grid]) => grid.length > 0);
  if (sheet) {
    const named = filled.find(([name]) => wordKey(name) === wordKey(sheet));
    if (!named) throw invalidField("sheet", t.noSuchSheet(listed(filled)));
    return named[1];
  }
  const { columns, keyColumns } = TABLES[table];
  const fitting = filled.filter(([, grid]) => {
    const keys = mappedKeys(detectLayout(grid, columns));
    return keyColumns.every((key) => keys.has(key));
  });
  if (fitting.length > 1) throw invalidField("sheet", t.manySheets(listed(fitting)));
  return (fitting[0] ?? filled[0])?.[1] ?? [];
}

async function readGrid(bytes: Buffer, options: FileOptions, locale: Locale): Promise<Grid> {
  const signature = bytes.toString("hex", 0, 4);
  if (signature === OLD_OFFICE) throw new Refusal("invalid", importFaultTexts[locale].oldWorkbook);
  if (signature === ZIP) return chooseSheet(await readXlsx(bytes, locale), options, locale);
  return readCsv(decodeText(bytes, locale), headerReader(TABLES[options.table].columns), locale);
}

/** Reads CSV, TSV or XLSX, told apart by content. Refuses a file that cannot be read at all; other faults are findings. */
export async function readTableFile(bytes: Buffer, options: FileOptions, locale: Locale): Promise<ReadTable> {
  if (bytes.length > MAX_FILE_BYTES) throw overLimit("bytes", locale);
  const grid = await readGrid(bytes, options, locale);
  if (grid.length === 0) throw new Refusal("invalid", importFaultTexts[locale].empty);
  if (grid.some(({ cells }) => cells.findLastIndex((cell) => cell !== "") >= MAX_COLUMNS))
    throw overLimit("columns", locale);
  if (grid.length > MAX_ROWS) {
    const { firstLine } = options.mapping ?? detectLayout(grid, TABLES[options.table].columns);
    if (grid.filter(({ line }) => line >= firstLine).length > MAX_ROWS) throw overLimit("rows", locale);
  }
  return readTable(grid, options.table, options);
}
