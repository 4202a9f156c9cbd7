import type { Locale } from "../i18n";
import { MONEY } from "./measure";
import { DASH } from "./numbers";
import { typedValue } from "./read";

/** Money is whole centavos everywhere. `R$ 1.234,50`, or a dash for an amount that is not known. */
export function formatCents(cents: number | null, locale: Locale): string {
  if (cents === null) return DASH;
  return (cents / 100).toLocaleString(locale, { style: "currency", currency: "BRL", signDisplay: "negative" });
}

/** For an input field or a spreadsheet cell: two decimals, no symbol and no thousands separator. */
export function formatCentsForTyping(cents: number, locale: Locale): string {
  return (cents / 100).toLocaleString(locale, { minimumFractionDigits: 2, useGrouping: false });
}

/** Reads an amount in reais, with or without `R$`. Null if it is none, or holds a fraction of a centavo. */
export function parseTypedCents(typed: string, locale: Locale): number | null {
  const reais = typedValue(typed, MONEY, locale);
  const cents = Math.round(reais * 100);
  return cents / 100 === reais ? cents : null;
}

/**
 * A percentage, read to four decimals, of an amount that is not negative.
 * The one place where a quote's money is rounded: to the centavo, halves up, in exact arithmetic.
 */
export function percentOfCents(cents: number, percent: number): number {
  const millionths = BigInt(Math.round(percent * 10_000));
  return Number((BigInt(cents) * millionths + 500_000n) / 1_000_000n);
}
