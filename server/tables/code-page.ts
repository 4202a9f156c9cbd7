import iconv from "iconv-lite";

// Nothing marks a code page, so each is judged by whether its reading looks like Western text.
const BEYOND_ASCII = String.raw`[^\0-\x7f\u00a0“”‘’–—…•«»·]`;
const UNLIKELY = new RegExp(
  [
    String.raw`[\uFFFD\x80-\x9f]|[ƒˆ˜‡‰¤¦¬¯¸ÐðÞþ]\S|\S[ƒˆ˜‡¤¦¬¯¸ÐðÞþ]`,
    String.raw`\p{L}[‚„†‰‹›¢£¥§¶¿¡¨¹³¼½¾÷]\p{L}|\p{Ll}[À-ÖÙ-ÝŽŠŒ]|(?<!\p{L})\p{Lu}[ŽŠŒ—]\p{Ll}`,
    // Central Europe's ř and ě.
    String.raw`\p{L}[øì]\p{Ll}`,
    `${BEYOND_ASCII}{2,}`,
  ].join("|"),
  "gu",
);
/** The neighbours beyond ASCII that Portuguese, its relatives and measures do have. */
const LIKELY =
  /^(?:´[áàâãéêíóôõú]|ç[áàâãéêíóôõú]|[áéíóúã]ç[áãõ]?|ü[éêí]|[öüä]ß|ßü|[éí]ñ|ñ[áéíóú]|éé|[\p{L}°][®™©²³ºª]|[±×÷°½¼¾§]+[Øµ°½¼¾]?|Ø[Ø½¼¾±×]+)$/iu;
const PORTUGUESE = /^[\0-\x7fáàâãçéêíóôõúüºª°øµ²×–—“”‘’]*$/iu;
/** No word is made of accented letters alone, but for é and à. */
const STRAY_ACCENT = /(?<!\p{L})(?![éà](?!\p{L}))[áàâãçéêíóôõúü]+(?!\p{L})/iu;

function firstUnlikely(text: string): number | undefined {
  for (const { 0: found, index } of text.matchAll(UNLIKELY)) if (!LIKELY.test(found)) return index;
  return undefined;
}

/** Windows-1252, or the code page of Excel's MS-DOS or Macintosh CSV; or else the first line that none explains. */
export function codePageOf(bytes: Buffer): { name: string } | { line: number } {
  const western = iconv.decode(bytes, "windows-1252");
  const odd = firstUnlikely(western);
  if (odd === undefined) return { name: "windows-1252" };
  const [name, other] = ["cp850", "macintosh"].filter((candidate) => {
    const text = iconv.decode(bytes, candidate);
    return PORTUGUESE.test(text) && !STRAY_ACCENT.test(text) && firstUnlikely(text) === undefined;
  });
  return name && !other ? { name } : { line: western.slice(0, odd).split(/\r\n?|\n/).length };
}
