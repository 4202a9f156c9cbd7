import type { Locale } from "../i18n";
import { decimalsFor, formatNumber } from "../quantities/numbers";
import { type Display, formatQuantity, type Unit, unitLabel, unitSize } from "../quantities/units";
import { checkTexts } from "./checks.texts";

const SCIENTIFIC_FROM = 1e7;

export function powerOfTen(exponent: number): string {
  return `10${String(exponent).replace(/./g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻")}`;
}

/** A light load gives lives of many digits, which read better as a power of ten. */
export function largeNumber(value: number, locale: Locale, maxDecimals?: number): string {
  if (value < SCIENTIFIC_FROM) return formatNumber(value, locale, maxDecimals);
  const [mantissa, exponent] = value.toExponential(3).split("e");
  return `${formatNumber(Number(mantissa), locale)}\u00a0×\u00a0${powerOfTen(Number(exponent))}`;
}

/** A life in any unit; null is unlimited. */
export function lifeText(life: number | null, locale: Locale, unit = "h", maxDecimals?: number): string {
  return life === null ? checkTexts[locale].unlimited : `${largeNumber(life, locale, maxDecimals)}\u00a0${unit}`;
}

export type Quantity = (value: number | null, unit: Unit, maxDecimals?: number) => string;

export function quantityFor(display: Display): Quantity {
  return (value, unit, maxDecimals) => formatQuantity(value, unit, display, maxDecimals);
}

/** Of running day and night. */
const CENTURY_H = 100 * 365.25 * 24;

/** A result as an engineer would print it: three digits, and W under a kilowatt. A stroke or a shaft keeps its fourth. */
function briefQuantity(value: number | null, unit: Unit, display: Display): string {
  if (value === null || (unit === "length" && value >= 100)) return formatQuantity(value, unit, display);
  if (unit === "kW") return powerText(value, display);
  return formatQuantity(value, unit, display, decimalsFor(value / unitSize(unit, display.units), 3));
}

interface ResultWriter {
  quantity: (value: number | null, unit: Unit) => string;
  /** Null is unlimited. */
  life: (lifeH: number | null) => string;
}

/** For key figures and checks. What method 1 judged keeps the four digits that it was shown with. */
export function resultWriter(display: Display, methodVersion: number): ResultWriter {
  const { locale } = display;
  if (methodVersion === 1) return { quantity: quantityFor(display), life: (lifeH) => lifeText(lifeH, locale) };
  return {
    quantity: (value, unit) => briefQuantity(value, unit, display),
    life: (lifeH) => {
      if (lifeH === null) return checkTexts[locale].unlimited;
      return lifeH > CENTURY_H ? checkTexts[locale].overACentury : briefQuantity(lifeH, "h", display);
    },
  };
}

export function withUnitLabel(label: string, unit: Unit, { units }: Display): string {
  return `${label} (${unitLabel(unit, units)})`;
}

/** A warm-up that must not be passed, rounded down. */
export function riseText(riseC: number, display: Display): string {
  return formatQuantity(Math.floor(riseC * 10) / 10, "°C", display);
}

/** As an engineer would say it: `324 N`, `1.88 N·m`, `12,400 rpm`. */
export function threeDigits(value: number, unit: Unit, display: Display): string {
  const size = unitSize(unit, display.units);
  return formatQuantity(Number((value / size).toPrecision(3)) * size, unit, display);
}

/** In W under a kilowatt. */
export function powerText(powerKw: number, display: Display): string {
  return powerKw < 0.9995 ? `${threeDigits(1000 * powerKw, "", display)}\u00a0W` : threeDigits(powerKw, "kW", display);
}
