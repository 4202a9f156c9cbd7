import { stringify } from "csv-stringify/sync";
import type { Locale } from "@/lib/i18n";
import { formatForTyping } from "@/lib/quantities/numbers";
import { guardText } from "@/lib/tables/formula-guard";

export type CsvValue = string | number | null;

/** `unguarded` is for a text that no user wrote and that a spreadsheet reads rightly as it is, such as a date. */
type Cell = CsvValue | { unguarded: string };

export function csvLines(rows: readonly (readonly Cell[])[], locale: Locale): string {
  const write = (value: Cell): string => {
    if (typeof value === "number") return formatForTyping(value, locale);
    return typeof value === "string" ? guardText(value) : (value?.unguarded ?? "");
  };
  return stringify(
    rows.map((row) => row.map(write)),
    // Whichever delimiter the reader's spreadsheet splits on, no formula may start in mid-text.
    { delimiter: locale === "pt-BR" ? ";" : ",", record_delimiter: "\r\n", quoted_match: /[;\t\r\n]|,\D/ },
  );
}

/** CSV as the spreadsheets of that language open it: UTF-8 with a BOM, and semicolons beside a decimal comma. */
export function toCsv(rows: readonly (readonly Cell[])[], locale: Locale): Buffer {
  return Buffer.from(`\uFEFF${csvLines(rows, locale)}`);
}
