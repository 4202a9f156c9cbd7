const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;
// What a spreadsheet would turn into another text by reading it as a number or a date: 0012, 1.500, 1E5, 3-4, 1/8.
const REWRITTEN = /^(?:0\d+|\d{12,}|\d+(?:[.,/:e-]\d+){1,2}%?)$/i;

function needsGuard(text: string): boolean {
  const bare = text.replace(/^'+/, "");
  return FORMULA.test(bare) || REWRITTEN.test(bare);
}

/** Puts an apostrophe before a text that a spreadsheet would run or rewrite. */
export function guardText(text: string): string {
  return needsGuard(text) ? `'${text}` : text;
}

export function unguardText(text: string): string {
  return text.startsWith("'") && needsGuard(text) ? text.slice(1) : text;
}
