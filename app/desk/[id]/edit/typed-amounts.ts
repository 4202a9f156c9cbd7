import type { Locale } from "@/lib/i18n";
import { COUNT, PERCENT } from "@/lib/quantities/measure";
import { parseTypedCents } from "@/lib/quantities/money";
import { typedValue } from "@/lib/quantities/read";
import { MAX_FREE_LINES, MAX_LINES } from "@/lib/quote/limits";
import type { Draft } from "@/lib/quote/proposal";
import type { TaxRates } from "@/lib/quote/totals";
import type { Freight, TaxLine } from "@/lib/seller/model";
import { filledRows, filledTaxRows, taxLineOf } from "../../../_lib/form-rows";

/** What cannot be read is NaN, which the procedure answers with the allowed range. An empty price is null. */
export interface TypedAmounts {
  /** The form's rows that are sent, by the list that they go into. */
  rows: Record<"lines" | "unitPricesCents" | "freeLines" | "taxLines", string[]>;
  lines: {
    row: string;
    quantity: number;
    unitPriceCents: number | null;
    discountPercent: number;
    taxRates: TaxRates;
    alternativeTo: number | null;
  }[];
  freeLines: { description: string; quantity: number; unitPriceCents: number }[];
  discountPercent: number;
  freightCents: number;
  taxLines: TaxLine[];
}

/** The rest of what `TermsFields` sends. */
export function typedTerms(
  text: (name: string) => string,
): Pick<Draft, "validUntil" | "paymentTerms" | "freight" | "ncm" | "remarks"> {
  return {
    validUntil: text("validUntil"),
    paymentTerms: text("paymentTerms"),
    freight: text("freight") as Freight,
    ncm: text("ncm"),
    remarks: text("remarks"),
  };
}

/**
 * Each row with the position of its main line, which it follows. An alternative to an alternative joins that one's
 * group, and where the main line is removed, its first alternative takes over.
 */
function withAlternatives(rows: string[], mainOf: (row: string) => string): Map<string, number | null> {
  const rootOf = (row: string, steps = MAX_LINES): string =>
    mainOf(row) && steps > 0 ? rootOf(mainOf(row), steps - 1) : row;
  const heads = new Map<string, string>();
  for (const row of rows) if (row === rootOf(row) || !heads.has(rootOf(row))) heads.set(rootOf(row), row);
  const headOf = (row: string): string => heads.get(rootOf(row)) ?? row;
  const place = (row: string): number => rows.indexOf(headOf(row)) + (headOf(row) === row ? 0 : 0.5);
  const ordered = rows.toSorted((a, b) => place(a) - place(b));
  return new Map(ordered.map((row) => [row, headOf(row) === row ? null : ordered.indexOf(headOf(row)) + 1]));
}

/** The one reading of the editor's money, for the totals that follow the typing and for saving. */
export function typedAmounts(data: FormData, locale: Locale): TypedAmounts {
  const text = (name: string): string => String(data.get(name) ?? "").trim();
  const number = (name: string, measure = COUNT): number => typedValue(text(name), measure, locale);
  const cents = (name: string): number => parseTypedCents(text(name), locale) ?? NaN;
  const checked = (name: string): boolean => data.has(name);
  const priceField = (row: string): string => row.replace("lines", "unitPricesCents");

  const ratesOf = (prefix: string): TaxRates => {
    const names = [...data.keys()].filter((name) => name.startsWith(prefix) && text(name));
    return Object.fromEntries(names.map((name) => [name.slice(prefix.length), number(name, PERCENT)]));
  };

  const kept = filledRows(data, "lines", ["link", "shownPart", "source"], MAX_LINES).filter(
    (row) => !checked(`${row}.remove`),
  );
  const mains = withAlternatives(kept, (row) => text(`${row}.alternativeTo`));
  const lines = [...mains.keys()];
  const freeLines = filledRows(data, "freeLines", ["description", "unitPriceCents"], MAX_FREE_LINES);
  const taxLines = filledTaxRows(data);
  return {
    rows: { lines, unitPricesCents: lines.map(priceField), freeLines, taxLines },
    lines: lines.map((row) => ({
      row,
      quantity: number(`${row}.quantity`),
      unitPriceCents: text(priceField(row)) ? cents(priceField(row)) : null,
      discountPercent: text(`${row}.discountPercent`) ? number(`${row}.discountPercent`, PERCENT) : 0,
      taxRates: ratesOf(`${row}.taxRates.`),
      alternativeTo: mains.get(row) ?? null,
    })),
    freeLines: freeLines.map((row) => ({
      description: text(`${row}.description`),
      quantity: number(`${row}.quantity`),
      unitPriceCents: cents(`${row}.unitPriceCents`),
    })),
    discountPercent: text("discountPercent") ? number("discountPercent", PERCENT) : 0,
    freightCents: text("freightCents") ? cents("freightCents") : 0,
    taxLines: taxLines.map((row) => taxLineOf({ text, number, checked }, row)),
  };
}
