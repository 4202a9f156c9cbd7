import { inEveryLanguage } from "../../i18n";
import { DECIMAL_MARKS, type DecimalMark, MARK_LOCALES, settleMark } from "../../quantities/decimal-mark";
import type { WrittenUnit } from "../../quantities/measure";
import { formatForTyping } from "../../quantities/numbers";
import { readQuantity } from "../../quantities/read";
import { inNewtons, isEmptyText, measureOfColumn, numberCell, parseCell, type ParsedCell } from "../cells";
import type { ColumnHeading } from "../column";
import { unguardText } from "../formula-guard";
import { mapInSteps, type Steps, uncounted } from "../steps";
import { importText } from "./fault";
import { isForce, unitFor, withoutPer } from "./file-units";
import { type FormattedNumber, type RawCell, rawText } from "./grid";
import { importFaultTexts } from "./texts";

/** A column of the table with where its cells come from. */
export interface Source {
  column: ColumnHeading;
  /** Of the figures that carry none. Without it, the column's own. */
  unit: WrittenUnit | undefined;
  /** Null for a fixed value. */
  position: number | null;
  rawIn: (cells: RawCell[]) => RawCell;
}

type ReadCell = ParsedCell & { rule?: string };
/** A price is multiplied by `times` before it is rounded: a millimetre costs fractions of a centavo. */
type CellReader = (source: Source, raw: RawCell, times?: number) => ReadCell;

const SPREADSHEET_ERROR = /^(?:#(?:[A-ZÚ/0_]+[!?]|N\/[AD]|#+)|Err[o]?:\d{3})$/;
/** The accounting format writes "R$ -" for nothing, and a seller "sob consulta". */
const NO_AMOUNT = /^(?:R\$\s*[\p{Pd}−]*|sob consulta|(?:a )?consultar|consulte|(?:price )?on request)$/iu;
/** What a number format prints beside a figure without changing its size, such as a fit. */
const ONLY_WORDS = /^(?:dias úteis|cada|each|furos|holes|[a-z]{1,2}\d{1,2})$/i;
const ROUNDED_CODE = /^\d(?:[.,]\d+)?E\+\d+$/;

function isInSmallForceUnit({ column, unit }: Source): boolean {
  return isForce(column) && (unit?.size ?? 1) < 1000;
}

/** One figure for each decimal mark that these columns prove. */
function* markEvidence(sources: Source[], rows: RawCell[][]): Steps<Partial<Record<DecimalMark, string>>> {
  const numeric = sources.filter(({ column, position }) => "range" in column && position !== null);
  const hasMark = (raw: RawCell): raw is string => typeof raw === "string" && /[.,]/.test(raw);
  const each = yield* uncounted(
    mapInSteps(
      "reading",
      rows,
      (cells) => settleMark(numeric.map(({ rawIn }) => rawIn(cells)).filter(hasMark)).evidence,
    ),
  );
  return { comma: each.find(({ comma }) => comma)?.comma, point: each.find(({ point }) => point)?.point };
}

const toCentavos = (reais: number): number => Math.round(Number((reais * 100).toPrecision(12))) / 100;

/** A workbook's number, in the unit of its format if that has one. */
function storedNumber(
  { column, unit: bare }: Source,
  { value, unit: spelling }: Omit<FormattedNumber, "shown">,
  times: number,
): ReadCell {
  const unit = withoutPer(column, spelling) && !ONLY_WORDS.test(spelling) ? unitFor(column, spelling) : bare;
  if (unit && "fault" in unit) return { fault: unit.fault, rule: unit.cause === "currency" ? unit.cause : undefined };
  // A workbook shows a computed price to the centavo, while it holds more digits.
  if (column.kind === "money") return numberCell(column, toCentavos(value * times), 1);
  return numberCell(column, value - (unit?.zero ?? 0), unit?.size ?? 1);
}

/** Reads the cells of one file. A figure such as `16.000` follows the stated mark, or the one that all others prove. */
export function* cellReader(sources: Source[], rows: RawCell[][], stated?: DecimalMark): Steps<CellReader> {
  const { comma, point } = yield* markEvidence(sources, rows);
  const mark = comma && !point ? "comma" : point && !comma ? "point" : null;
  const ratingsProveMark =
    mark !== null && Boolean((yield* markEvidence(sources.filter(isInSmallForceUnit), rows))[mark]);
  const display = inNewtons("en");

  return (source, raw, times = 1) => {
    const { column, unit } = source;
    const text = unguardText(rawText(raw));
    if (raw instanceof Date) return { fault: importText((t) => t.date(text)) };
    if (SPREADSHEET_ERROR.test(text)) return { fault: importText((t) => t.spreadsheetError(text)) };
    if (column.key === "code" && ROUNDED_CODE.test(text)) return { fault: importText((t) => t.roundedCode(text)) };
    const measure = measureOfColumn(column);
    if (!measure) return parseCell(column, text, display);
    if (typeof raw !== "string")
      return storedNumber(source, typeof raw === "number" ? { value: raw, unit: "" } : raw, times);
    if (isEmptyText(text) || NO_AMOUNT.test(text)) return parseCell(column, "", display);

    const readWith = (each: DecimalMark): ReturnType<typeof readQuantity> =>
      readQuantity(withoutPer(column, text), measure, MARK_LOCALES[each], unit);
    const quantity = readWith(stated ?? mark ?? "point");
    if ("fault" in quantity)
      return { fault: quantity.fault, rule: quantity.cause === "currency" ? quantity.cause : undefined };
    // Lengths may have a decimal comma beside ratings such as 3,590 kgf that were copied from an English catalog.
    const isSmall = isInSmallForceUnit(source) && !/kN$/i.test(text) && text.includes(mark === "comma" ? "," : ".");
    const isUnlikely = mark && isSmall && !ratingsProveMark;
    if (stated || !quantity.ambiguous || (mark && !isUnlikely)) {
      return numberCell(column, times === 1 ? quantity.value : toCentavos(quantity.value * times), 1);
    }

    const values = DECIMAL_MARKS.map(readWith).map((each) => ("value" in each ? each.value / (unit?.size ?? 1) : 0));
    const fault = inEveryLanguage((locale) => {
      const t = importFaultTexts[locale];
      const [small = "", large = ""] = values.sort((a, b) => a - b).map((value) => formatForTyping(value, locale, 4));
      const why = isUnlikely ? t.unlikelyRating : comma && point ? t.bothMarks(comma, point) : t.noMark;
      return t.ambiguousNumber(text, small, large, why);
    });
    return { fault, rule: "ambiguousNumber" };
  };
}
