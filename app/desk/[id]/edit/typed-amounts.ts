import type { Locale } from "@/lib/i18n";
import { COUNT, PERCENT } from "@/lib/quantities/measure";
import { parseTypedCents } from "@/lib/quantities/money";
import { typedValue } from "@/lib/quantities/read";
import { MAX_FREE_LINES, MAX_LINES } from "@/lib/quote/limits";
import type { Priced } from "@/lib/quote/totals";
import type { TaxLine } from "@/lib/seller/model";
import { filledRows, filledTaxRows, taxLineOf } from "../../../_lib/form-rows";

/** What cannot be read is NaN, which the procedure answers with the allowed range. An empty price is null. */
export interface TypedAmounts {
  /** The form's rows that are sent, by the list that they go into. */
  rows: Record<"lines" | "unitPricesCents" | "freeLines" | "taxLines", string[]>;
  lines: { row: string; quantity: number; unitPriceCents: number | null }[];
  freeLines: (Priced & { description: string })[];
  discountPercent: number;
  taxLines: TaxLine[];
}

/** The one reading of the editor's money, for the totals that follow the typing and for saving. */
export function typedAmounts(data: FormData, locale: Locale): TypedAmounts {
  const text = (name: string): string => String(data.get(name) ?? "").trim();
  const number = (name: string, measure = COUNT): number => typedValue(text(name), measure, locale);
  const cents = (name: string): number => parseTypedCents(text(name), locale) ?? NaN;
  const checked = (name: string): boolean => data.has(name);
  const priceField = (row: string): string => row.replace("lines", "unitPricesCents");

  const lines = filledRows(data, "lines", ["link"], MAX_LINES).filter((row) => !checked(`${row}.remove`));
  const freeLines = filledRows(data, "freeLines", ["description", "unitPriceCents"], MAX_FREE_LINES);
  const taxLines = filledTaxRows(data);
  return {
    rows: { lines, unitPricesCents: lines.map(priceField), freeLines, taxLines },
    lines: lines.map((row) => ({
      row,
      quantity: number(`${row}.quantity`),
      unitPriceCents: text(priceField(row)) ? cents(priceField(row)) : null,
    })),
    freeLines: freeLines.map((row) => ({
      description: text(`${row}.description`),
      quantity: number(`${row}.quantity`),
      unitPriceCents: cents(`${row}.unitPriceCents`),
    })),
    discountPercent: text("discountPercent") ? number("discountPercent", PERCENT) : 0,
    taxLines: taxLines.map((row) => taxLineOf({ text, number, checked }, row)),
  };
}
