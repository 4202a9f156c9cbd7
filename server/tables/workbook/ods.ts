import type { Locale } from "@/lib/i18n";
import { LAST_ROW, MAX_COLUMNS } from "@/lib/tables/import/grid";
import { overLimit } from "../refusals";

/** What of a sheet is hidden. Rows and columns count from 0. */
export interface Hidden {
  sheet: boolean;
  rows: Set<number>;
  columns: Set<number>;
}

const TAG =
  /<(style:style|style:table-properties|table:(?:table(?:-row|-column|-cell)?|covered-table-cell))(?=[\s/>])([^<>]*)>/g;
const MOST_CELLS = 2_000_000;

const attribute = (tag: string, name: string): string => new RegExp(`:${name}=["']([^"']*)`).exec(tag)?.[1] ?? "";

/**
 * By the sheet's place in the file. SheetJS does not tell what an ODS file hides, and fills in every repeat of a cell
 * however many there are, so this also refuses repeats that pass the limits.
 */
export function hiddenInOds(content: string, locale: Locale): Hidden[] {
  const sheets: Hidden[] = [];
  const hidingStyles = new Set<string>();
  let [style, rowsEnd, rowRepeats, columnsEnd, cellsEnd, cells] = ["", 0, 1, 0, 0, 0];
  for (const [, name, tag = ""] of content.matchAll(TAG)) {
    const repeats = Math.max(1, Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1));
    const hide = (set: Set<number> | undefined, from: number, limit: number): void => {
      if (!/:visibility=["'](collapse|filter)/.test(tag)) return;
      for (let at = from; at < Math.min(from + repeats, limit); at++) set?.add(at);
    };
    if (name === "style:style") style = attribute(tag, "name");
    else if (name === "style:table-properties") {
      if (attribute(tag, "display") === "false") hidingStyles.add(style);
    } else if (name === "table:table") {
      if (tag.endsWith("/")) continue;
      sheets.push({ sheet: hidingStyles.has(attribute(tag, "style-name")), rows: new Set(), columns: new Set() });
      [rowsEnd, columnsEnd] = [0, 0];
    } else if (name === "table:table-column") {
      hide(sheets.at(-1)?.columns, columnsEnd, MAX_COLUMNS);
      columnsEnd += repeats;
    } else if (name === "table:table-row") {
      hide(sheets.at(-1)?.rows, rowsEnd, LAST_ROW);
      [rowsEnd, rowRepeats, cellsEnd] = [rowsEnd + repeats, repeats, 0];
    } else {
      cellsEnd += repeats;
      if (!tag.includes("value-type")) continue;
      cells += repeats * rowRepeats;
      if (rowsEnd > LAST_ROW) throw overLimit("rows", locale);
      if (cellsEnd > MAX_COLUMNS) throw overLimit("columns", locale);
      if (cells > MOST_CELLS) throw overLimit("unpackedBytes", locale);
    }
  }
  return sheets;
}
