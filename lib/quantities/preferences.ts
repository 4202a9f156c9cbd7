import { DEFAULT_LOCALE, isLocale } from "../i18n";
import { type Display, unitsFromNames } from "./units";

export const LOCALE_COOKIE = "fuso_locale";
export const UNITS_COOKIE = "fuso_units";
export const PREFERENCE_MAX_AGE_S = 365 * 24 * 3600;

/**
 * A frame keeps a preference in a partitioned cookie. On the seller's own domain a browser sends that beside the plain
 * one, so it has a name of its own and goes first, and setting the plain one ends it.
 */
export function framedName(cookie: string): string {
  return `${cookie}_framed`;
}

/** The reader's language and units, from a `Cookie` header. */
export function displayFromCookies(header: string | null): Display {
  const cookies = new URLSearchParams(header?.replace(/;\s*/g, "&"));
  const valueOf = (name: string): string | null => cookies.get(framedName(name)) ?? cookies.get(name);
  const locale = valueOf(LOCALE_COOKIE);
  return {
    locale: isLocale(locale) ? locale : DEFAULT_LOCALE,
    units: unitsFromNames(valueOf(UNITS_COOKIE)?.split(",") ?? []),
  };
}
