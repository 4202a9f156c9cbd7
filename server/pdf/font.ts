import { createRequire } from "node:module";
import { Font } from "@react-pdf/renderer";

/** The built-in fonts garble μ, η, λ and ≤ without a word, so one is embedded. */
export const FONT_FAMILY = "DejaVu Sans Condensed";

const FILES = { 400: "DejaVuSansCondensed.ttf", 700: "DejaVuSansCondensed-Bold.ttf" };
/** A longer word may not fit its column, and may break anywhere. No hyphen is added: it could be a code or an address. */
const LONGEST_WHOLE_WORD = 22;
const WORD_PIECE = /.{1,6}/gsu;

const fonts = Object.entries(FILES).map(([weight, file]) => ({
  src: createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${file}`),
  fontWeight: Number(weight),
}));
Font.register({ family: FONT_FAMILY, fonts });
// Helvetica is every text's fallback, and a line break is enough to bring it into the file, unembedded.
Object.assign(Font.getRegisteredFonts(), { Helvetica: Font.getRegisteredFonts()[FONT_FAMILY] });
Font.registerHyphenationCallback((word) =>
  word.length > LONGEST_WHOLE_WORD
    ? Array.from(word.matchAll(WORD_PIECE), ([string]) => ({ string, hyphen: null }))
    : [word],
);

/** The characters that a weight has. */
async function loadWeight(fontWeight: number): Promise<Set<number>> {
  const source = Font.getFont({ fontFamily: FONT_FAMILY, fontWeight });
  await source.load();
  return new Set(source.data?.characterSet);
}

let weights: Promise<Set<number>[]> | undefined;

/** A copy of plain JSON in which a character that the font lacks is "�", where it would print as some other letter. */
export async function printable<T>(data: T): Promise<T> {
  const sets = await (weights ??= Promise.all(Object.keys(FILES).map((weight) => loadWeight(Number(weight)))));
  const clean = (text: string): string =>
    text
      .normalize("NFC")
      .replace(/\t/g, " ")
      .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
      .replace(/[^\n -~]/gu, (glyph) => (sets.every((set) => set.has(glyph.codePointAt(0) ?? 0)) ? glyph : "�"));
  return JSON.parse(
    JSON.stringify(data, (_, value: unknown) => (typeof value === "string" ? clean(value) : value)),
  ) as T;
}
