import type { Locale } from "../../i18n";
import { parseTypedNumber } from "../../quantities/numbers";

export const DECIMAL_MARKS = ["comma", "point"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const WRITERS: Record<DecimalMark, Locale> = { comma: "pt-BR", point: "en" };
const SCIENTIFIC = /^-?\d(?:[.,]\d+)?e[-+]?\d{1,2}$/i;

/** A number's value under either decimal mark. The two differ only for the likes of `16.000` and `3,175`. */
type Readings = Record<DecimalMark, number>;

/** The figure in a cell, without the column's unit if the cell repeats it. */
export function bareFigure(text: string, unit = ""): string {
  const [lower, suffix] = [text.toLowerCase(), unit.toLowerCase()];
  if (unit === "R$" && lower.startsWith(suffix)) return text.slice(unit.length).trim();
  return unit && lower.endsWith(suffix) ? text.slice(0, -unit.length).trim() : text;
}

export function readingsOf(figure: string): Readings | null {
  if (figure.length > 40) return null;
  const [comma, point] = DECIMAL_MARKS.map((mark) =>
    SCIENTIFIC.test(figure)
      ? Number(figure.replace(",", "."))
      : parseTypedNumber(figure.replace(/(?<=\d)['’](?=\d)/g, " "), WRITERS[mark])?.value,
  );
  return comma === undefined || point === undefined ? null : { comma, point };
}

/** The decimal mark that a figure proves: a comma for `19,7` and for `1.200.000`, none for `16.000` or `25`. */
function markShown(figure: string): DecimalMark | null {
  const last = figure.match(/[.,]/g)?.at(-1);
  const readings = last && readingsOf(figure);
  if (!readings || readings.comma !== readings.point) return null;
  const groupsThousands = figure.indexOf(last) !== figure.lastIndexOf(last);
  return (last === ",") !== groupsThousands ? "comma" : "point";
}

/** One figure for each decimal mark that the file proves. With none, or with both, it settles nothing. */
export function markEvidence(figures: Iterable<string>): Partial<Record<DecimalMark, string>> {
  const evidence: Partial<Record<DecimalMark, string>> = {};
  for (const figure of figures) {
    const mark = markShown(figure);
    if (mark) evidence[mark] ??= figure;
  }
  return evidence;
}
