import type { Locale } from "../i18n";
import { formatCents } from "../quantities/money";
import { formatNumber } from "../quantities/numbers";
import { totalsWith } from "./alternatives";
import { isPriced, type QuoteDocument, type QuoteLine } from "./document";
import { quoteTexts } from "./texts";
import { type ChargedTax, rateOf, type Totals } from "./totals";

export interface TotalRow {
  label: string;
  amount: string;
}

export function formatPercent(percent: number, locale: Locale): string {
  return `${formatNumber(percent, locale, 4)}\u00a0%`;
}

/** The totals as pages and PDFs print them. The `parts` add up to the `total`; `included` taxes are for information. */
export function totalRows(
  totals: Totals,
  locale: Locale,
): { parts: TotalRow[]; total: TotalRow; included: TotalRow[] } {
  const t = quoteTexts[locale];
  const { subtotalCents, discountPercent, discountCents, freightCents } = totals;
  const row = (label: string, cents: number): TotalRow => ({ label, amount: formatCents(cents, locale) });
  const taxLabel = ({ label, ratePercent, baseCents }: ChargedTax): string => {
    const base = baseCents === subtotalCents - discountCents ? "" : ` ${t.onBase(formatCents(baseCents, locale))}`;
    return `${label} ${formatPercent(ratePercent, locale)}${base}`;
  };
  const taxes = (included: boolean, remark = ""): TotalRow[] =>
    totals.taxes.filter((tax) => tax.included === included).map((tax) => row(taxLabel(tax) + remark, tax.amountCents));
  const discount = row(`${t.discount} ${formatPercent(discountPercent, locale)}`, -discountCents);
  return {
    parts: [
      row(t.subtotal, subtotalCents),
      ...(discountCents > 0 ? [discount] : []),
      ...taxes(false),
      ...(freightCents > 0 ? [row(t.freight, freightCents)] : []),
    ],
    total: row(t.total, totals.totalCents),
    included: taxes(true, ` (${t.included})`),
  };
}

/** The NCM of the whole quote. Empty once a line has its own, as each line then states one. */
export function commonNcm({ lines, terms }: QuoteDocument): string {
  return terms && lines.every(({ ncm }) => ncm === "") ? terms.ncm : "";
}

/** A line's NCM and rates, where any line has its own. Otherwise the terms and the totals say it all. */
export function fiscalNote({ lines, terms }: QuoteDocument, line: QuoteLine, locale: Locale): string {
  if (!terms) return "";
  const ncm = lines.some((other) => other.ncm !== "") ? line.ncm || terms.ncm : "";
  const rates = terms.taxLines
    .filter((tax) => lines.some((other) => rateOf(other, tax) !== tax.ratePercent))
    .map((tax) => `${tax.label} ${formatPercent(rateOf(line, tax), locale)}`);
  return [...(ncm ? [`NCM ${ncm}`] : []), ...rates].join(" · ");
}

/** What an alternative says of itself: which line it may replace, and the total if it does. Empty on any other line. */
export function alternativeNote(document: QuoteDocument, position: number, locale: Locale): string {
  const t = quoteTexts[locale];
  const main = document.lines[position - 1]?.alternativeTo;
  if (!main) return "";
  if (!isPriced(document)) return t.alternativeTo(main);
  return `${t.alternativeTo(main)} ${t.totalWith(formatCents(totalsWith(document, [position]).totalCents, locale))}`;
}
