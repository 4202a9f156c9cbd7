import { inEveryLanguage, type Locale, type Localized } from "../i18n";
import { describeRange, isInRange } from "../input/range";
import { inputTexts } from "../input/texts";
import { type Measure, MONEY } from "../quantities/measure";
import { formatCentsForTyping } from "../quantities/money";
import { DASH, formatForTyping } from "../quantities/numbers";
import { readTyped } from "../quantities/read";
import { DEFAULT_UNITS, type Display, unitLabel, unitSize } from "../quantities/units";
import type { Cell, Column, ColumnHeading, Table } from "./column";
import { cellTexts } from "./texts";
import { wordKey } from "./words";

export type ParsedCell = { cell: Cell } | { fault: Localized };

const NONE = /^[\p{Pd}−]*$/u;
const UNPRINTABLE = /[^\P{Cc}\t\n\r]|\p{Cs}|[^\P{Cf}\u200d]/gu;
const YES = new Set(["sim", "s", "yes", "y", "true", "verdadeiro", "1", "x"]);
const NO = new Set(["nao", "n", "no", "false", "falso", "0"]);

const fault = (write: (locale: Locale) => string): ParsedCell => ({ fault: inEveryLanguage(write) });

/** Without the invisible characters and stray spaces that copying leaves. */
export function cleanText(text: string): string {
  return text.replace(UNPRINTABLE, "").replace(/\r\n?/g, "\n").normalize().trim();
}

/** Catalogs print a dash where a nut lacks a dimension. */
export function isEmptyText(text: string): boolean {
  return NONE.test(text);
}

/** Files hold forces in N, whatever their reader prefers on screen. */
export function inNewtons(locale: Locale): Display {
  return { locale, units: { ...DEFAULT_UNITS, force: "N" } };
}

/** One line on what to type in a column. */
export function columnHelp(column: ColumnHeading, { locale, units }: Display): string {
  const texts = { ...inputTexts[locale], ...cellTexts[locale] };
  switch (column.kind) {
    case "number":
      return describeRange(column.range, locale, units);
    case "money":
      return describeRange({ min: column.range.min / 100, max: column.range.max / 100 }, locale);
    case "boolean":
      return texts.oneOf(`${texts.yes}, ${texts.no}`);
    case "choice":
      return texts.oneOf(
        Object.values(column.choices)
          .map((name) => name[locale])
          .join(", "),
      );
    case "text":
      return column.notation?.example ? texts.notation(column.notation.example) : texts.text(column.maxLength);
  }
}

const unfit = (column: ColumnHeading): Localized => inEveryLanguage((locale) => columnHelp(column, inNewtons(locale)));

/** Why the column cannot hold this cell, or null if it can. */
export function cellFault(column: ColumnHeading, cell: Cell): Localized | null {
  if (cell === null) return column.required ? inEveryLanguage((locale) => inputTexts[locale].required) : null;
  if (column.kind === "text" && String(cell).length > column.maxLength) {
    return inEveryLanguage((locale) => inputTexts[locale].tooLong(String(column.maxLength)));
  }
  return "range" in column && !isInRange(cell, column.range) ? unfit(column) : null;
}

function checked(column: ColumnHeading, cell: Cell): ParsedCell {
  const found = cellFault(column, cell);
  return found ? { fault: found } : { cell };
}

/** The cell for so many units of the given size, or for so many reais. */
export function numberCell(column: ColumnHeading, value: number, size: number): ParsedCell {
  // Twelve digits drop the binary noise of a conversion, and keep more than any catalog prints.
  const cell = Number((value * (column.kind === "money" ? 100 : size)).toPrecision(12));
  if (column.kind === "money" && !Number.isInteger(cell)) return fault((locale) => cellTexts[locale].cents);
  return checked(column, cell);
}

function sizeOf(column: ColumnHeading, { units }: Display): number {
  return "range" in column ? unitSize(column.range.unit ?? "", units) : 1;
}

/** Undefined for a column that holds no numbers. */
export function measureOfColumn(column: ColumnHeading): Measure | undefined {
  return column.kind === "money" ? MONEY : "range" in column ? column.range : undefined;
}

/** Reads what was typed into a cell. A number without a unit is in the reader's, and money is in reais. */
export function parseCell(column: ColumnHeading, typed: string, display: Display): ParsedCell {
  const text = cleanText(typed);
  if (isEmptyText(text)) return checked(column, column.kind === "boolean" ? false : null);
  const word = wordKey(text);
  switch (column.kind) {
    case "number":
    case "money": {
      const quantity = readTyped(text, column.kind === "money" ? MONEY : column.range, display);
      return "fault" in quantity ? { fault: quantity.fault } : numberCell(column, quantity.value, 1);
    }
    case "boolean":
      return YES.has(word) || NO.has(word) ? { cell: YES.has(word) } : { fault: unfit(column) };
    case "choice": {
      const choices = Object.entries(column.choices);
      const chosen = choices.find(([value, name]) => [value, ...Object.values(name)].some((n) => wordKey(n) === word));
      return chosen ? { cell: chosen[0] } : { fault: unfit(column) };
    }
    case "text": {
      const { notation } = column;
      if (!notation || text.length > column.maxLength) return checked(column, text);
      const normal = notation.normalize(text);
      return normal === null ? { fault: unfit(column) } : checked(column, normal);
    }
  }
}

/** The text that `parseCell` reads back as this cell. */
export function formatCell(column: ColumnHeading, cell: Cell, display: Display, convertedDecimals = 2): string {
  const { locale } = display;
  if (cell === null) return "";
  if (typeof cell === "boolean") return cell ? cellTexts[locale].yes : cellTexts[locale].no;
  if (typeof cell === "string") return (column.kind === "choice" ? column.choices[cell]?.[locale] : cell) ?? cell;
  if (column.kind === "money") return formatCentsForTyping(cell, locale);
  const size = sizeOf(column, display);
  return formatForTyping(cell / size, locale, size === 1 ? 10 : convertedDecimals);
}

export function unitOf(column: ColumnHeading, { units }: Display): string {
  return column.kind === "money" ? "R$" : "range" in column ? unitLabel(column.range.unit ?? "", units) : "";
}

/** A column's label with its unit, such as `Passo (mm)`. */
export function headingOf(column: ColumnHeading, display: Display): string {
  const [name, unit] = [column.label[display.locale], unitOf(column, display)];
  return unit ? `${name} (${unit})` : name;
}

export interface CellChange {
  column: string;
  before: Cell;
  after: Cell;
}

/** One side of a change, with more decimals where the two would read alike, as 16867.4 N and 1720 kgf do in kgf. */
export function formatChanged(
  column: ColumnHeading,
  change: CellChange,
  side: "before" | "after",
  display: Display,
): string {
  const alike = formatCell(column, change.before, display) === formatCell(column, change.after, display);
  return formatCell(column, change[side], display, alike ? 6 : undefined) || DASH;
}

export function changedCells<Row>({ columns }: Table<Row>, before: Row, after: Row): CellChange[] {
  const differs = (column: Column<Row>): boolean => column.read(before) !== column.read(after);
  return columns.filter(differs).map(({ key, read }) => ({ column: key, before: read(before), after: read(after) }));
}
