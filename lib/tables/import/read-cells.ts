import { inEveryLanguage } from "../../i18n";
import { formatForTyping } from "../../quantities/numbers";
import { inNewtons, isEmptyText, notANumber, numberCell, parseCell, type ParsedCell } from "../cells";
import type { ColumnHeading } from "../column";
import { unguardText } from "../formula-guard";
import { importText } from "./fault";
import { bareFigure, type DecimalMark, markEvidence, readingsOf } from "./file-numbers";
import { type FileUnit, needsUnit } from "./file-units";
import { type RawCell, rawText } from "./grid";
import { importFaultTexts } from "./texts";

/** A column of the table with where its cells come from. */
export interface Source {
  column: ColumnHeading;
  unit: FileUnit | undefined;
  /** Null for a fixed value. */
  position: number | null;
  rawIn: (cells: RawCell[]) => RawCell;
}

type CellReader = (source: Source, raw: RawCell) => ParsedCell & { rule?: string };

const SPREADSHEET_ERROR = /^#(?:[A-ZÚ/0_]+[!?]|N\/[AD]|#+)$/;

function isInSmallForceUnit({ column, unit }: Source): boolean {
  return needsUnit(column) && unit?.name !== "kN";
}

function* figuresIn(sources: Source[], rows: RawCell[][]): Iterable<string> {
  for (const { column, unit, position, rawIn } of sources) {
    if (!("range" in column) || position === null) continue;
    for (const cells of rows) {
      const raw = rawIn(cells);
      if (typeof raw === "string") yield bareFigure(raw, unit?.name);
    }
  }
}

/** Reads the cells of one file. A figure such as `16.000` follows the stated mark, or the one that all others prove. */
export function cellReader(sources: Source[], rows: RawCell[][], stated?: DecimalMark): CellReader {
  const { comma, point } = markEvidence(figuresIn(sources, rows));
  const mark = comma && !point ? "comma" : point && !comma ? "point" : null;
  const ratingsProveMark = mark !== null && mark in markEvidence(figuresIn(sources.filter(isInSmallForceUnit), rows));
  const display = inNewtons("en");

  return (source, raw) => {
    const { column, unit } = source;
    const text = unguardText(rawText(raw));
    if (raw instanceof Date) return { fault: importText((t) => t.date(text)) };
    if (SPREADSHEET_ERROR.test(text)) return { fault: importText((t) => t.spreadsheetError(text)) };
    if (!("range" in column)) return parseCell(column, text, display);
    const size = unit?.size ?? 1;
    // A workbook shows a computed price to the centavo, while it holds more digits.
    if (typeof raw === "number") return numberCell(column, column.kind === "money" ? toCentavos(raw) : raw, size);

    const figure = bareFigure(text, unit?.name);
    // The accounting format writes "R$ -" for nothing.
    if (isEmptyText(figure)) return parseCell(column, "", display);
    const readings = readingsOf(figure);
    if (!readings) return notANumber(text);
    if (stated || readings.comma === readings.point) return numberCell(column, readings[stated ?? "point"], size);
    // Lengths may have a decimal comma beside ratings such as 3,590 kgf that were copied from an English catalog.
    const isUnlikely = mark && isInSmallForceUnit(source) && readings[mark] < 1000 && !ratingsProveMark;
    if (mark && !isUnlikely) return numberCell(column, readings[mark], size);
    const fault = inEveryLanguage((locale) => {
      const t = importFaultTexts[locale];
      const values = Object.values(readings).sort((a, b) => a - b);
      const [small = "", large = ""] = values.map((value) => formatForTyping(value, locale));
      return t.ambiguousNumber(
        text,
        small,
        large,
        isUnlikely ? t.unlikelyRating : comma && point ? t.bothMarks(comma, point) : t.noMark,
      );
    });
    return { fault, rule: "ambiguousNumber" };
  };
}

function toCentavos(reais: number): number {
  return Math.round(Number((reais * 100).toPrecision(12))) / 100;
}
