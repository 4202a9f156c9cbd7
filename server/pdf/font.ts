import { createRequire } from "node:module";
import { Font } from "@react-pdf/renderer";
import { packagePath } from "../runtime/paths";

/** The built-in fonts garble μ, η, λ and ≤ without a word, so one is embedded. */
const MAIN_FAMILY = "DejaVu Sans Condensed";
const FILES = { 400: "DejaVuSansCondensed.ttf", 700: "DejaVuSansCondensed-Bold.ttf" };
/** For Chinese and Japanese, in one weight. A PDF embeds only the characters that it uses. */
const FALLBACK_FAMILIES = ["NotoSansSC", "NotoSansJP"];
export const FONT_FAMILY = [MAIN_FAMILY, ...FALLBACK_FAMILIES];

/** A longer word may not fit its column, and may break anywhere. No hyphen is added: it could be a code or an address. */
const LONGEST_WHOLE_WORD = 22;
/** What stands between dashes stays whole, so that an order code never breaks inside a figure. */
const WORD_PIECE = /[\w.]{1,14}(?:-|$)|.{1,6}/gsu;
/** Written without spaces, and twice as wide. */
const IDEOGRAPHIC = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;

const fonts = Object.entries(FILES).map(([weight, file]) => ({
  src: createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${file}`),
  fontWeight: Number(weight),
}));
Font.register({ family: MAIN_FAMILY, fonts });
for (const family of FALLBACK_FAMILIES)
  Font.register({ family, src: packagePath("server/pdf/fonts", `${family}.ttf`) });
// Helvetica is every text's fallback, and a line break is enough to bring it into the file, unembedded.
Object.assign(Font.getRegisteredFonts(), { Helvetica: Font.getRegisteredFonts()[MAIN_FAMILY] });
Font.registerHyphenationCallback((word) =>
  word.length > LONGEST_WHOLE_WORD || IDEOGRAPHIC.test(word)
    ? Array.from(word.matchAll(WORD_PIECE), ([string]) => ({ string, hyphen: null }))
    : [word],
);

async function charactersOf(fontFamily: string, fontWeight = 400): Promise<number[]> {
  const source = Font.getFont({ fontFamily, fontWeight });
  await source.load();
  return source.data?.characterSet ?? [];
}

/** Those that print in both weights. */
async function loadCharacters(): Promise<Set<number>> {
  const bold = new Set(await charactersOf(MAIN_FAMILY, 700));
  const fallbacks = await Promise.all(FALLBACK_FAMILIES.map((family) => charactersOf(family)));
  return new Set([...(await charactersOf(MAIN_FAMILY)).filter((code) => bold.has(code)), ...fallbacks.flat()]);
}

let characters: Promise<Set<number>> | undefined;

/** A copy of plain JSON in which each character that no font has is replaced. */
async function replaceLacking<T>(data: T, replace: (character: string) => string): Promise<T> {
  const known = await (characters ??= loadCharacters());
  const clean = (text: string): string =>
    text
      .normalize("NFC")
      .replace(/\r\n?/g, "\n")
      .replace(/\t/g, " ")
      .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
      .replace(/[^\n -~]/gu, (glyph) => (known.has(glyph.codePointAt(0) ?? 0) ? glyph : replace(glyph)));
  return JSON.parse(
    JSON.stringify(data, (_, value: unknown) => (typeof value === "string" ? clean(value) : value)),
  ) as T;
}

/** With "�" for a character that no font has, where it would print as some other letter. */
export function printable<T>(data: T): Promise<T> {
  return replaceLacking(data, () => "�");
}

/** The characters in plain JSON that would print as "�", each once, in UTF-8. */
export async function unprintableIn(data: unknown): Promise<Buffer> {
  const lacking = new Set<string>();
  await replaceLacking(data, (character) => (lacking.add(character), character));
  return Buffer.from([...lacking].join(""));
}
