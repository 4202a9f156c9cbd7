import { inEveryLanguage, type Locale, type Localized } from "../i18n";
import { type Kind, type Meaning, meaningsOf } from "./spellings";
import { quantityTexts } from "./texts";
import { type Unit, unitLabel, type UnitPreferences } from "./units";

/** What a field or a column holds. A `Range` is one. */
export interface Measure {
  unit?: Unit | "R$";
  integer?: boolean;
  /** Of two temperatures: 18 °F is then 10 °C. */
  difference?: boolean;
}

export const COUNT: Measure = { integer: true };
export const LENGTH: Measure = { unit: "mm" };
export const MONEY: Measure = { unit: "R$" };
export const PERCENT: Measure = { unit: "%" };

/** A unit in which a measure is written: `(figure − zero) × size` is the value in the measure's own unit. */
export interface WrittenUnit {
  name: string;
  size: number;
  zero?: number;
}

export interface Misreading {
  cause: "notANumber" | "unknownUnit" | "wrongKind" | "bareFraction" | "frameSize" | "currency";
  fault: Localized;
}

export function misreading(
  cause: Misreading["cause"],
  write: (texts: (typeof quantityTexts)[Locale]) => string,
): Misreading {
  return { cause, fault: inEveryLanguage((locale) => write(quantityTexts[locale])) };
}

const CODE_UNITS: Partial<Record<string, string>> = {
  length: "mm",
  mass: "kg",
  force: "N",
  speed: "mm/min",
  torque: "N·m",
};

const SUGGESTED: Partial<Record<Kind, string>> = {
  length: "mm, m, µm, in",
  mass: "kg, g, lb",
  force: "N, kN, kgf, lbf",
  time: "s, min, h",
  speed: "mm/min, mm/s, m/min, in/min",
  acceleration: "m/s², mm/s², g",
  torque: "N·m, kgf·cm, oz·in",
  inertia: "kg·mm², kg·cm², g·cm², oz·in²",
  stiffness: "N/µm, kgf/µm, lbf/in",
  rotation: "rpm, rps",
  frequency: "Hz, kHz",
  power: "W, kW, cv, hp",
  angle: "°, rad",
  temperature: "°C, °F",
};

/** The unit that the code keeps the measure in. */
export function ownUnit({ unit, integer }: Measure): Meaning {
  const [own] = unit ? meaningsOf(CODE_UNITS[unit] ?? unit) : [];
  return own ?? { kind: integer ? "count" : "ratio", name: "", size: 1 };
}

/** Twelve digits drop the binary noise of a conversion, and keep more than anybody types. */
export function withoutNoise(value: number): number {
  return Number(value.toPrecision(12)) || 0;
}

const CURRENCY_SIGN = String.raw`(?:us|u)?\$|u\$s|[€£¥]|usd|eur|gbp|cny|rmb|jpy|twd`;
const CURRENCY_NAME = String.raw`d[oó]lar(?:es)?|dollars?|euros?|yuan`;
const FOREIGN_CURRENCY = new RegExp(`^(?:${CURRENCY_SIGN}|${CURRENCY_NAME})$`, "i");
/** A name counts only where it states something: there are firms called Euro. */
const STATED_CURRENCY = new RegExp(
  String.raw`(?<!\p{L}|\bR )(${CURRENCY_SIGN})(?!\p{L})|(?:\b(?:em|in|us|tabela) |(?:moeda|currency) ?:;? ?|\((?=\p{L}+\)))(${CURRENCY_NAME})(?!\p{L})`,
  "iu",
);
/** `sujeitos à variação do dólar`, `US$ 1,00 = R$ 5,40` */
const ABOUT_EXCHANGE = /(?:varia[cç]|cota[cç]\S+ d[oa]\b|c[aâ]mbi|exchange)[^;,()]*|\S+ ?(?:[\d.,]+ ?)?= ?R\$/gi;

/** The currency other than reais that a title or a heading says its prices are in. */
export function foreignCurrencyIn(text: string): string | undefined {
  const [, sign, name] = STATED_CURRENCY.exec(text.replace(ABOUT_EXCHANGE, "")) ?? [];
  return sign ?? name;
}

/** The unit that `spelling` names, or why the measure cannot be in it. */
export function unitNamed(spelling: string, measure: Measure): WrittenUnit | Misreading {
  const own = ownUnit(measure);
  const meanings = meaningsOf(spelling);
  const meant = meanings.find(({ kind }) => kind === own.kind);
  if (meant) {
    // Fifteen digits make 25.4 of 0.0254 / 0.001.
    const size = Number((meant.size / own.size).toPrecision(15));
    return { name: meant.name, size, ...(meant.zero && !measure.difference ? { zero: meant.zero } : {}) };
  }
  const shown = spelling.trim().slice(0, 40);
  if (own.kind === "money" && FOREIGN_CURRENCY.test(shown)) return misreading("currency", (t) => t.currency(shown));
  const [other] = meanings;
  const suggested = SUGGESTED[own.kind] ?? own.name;
  return misreading(other ? "wrongKind" : "unknownUnit", (t) =>
    [
      other ? t.wrongKind(shown, t.kinds[other.kind]) : t.unknownUnit(shown),
      suggested ? t.use(t.kinds[own.kind], suggested) : t.usePlain,
    ].join(" "),
  );
}

/** The unit that stands beside the measure's field, for a reader with these preferences. */
export function shownUnit(measure: Measure, units: UnitPreferences): WrittenUnit {
  const name = measure.unit === "R$" ? measure.unit : unitLabel(measure.unit ?? "", units);
  const unit = name ? unitNamed(name, measure) : undefined;
  return unit && "size" in unit ? { ...unit, name } : { name, size: 1 };
}
