import type { Locale } from "../i18n";
import {
  type Measure,
  type Misreading,
  misreading,
  ownUnit,
  shownUnit,
  unitNamed,
  withoutNoise,
  type WrittenUnit,
} from "./measure";
import { formatForTyping, parseTypedNumber, type TypedNumber } from "./numbers";
import { quantityTexts } from "./texts";
import type { Display } from "./units";

export interface Quantity extends TypedNumber {
  /** Another unit was converted, or a fraction or a power of ten worked out. */
  converted: boolean;
}

const DIGITS = String.raw`[.,]?\d(?:[\d.,]|[ '’](?=\d{3}(?!\d|/)))*`;
const WRITTEN = new RegExp(
  String.raw`^(?<sign>[-+]?) ?(?<before>[a-z]{0,2}\$s?|[€£¥]|brl|usd|eur)?[Ø⌀φ]? ?(?<lateSign>-?)` +
    String.raw`(?:(?<whole>\d+)[ .-](?=\d+/(?:2|3|4|8|16|32|64)(?![\d.,])))?(?<figure>${DIGITS})` +
    String.raw`(?: ?(?<over>[/:]) ?(?<divisor>${DIGITS})|(?:e| ?[x×*·] ?10(?:\^|(?=-)))(?<power>[-+]?\d{1,2})(?!\d))?` +
    String.raw` ?(?<after>(?:1/|[^\d., ]).*)?$`,
  "i",
);

/** Without what copying leaves unseen, and with ASCII for the full-width signs of Asian catalogs. */
export function withPlainSigns(text: string): string {
  return text.replace(/\p{Cf}/gu, "").replace(/[！-～]/g, (sign) => sign.normalize("NFKC"));
}

/** Spells out what is written raised or as one sign: `10⁻⁴`, `1½`. */
function plainText(typed: string): string {
  return withPlainSigns(typed)
    .replace(/(?<=\d)[⁻⁰¹²³⁴-⁹]+/g, (power) => `^${power.normalize("NFKC")}`)
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize("NFKC")}`)
    .replaceAll("⁄", "/")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/\s+/g, " ")
    .trim();
}

function partsOf(typed: string): Partial<Record<string, string>> {
  return (typed.length <= 100 && WRITTEN.exec(plainText(typed))?.groups) || {};
}

/** The digits and marks of a written quantity: `1.250,5` of `1.250,5 kgf`. Undefined for any other text. */
export function figureIn(typed: string): string | undefined {
  const { figure, whole } = partsOf(typed);
  return whole ? undefined : figure?.replace(/['’]/g, " ");
}

/** The unit of a written quantity, as it is spelled. */
export function unitIn(typed: string): string | undefined {
  const { before, after } = partsOf(typed);
  return before ?? after;
}

/**
 * Reads a number with any unit of the measure's kind, and gives it in the measure's own unit. A number without a unit
 * is in `bare`. `locale` settles nothing but the likes of `1.300`.
 */
export function readQuantity(
  typed: string,
  measure: Measure,
  locale: Locale,
  bare: WrittenUnit = { name: "", size: 1 },
): Quantity | Misreading {
  const text = typed.trim().slice(0, 40);
  const own = ownUnit(measure);
  const frame = /\bnema[\s-]*\d+/i.exec(text)?.[0];
  if (frame && own.kind === "torque") return misreading("frameSize", (t) => t.frameSize(frame));

  const { sign, lateSign, before, whole, figure = "", over, divisor = "1", power, after } = partsOf(typed);
  const [top, bottom] = [figure, divisor].map((digits) => parseTypedNumber(digits.replace(/['’]/g, " "), locale));
  const isRatio = own.kind === "ratio" && own.name === "";
  const isOdd =
    (sign && lateSign) ||
    (before && after) ||
    (over === ":" && !isRatio) ||
    (over && own.kind === "count") ||
    (over && !isRatio && /[.,]/.test(figure)) ||
    /^[^\p{L}\d]+\d|^[-+]$/u.test(after ?? "");
  if (!top || !bottom?.value || isOdd || (whole && top.value >= bottom.value)) {
    return misreading("notANumber", (t) => t.notANumber(text));
  }

  const spelling = before ?? after;
  // A bare 5/8 is seldom meant in the field's millimetres.
  if (over && !spelling && !isRatio && bare.name !== "in") {
    return misreading("bareFraction", (t) => t.bareFraction(text));
  }
  const unit = spelling ? unitNamed(spelling, measure) : bare;
  if ("fault" in unit) return unit;

  // Nothing here is a thousand inches long, so 1.250" has a decimal mark in either language.
  if (top.ambiguous && unit.name === "in")
    Object.assign(top, { value: Number(figure.replace(",", ".")), ambiguous: false });

  // 1.5/2 is a ratio of decimals, and 1.1/2" a Brazilian's inch and a half.
  const isDecimal = whole && isRatio && typed.includes(`${whole}.`);
  const size = isDecimal ? Number(`${whole}.${figure}`) / bottom.value : Number(whole ?? 0) + top.value / bottom.value;
  const signed = (sign === "-" || lateSign ? -size : size) * 10 ** Number(power ?? 0);
  return {
    value: withoutNoise((signed - (unit.zero ?? 0)) * unit.size),
    ambiguous: top.ambiguous || bottom.ambiguous,
    converted: Boolean(over ?? power) || unit.size !== bare.size || unit.zero !== bare.zero,
  };
}

/** Reads what was typed in a field that shows the reader's unit beside it. */
export function readTyped(typed: string, measure: Measure, { locale, units }: Display): Quantity | Misreading {
  return readQuantity(typed, measure, locale, shownUnit(measure, units));
}

/** "Read as 609.6 mm.", where that is not plain from what was typed. Without grouping, which may be the doubt. */
export function readingNote(typed: string, measure: Measure, display: Display): string | undefined {
  const quantity = readTyped(typed, measure, display);
  if ("fault" in quantity || !(quantity.ambiguous || quantity.converted)) return undefined;
  const { name, size } = shownUnit(measure, display.units);
  const { readAs } = quantityTexts[display.locale];
  const value = quantity.value / size;
  if (!quantity.converted) return readAs(formatForTyping(withoutNoise(value), display.locale));
  const digits = Math.min(12, Math.max(5, Math.ceil(Math.log10(Math.abs(value) + 1)) + 1));
  return readAs(`${formatForTyping(Number(value.toPrecision(digits)), display.locale)}\u00a0${name}`.trim());
}

/** What is wrong with a typed unit or fraction. Text that is no number at all is better answered with the range. */
export function unitFault(typed: string, measure: Measure, locale: Locale): string | undefined {
  const quantity = readQuantity(typed, measure, locale);
  return "fault" in quantity && quantity.cause !== "notANumber" ? quantity.fault[locale] : undefined;
}

/** In the measure's own unit; NaN for what cannot be read, which a procedure refuses. */
export function typedValue(typed: string, measure: Measure, locale: Locale): number {
  const quantity = readQuantity(typed, measure, locale);
  return "fault" in quantity ? NaN : quantity.value;
}
