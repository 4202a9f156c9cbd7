import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { CsvError, parse } from "csv-parse";
import type { Locale } from "@/lib/i18n";
import { cleanText } from "@/lib/tables/cells";
import { type Grid, MAX_HEAD_ROWS, MAX_ROWS } from "@/lib/tables/import/grid";
import type { HeaderReader } from "@/lib/tables/import/headers";
import { importFaultTexts } from "@/lib/tables/import/texts";
import { Refusal } from "../request/refusal";
import { overLimit } from "./refusals";

const DELIMITERS = ["\t", ";", ",", "|"];
const MAX_LINE_LENGTH = 32_000;
const CHUNK_BYTES = 16_384;
/** How programs keep a spreadsheet from dropping a code's zeros: `="0805"`. */
const TEXT_FORMULA = /^="([^"]*)"$/;
const BLANK_LINE = /^[^\S\n]*(?:(?:[;,|]|"")[^\S\n]*)*$/gm;

/** The delimiter under which some line reads best as a header, or else the one that most lines have. */
function delimiterOf(text: string, readHeader: HeaderReader): string {
  const declared = /^"?sep=(.)"?$/im.exec(text.slice(0, 8))?.[1];
  if (declared) return declared;
  const lines = text.trimStart().split(/\n+/, MAX_HEAD_ROWS);
  const merits = DELIMITERS.map((delimiter) => {
    const split = lines.filter((line) => line.includes(delimiter)).map((line) => line.split(delimiter, 60));
    const named = Math.max(0, ...split.map((cells) => cells.filter((cell) => readHeader(cell).length > 0).length));
    return (named > 1 ? named * MAX_HEAD_ROWS : 0) + split.length;
  });
  return DELIMITERS[merits.indexOf(Math.max(...merits))] ?? ",";
}

function hasLongLine(text: string): boolean {
  for (let start = 0; start + MAX_LINE_LENGTH < text.length;) {
    const end = text.lastIndexOf("\n", start + MAX_LINE_LENGTH);
    if (end < start) return true;
    start = end + 1;
  }
  return false;
}

async function* inChunks(text: string): AsyncIterable<Buffer> {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    // Other requests are served in between.
    if (at > 0) await setImmediate();
    yield bytes.subarray(at, at + CHUNK_BYTES);
  }
}

/** A stray quote that meets another makes one cell of a row's end and the next one's start. */
function hasSwallowedRow(record: string[], delimiter: string, isSpaced: boolean): boolean {
  // In prose a space follows the delimiter.
  const cutsIn = (line = ""): number =>
    line.split(delimiter).filter((rest, at) => at > 0 && (isSpaced || !rest.startsWith(" "))).length;
  return record.some((field, at) => {
    if (record.length === 1 || !field.includes("\n")) return false;
    const lines = field.split("\n");
    return cutsIn(lines[0]) === record.length - 1 - at && cutsIn(lines.at(-1)) === at;
  });
}

/** Reads delimited text, and stops at the first row past the limit. */
export async function readCsv(content: string, readHeader: HeaderReader, locale: Locale): Promise<Grid> {
  if (hasLongLine(content)) throw overLimit("columns", locale);
  const text = content.replace(BLANK_LINE, "");
  const delimiter = delimiterOf(text, readHeader);
  const isSpaced = text[text.indexOf(delimiter) + 1] === " ";
  const grid: Grid = [];
  let [records, lastLine] = [0, 0];
  try {
    const parser = parse({
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      trim: delimiter !== "\t",
      on_record: (record: string[], { lines }) => {
        if (++records > MAX_ROWS + MAX_HEAD_ROWS) throw overLimit("rows", locale);
        lastLine = lines;
        const cells = record.map((field) => cleanText(field.replace(TEXT_FORMULA, "$1")));
        const line = lines - record.join("").split("\n").length + 1;
        if (hasSwallowedRow(record, delimiter, isSpaced))
          throw new Refusal("invalid", importFaultTexts[locale].openQuote(line));
        if (cells.some(Boolean)) grid.push({ line, cells });
        return null;
      },
    });
    await pipeline(inChunks(text), parser.resume());
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line = text.split("\n").findIndex((rest, index) => index >= lastLine && rest.includes('"')) + 1;
    throw new Refusal("invalid", importFaultTexts[locale].openQuote(line));
  }
  return grid;
}
