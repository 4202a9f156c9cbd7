import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import type { Locale } from "@/lib/i18n";
import { importFaultTexts } from "@/lib/tables/import/texts";
import { Refusal } from "../request/refusal";
import { codePageOf } from "./code-page";
import { notATable } from "./refusals";

const BYTE_ORDER_MARKS = { fffe0000: "utf-32le", "0000feff": "utf-32be", fffe: "utf-16le", feff: "utf-16be" };
// What UTF-8 makes of accented letters, which no Windows-1252 text holds by chance.
const UTF8_TRACES = /\xC3[\x80-\xBF]/;

/** Fixed-width exports fill their fields with NULs. Anywhere else, one shows that the file is no text. */
const PADDING = /(?<!\0)\0+(?=["\t,;|\r\n]|$)/g;

function encodingOf(bytes: Buffer, locale: Locale): string {
  const start = bytes.toString("hex", 0, 4);
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  if (/^(?!00)..00(?!00)..00/.test(start)) return "utf-16le";
  if (/^00(?!00)..00/.test(start)) return "utf-16be";
  if (isUtf8(bytes)) return "utf-8";
  const raw = bytes.toString("latin1").replace(PADDING, "");
  if (raw.includes("\0") || raw.startsWith("%PDF")) throw notATable(locale);
  const lines = raw.split("\n");
  const isValid = (line: string): boolean => isUtf8(Buffer.from(line, "latin1"));
  if (raw.startsWith("\xEF\xBB\xBF") || lines.some((line) => UTF8_TRACES.test(line) && isValid(line))) {
    throw new Refusal("invalid", importFaultTexts[locale].mixedEncoding(lines.findIndex((line) => !isValid(line)) + 1));
  }
  const page = codePageOf(bytes);
  if ("line" in page) throw new Refusal("invalid", importFaultTexts[locale].unknownEncoding(page.line));
  return page.name;
}

/** The text of a file in UTF-8, UTF-16, UTF-32 or a Western code page, with every line ending as `\n`. */
export function decodeText(bytes: Buffer, locale: Locale): string {
  const text = iconv.decode(bytes, encodingOf(bytes, locale)).replace(PADDING, "");
  if (text.includes("\0") || text.startsWith("%PDF")) throw notATable(locale);
  return text.replace(/\r\r\n|\r\n?/g, "\n");
}
