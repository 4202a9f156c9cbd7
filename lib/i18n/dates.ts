import type { Locale } from "./index";

export const DAY_MS = 86_400_000;

// Day before month in both languages; English spells the month so that nobody swaps them.
const DATE_STYLE = { "pt-BR": "short", en: "medium" } as const;
const REGION = { "pt-BR": "pt-BR", en: "en-GB" } as const;

const formats = new Map<string, Intl.DateTimeFormat>();

/** Making a format takes a hundred times as long as using one. */
function dateFormat(region: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = `${region} ${Object.values(options).join()}`;
  const format = formats.get(key) ?? new Intl.DateTimeFormat(region, options);
  formats.set(key, format);
  return format;
}

/** The calendar day, `YYYY-MM-DD`, on which an instant falls in a time zone. */
export function dayIn(timeZone: string, instant: Date): string {
  return dateFormat("sv-SE", { timeZone }).format(instant);
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

export function formatDay(day: string, locale: Locale): string {
  return dateFormat(REGION[locale], { dateStyle: DATE_STYLE[locale], timeZone: "UTC" }).format(new Date(day));
}

export function formatInstant(instant: Date | string, locale: Locale, timeZone: string): string {
  const options = { dateStyle: DATE_STYLE[locale], timeStyle: "short", timeZone } as const;
  return dateFormat(REGION[locale], options).format(new Date(instant));
}
