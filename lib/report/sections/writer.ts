import { formatNumber } from "../../quantities/numbers";
import { type Display, formatQuantity, type Unit, unitsFromNames } from "../../quantities/units";
import { largeNumber, type Quantity, quantityFor } from "../figures";
import type { Working } from "../model";
import { type FormulaName, formulaTexts } from "./formulas.texts";
import { calculationTexts } from "./texts";

/** What every section writes with, for one reader. */
export interface Writer {
  display: Display;
  t: (typeof calculationTexts)["en"];
  q: Quantity;
  /** A template tag that writes its numbers in the reader's language. */
  n: (parts: TemplateStringsArray, ...values: (number | string)[]) => string;
  /** A result in the formulas' unit, and beside it in the reader's where that is another. */
  result: (value: number, unit: Unit, maxDecimals?: number) => string;
  work: (name: FormulaName, formula: string, numbers: string | null, result: string) => Working;
}

const FORMULA_UNITS = unitsFromNames(["N", "mm/min", "N·m"]);

export function writerFor(display: Display): Writer {
  const { locale } = display;
  const term = (value: number | string = ""): string => {
    if (typeof value === "string") return value;
    if (value < 0) return `(−${formatNumber(-value, locale)})`;
    const text = largeNumber(value, locale);
    return text.includes("×") ? `(${text})` : text;
  };
  return {
    display,
    t: calculationTexts[locale],
    q: quantityFor(display),
    n: (parts, ...values) => parts.map((part, index) => part + term(values[index])).join(""),
    result: (value, unit, maxDecimals) => {
      const inFormula = formatQuantity(value, unit, { locale, units: FORMULA_UNITS }, maxDecimals);
      const preferred = formatQuantity(value, unit, display, maxDecimals);
      return preferred === inFormula ? inFormula : `${inFormula} (${preferred})`;
    },
    work: (name, formula, numbers, result) => ({ label: formulaTexts[locale][name], formula, numbers, result }),
  };
}
