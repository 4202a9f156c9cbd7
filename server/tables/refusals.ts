import type { Locale } from "@/lib/i18n";
import { formatNumber } from "@/lib/quantities/numbers";
import { MAX_COLUMNS, MAX_FILE_MB, MAX_ROWS } from "@/lib/tables/import/grid";
import { importFaultTexts } from "@/lib/tables/import/texts";
import { Refusal } from "../request/refusal";

export function overLimit(limit: "bytes" | "unpackedBytes" | "rows" | "columns", locale: Locale): Refusal {
  const t = importFaultTexts[locale];
  const messages = {
    bytes: t.tooLarge(MAX_FILE_MB),
    unpackedBytes: t.tooLargeUnpacked(MAX_FILE_MB),
    rows: t.tooManyRows(formatNumber(MAX_ROWS, locale)),
    columns: t.tooManyColumns(MAX_COLUMNS),
  };
  return new Refusal("tooLarge", messages[limit]);
}

export function notATable(locale: Locale): Refusal {
  return new Refusal("invalid", importFaultTexts[locale].notATable);
}
