export const LOCALES = ["pt-BR", "en"] as const;
export type Locale = (typeof LOCALES)[number];
export const DEFAULT_LOCALE: Locale = "pt-BR";

/** One value per language. */
export type Localized<T = string> = Record<Locale, T>;

/** Declares a topic's texts. English must have the shape of the Portuguese, so a missing translation does not compile. */
export function defineTexts<T>(texts: { "pt-BR": T; en: NoInfer<T> }): Localized<T> {
  return texts;
}

/** A single text, for an entry of a table. */
export function label(portuguese: string, english: string): Localized {
  return { "pt-BR": portuguese, en: english };
}

/** For a text made before its reader's language is known. */
export function inEveryLanguage<T>(write: (locale: Locale) => T): Localized<T> {
  return { "pt-BR": write("pt-BR"), en: write("en") };
}

/** By a tag's language, whatever its region and case: `pt`, `pt_br`, `en-US`. */
export function localeOfTag(tag: string): Locale | undefined {
  const language = (text: string): string | undefined => text.toLowerCase().split(/[-_]/)[0];
  return LOCALES.find((locale) => language(locale) === language(tag));
}

export function isLocale(value: unknown): value is Locale {
  return LOCALES.some((locale) => locale === value);
}
