import { DEFAULT_LOCALE, isLocale } from "../i18n";
import { type Display, unitsFromNames } from "./units";

export const LOCALE_COOKIE = "fuso_locale";
export const UNITS_COOKIE = "fuso_units";
export const PREFERENCE_MAX_AGE_S = 365 * 24 * 3600;

/** The reader's language and units, from a `Cookie` header. */
export function displayFromCookies(header: string | null): Display {
  const cookies = new URLSearchParams(header?.replace(/;\s*/g, "&"));
  const locale = cookies.get(LOCALE_COOKIE);
  return {
    locale: isLocale(locale) ? locale : DEFAULT_LOCALE,
    units: unitsFromNames(cookies.get(UNITS_COOKIE)?.split(",") ?? []),
  };
}
