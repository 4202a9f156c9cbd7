import type { Locale } from "./i18n";

// Day before month in both languages; English spells the month so that nobody swaps them.
const DATE_STYLE = { "pt-BR": "short", en: "medium" } as const;
const REGION = { "pt-BR": "pt-BR", en: "en-GB" } as const;

/** The calendar day, `YYYY-MM-DD`, on which an instant falls in a time zone. */
export function dayIn(timeZone: string, instant: Date): string {
  return instant.toLocaleDateString("sv-SE", { timeZone });
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10);
}

export function formatDay(day: string, locale: Locale): string {
  return new Date(day).toLocaleDateString(REGION[locale], { dateStyle: DATE_STYLE[locale], timeZone: "UTC" });
}

export function formatInstant(instant: Date | string, locale: Locale, timeZone: string): string {
  const options = { dateStyle: DATE_STYLE[locale], timeStyle: "short", timeZone } as const;
  return new Date(instant).toLocaleString(REGION[locale], options);
}
