import type { Locale } from "../i18n";
import { formatCents } from "../quantities/money";
import { formatNumber } from "../quantities/numbers";
import { quoteTexts } from "./texts";
import type { Totals } from "./totals";

export interface TotalRow {
  label: string;
  amount: string;
}

/** The totals as pages and PDFs print them. The `parts` add up to the `total`; `included` taxes are for information. */
export function totalRows(
  totals: Totals,
  locale: Locale,
): { parts: TotalRow[]; total: TotalRow; included: TotalRow[] } {
  const t = quoteTexts[locale];
  const row = (label: string, cents: number): TotalRow => ({ label, amount: formatCents(cents, locale) });
  const rated = (label: string, percent: number): string => `${label} ${formatNumber(percent, locale, 4)}\u00a0%`;
  const taxes = (included: boolean, remark = ""): TotalRow[] =>
    totals.taxes
      .filter((tax) => tax.included === included)
      .map((tax) => row(rated(tax.label, tax.ratePercent) + remark, tax.amountCents));
  const discount =
    totals.discountCents > 0 ? [row(rated(t.discount, totals.discountPercent), -totals.discountCents)] : [];
  return {
    parts: [row(t.subtotal, totals.subtotalCents), ...discount, ...taxes(false)],
    total: row(t.total, totals.totalCents),
    included: taxes(true, ` (${t.included})`),
  };
}
