import type { Locale } from "../i18n";
import { formatForTyping, parseTypedNumber } from "./numbers";
import { figureIn, withPlainSigns } from "./read";
import { quantityTexts } from "./texts";

export const DECIMAL_MARKS = ["comma", "point"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** The language to give `readQuantity` for a table that has this mark. */
export const MARK_LOCALES: Record<DecimalMark, Locale> = { comma: "pt-BR", point: "en" };

export interface TableMark {
  /** Null if the cells prove neither mark, or both. */
  mark: DecimalMark | null;
  /** The first cell that proves each mark: `19,7` and `1.200.000` prove a comma, `16.000` and `25` nothing. */
  evidence: Partial<Record<DecimalMark, string>>;
  /** The first cell whose value depends on the mark. With one of these and no `mark`, the user must be asked. */
  doubtful: string | undefined;
}

/** Settles a table's decimal mark from all its numeric cells, which may carry their units. */
export function settleMark(cells: Iterable<string>): TableMark {
  const evidence: TableMark["evidence"] = {};
  let doubtful: string | undefined;
  for (const cell of cells) {
    const figure = figureIn(cell) ?? "";
    const last = figure.match(/[.,](?=\d)/g)?.at(-1);
    const number = last && parseTypedNumber(figure, "en");
    if (!number) continue;
    const groupsThousands = figure.indexOf(last) !== figure.lastIndexOf(last);
    if (number.ambiguous) doubtful ??= cell;
    else evidence[(last === ",") !== groupsThousands ? "comma" : "point"] ??= cell;
  }
  const [mark = null, other] = DECIMAL_MARKS.filter((each) => each in evidence);
  return { mark: other ? null : mark, evidence, doubtful };
}

/** The cell as somebody typing in `locale` would write it: `1,250 N` under a decimal point becomes `1250 N`. */
export function retyped(cell: string, mark: DecimalMark, locale: Locale): string {
  const figure = figureIn(cell) ?? "";
  const number = parseTypedNumber(figure, MARK_LOCALES[mark]);
  return number?.ambiguous ? withPlainSigns(cell).replace(figure, formatForTyping(number.value, locale)) : cell;
}

/** The two answers to give a user who must say what a doubtful cell means. */
export function markAnswers(doubtful: string, locale: Locale): { mark: DecimalMark; label: string }[] {
  return DECIMAL_MARKS.map((mark) => ({
    mark,
    label: `${retyped(doubtful, mark, locale)} (${quantityTexts[locale].markNames[mark]})`,
  }));
}
