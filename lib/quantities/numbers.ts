import type { Locale } from "../i18n";

/** Stands for a value that does not exist, which must never read as 0. */
export const DASH = "–";

const formats = new Map<string, Intl.NumberFormat>();

function numberFormat(locale: Locale, maxDecimals: number, useGrouping: boolean): Intl.NumberFormat {
  const key = `${locale} ${maxDecimals} ${useGrouping}`;
  let format = formats.get(key);
  if (!format) {
    format = new Intl.NumberFormat(locale, {
      maximumFractionDigits: maxDecimals,
      useGrouping,
      signDisplay: "negative",
    });
    formats.set(key, format);
  }
  return format;
}

/** The decimals that give so many significant digits, and none once the whole part has them. */
export function decimalsFor(value: number, digits: number): number {
  const magnitude = value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)));
  return Math.min(8, Math.max(0, digits - 1 - magnitude));
}

/** Without `maxDecimals`: whole from 1,000 up, four significant digits below. */
export function formatNumber(value: number | null | undefined, locale: Locale, maxDecimals?: number): string {
  if (value === null || value === undefined) return DASH;
  return numberFormat(locale, maxDecimals ?? decimalsFor(value, 4), true).format(value);
}

/** For an input field: no thousands separator, so that it reads back as the same number. */
export function formatForTyping(value: number, locale: Locale, maxDecimals = 10): string {
  return numberFormat(locale, maxDecimals, false).format(value);
}

/** A catalog's cell that is kept as text, such as `39.5` or `2.5x1`, with the language's decimal mark. */
export function withDecimalMark(printed: string, locale: Locale): string {
  return locale === "pt-BR" ? printed.replace(/(?<=\d)\.(?=\d)/g, ",") : printed;
}

export interface TypedNumber {
  value: number;
  /** The other language would have read another number, as in `1.300`. */
  ambiguous: boolean;
}

const PLAIN = /^(?:\d+(?:[.,]\d*)?|[.,]\d+)$/;
const ONE_GROUP_OR_DECIMALS = /^[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^([1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** Reads a number as people type it: `1.300`, `1 300`, `0,1`, `0.1`, `14.000,5`. Null if it is none. */
export function parseTypedNumber(typed: string, locale: Locale): TypedNumber | null {
  const text = typed.trim().replace(/\s/g, " ");
  const sign = /^[-−]/.test(text) ? -1 : 1;
  const digits = text.replace(/^[-−+] ?/, "");
  const separator = ONE_GROUP_OR_DECIMALS.exec(digits)?.[1];
  const groupsThousands = separator === (locale === "pt-BR" ? "." : ",");
  const grouped = GROUPED.exec(digits);

  let size = NaN;
  if (PLAIN.test(digits) && !groupsThousands) size = Number(digits.replace(",", "."));
  else if (grouped?.[1]) size = Number(`${grouped[1].replace(/\D/g, "")}.${grouped[3] ?? 0}`);
  return Number.isFinite(size) ? { value: sign * size || 0, ambiguous: separator !== undefined } : null;
}

/** The one form that URLs hold: a decimal point, no grouping and no exponent. */
export function canonicalNumber(value: number): string {
  return formatForTyping(value, "en", 20);
}

export function parseCanonicalNumber(text: string): number | null {
  const value = /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value || 0 : null;
}
