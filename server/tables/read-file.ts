import type { Locale } from "@/lib/i18n";
import { MAX_COLUMNS, MAX_FILE_BYTES, MAX_ROWS } from "@/lib/tables/import/grid";
import { headerReader } from "@/lib/tables/import/headers";
import { detectLayout } from "@/lib/tables/import/layout";
import { type ReadOptions, readTable, type ReadTable } from "@/lib/tables/import/read-table";
import { importFaultTexts } from "@/lib/tables/import/texts";
import type { TableName } from "@/lib/tables/rows";
import { importedColumns, TABLES } from "@/lib/tables/tables";
import { type OnProgress, paced } from "../catalog/pace";
import { Refusal } from "../request/refusal";
import { chooseSheet, type OpenedFile, type Sought } from "./choose-sheet";
import { decodeText } from "./decode";
import { readCsv } from "./read-csv";
import { notATable, overLimit } from "./refusals";
import { readWorkbook } from "./workbook/pool";

export interface FileOptions extends ReadOptions {
  table: TableName;
  sheet?: string;
}
type OpenOptions = Pick<FileOptions, "sheet" | "mapping">;

const ZIP = "504b0304";
const OLD_OFFICE = "d0cf11e0";
/** What many ERPs export under the name of an Excel file. */
const MARKUP = /^\s*(?=<)[^]*?<(?:table|(?:\w+:)?Workbook)[\s>]/i;

const ACCENTS = { acute: "\u0301", grave: "\u0300", circ: "\u0302", tilde: "\u0303", uml: "\u0308", cedil: "\u0327" };

/** SheetJS decodes only the entities of the markup's own signs. */
function withAccents(markup: string): string {
  return markup
    .replace(/&([a-z])(acute|grave|circ|tilde|uml|cedil);/gi, (entity, letter: string, name: keyof typeof ACCENTS) =>
      name in ACCENTS ? (letter + ACCENTS[name]).normalize() : entity,
    )
    .replace(/&#(1[6-9]\d|2\d\d);/g, (_, code: string) => String.fromCharCode(Number(code)));
}

async function openByContent(
  bytes: Buffer,
  sought: Sought,
  { sheet }: OpenOptions,
  locale: Locale,
): Promise<OpenedFile> {
  const signature = bytes.toString("hex", 0, 4);
  const text = signature === ZIP || signature === OLD_OFFICE ? undefined : decodeText(bytes, locale);
  if (text !== undefined && !MARKUP.test(text)) {
    return { grid: await readCsv(text, headerReader(sought.columns), locale), findings: [] };
  }
  const sheets = await readWorkbook(text === undefined ? bytes : withAccents(text.trimStart()), locale);
  if (sheets) return chooseSheet(sheets, sought, sheet, locale);
  throw signature === OLD_OFFICE ? new Refusal("invalid", importFaultTexts[locale].lockedWorkbook) : notATable(locale);
}

/** The rows of any table in CSV, TSV, XLSX, ODS or XLS, told apart by content. Refuses a file that cannot be read. */
export async function openFile(
  bytes: Buffer,
  sought: Sought,
  options: OpenOptions,
  locale: Locale,
): Promise<OpenedFile> {
  if (bytes.length > MAX_FILE_BYTES) throw overLimit("bytes", locale);
  const file = await openByContent(bytes, sought, options, locale);
  const { grid } = file;
  if (grid.length === 0) throw new Refusal("invalid", importFaultTexts[locale].empty);
  if (grid.some(({ cells }) => cells.findLastIndex((cell) => cell !== "") >= MAX_COLUMNS))
    throw overLimit("columns", locale);
  if (grid.length > MAX_ROWS) {
    const { firstLine } = options.mapping ?? detectLayout(grid, sought.columns);
    if (grid.filter(({ line }) => line >= firstLine).length > MAX_ROWS) throw overLimit("rows", locale);
  }
  return file;
}

export function openTableFile(bytes: Buffer, options: FileOptions, locale: Locale): Promise<OpenedFile> {
  const sought = { columns: importedColumns(options.table), keyColumns: TABLES[options.table].keyColumns };
  return openFile(bytes, sought, options, locale);
}

export async function readOpened(
  { grid, findings }: OpenedFile,
  options: FileOptions,
  onProgress?: OnProgress,
): Promise<ReadTable> {
  const read = await paced(readTable(grid, options.table, options), onProgress);
  return { ...read, findings: [...findings, ...read.findings] };
}

/** Faults that leave the file readable are findings. */
export async function readTableFile(bytes: Buffer, options: FileOptions, locale: Locale): Promise<ReadTable> {
  return readOpened(await openTableFile(bytes, options, locale), options);
}
