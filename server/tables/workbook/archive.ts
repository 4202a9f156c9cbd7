import { Unzip, UnzipInflate, zipSync } from "fflate";
import type { Locale } from "@/lib/i18n";
import { MAX_COLUMNS, MAX_FILE_BYTES, LAST_ROW } from "@/lib/tables/import/grid";
import { overLimit } from "../refusals";
import { type Hidden, hiddenInOds } from "./ods";

const MAX_RATIO = 100;
/** Any small file may unpack to this much, whatever its ratio. */
const FREE_BYTES = 2 ** 20;
const MAX_PARTS = 1000;
const CHUNK_BYTES = 4096;

/** Counts the bytes as they come out, since the sizes that an archive declares may be false. */
function unpack(bytes: Buffer, locale: Locale): Map<string, Buffer> {
  const limit = Math.min(MAX_FILE_BYTES, Math.max(FREE_BYTES, bytes.length * MAX_RATIO));
  const parts = new Map<string, Uint8Array[]>();
  let total = 0;
  const archive = new Unzip((part) => {
    const chunks: Uint8Array[] = [];
    parts.set(part.name, chunks);
    part.ondata = (error, chunk) => {
      if (error) throw error;
      total += chunk.length;
      chunks.push(chunk);
    };
    part.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    archive.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
    if (total > limit || parts.size > MAX_PARTS) throw overLimit("unpackedBytes", locale);
  }
  return new Map([...parts].map(([name, chunks]) => [name, Buffer.concat(chunks)]));
}

const EMPTY_CELL = /<(?:\w+:)?c\s[^<>]*\/>/g;
const EMPTY_ROW = /<((?:\w+:)?row)\s[^<>]*(?:\/>|>\s*<\/\1>)/g;
const ERROR_TYPE = /(<(?:\w+:)?c\s[^<>]*\bt=["'])e(?=["'])/g;
const UNCOMPUTED = /<c (r="\w+")[^<>]*><f>[^<]*<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g;
// The reader makes an entry for every cell under a link, and for every column that is given a width.
const LINK = /<(?:\w+:)?hyperlink\s[^<>]*>/g;
const FAR_COLUMN = /(?<=\s(?:min|max)=["'])\d{4,}/g;
const ADDRESS = /\sr\s*=\s*["']([^"'\d]*)([^"']*)["']/g;

/** A formula's error, or one never computed, must not pass for an empty cell, which would erase a value. */
function exposeErrors(sheet: string): string {
  return sheet
    .replace(ERROR_TYPE, "$1str")
    .replace(UNCOMPUTED, (cell, address) =>
      cell.includes('t="str"') ? cell : `<c ${address} t="str"><v>#FORMULA?</v></c>`,
    );
}

/** A tiny file with a far cell would take long to walk. */
function cellsSpanned(sheet: string, locale: Locale): number {
  let [rows, columns] = [0, 0];
  for (const [, letters = "", row] of sheet.matchAll(ADDRESS)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + Math.abs(letter.charCodeAt(0) - 64), 0),
    );
  }
  if (!(rows <= LAST_ROW)) throw overLimit("rows", locale);
  if (columns > MAX_COLUMNS) throw overLimit("columns", locale);
  return rows * columns;
}

/** An XLSX or ODS file that is within the limits, packed anew so that the reader sees only what was counted. */
export function checkedArchive(bytes: Buffer, locale: Locale): { bytes: Uint8Array; ods?: Hidden[] } {
  const parts = unpack(bytes, locale);
  let cells = 0;
  for (const [name, content] of parts) {
    if (!content.includes("sheetData")) continue;
    const sheet = content.toString().replace(EMPTY_CELL, "").replace(EMPTY_ROW, "");
    cells += cellsSpanned(sheet, locale);
    if (cells > LAST_ROW * MAX_COLUMNS) throw overLimit("unpackedBytes", locale);
    parts.set(name, Buffer.from(exposeErrors(sheet).replace(LINK, "").replace(FAR_COLUMN, "999")));
  }
  const content = parts.get("content.xml");
  return {
    ods: content && hiddenInOds(content.toString(), locale),
    bytes: zipSync(Object.fromEntries(parts), { level: 0 }),
  };
}
