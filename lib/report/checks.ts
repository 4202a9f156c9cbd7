import type { Locale } from "../i18n";
import { formatNumber } from "../quantities/numbers";
import { type Display, formatQuantity } from "../quantities/units";
import { CHECKS, marginOf } from "../sizing/checks";
import { type Check, type CheckId, METHOD_VERSION } from "../sizing/model";
import { checkTexts } from "./checks.texts";
import { resultWriter } from "./figures";
import { methodOneTexts } from "./method-1.texts";

export function checkName(id: CheckId, locale: Locale): string {
  return CHECKS[id][locale][0];
}

export interface CheckRow {
  id: CheckId;
  name: string;
  status: Check["status"];
  statusText: string;
  demand: string;
  capacity: string;
  /** Such as `+46 %`; empty where a margin means nothing. */
  margin: string;
  /** For the bar: the share of the capacity that is used, from 0 to 1. */
  usedShare: number | null;
  /** Why it could not be checked. */
  note: string | null;
}

/** Rounded down, so that a margin never reads larger than it is and one that fails never reads as zero. */
export function marginText(margin: number | null, locale: Locale): string {
  if (margin === null) return "";
  if (margin >= 10) return `>\u00a0${formatNumber(1000, locale)}\u00a0%`;
  const scale = margin < 0.1 ? 10 : 1;
  const percent = Math.floor(Number((margin * 100 * scale).toPrecision(12))) / scale;
  return `${percent < 0 ? "−" : "+"}${formatNumber(Math.abs(percent), locale)}\u00a0%`;
}

/** A check that falls short gets as many decimals as it takes to tell its two figures apart. */
function figuresOf(check: Check, display: Display, methodVersion: number): [string, string] {
  const { id, status, demand, capacity } = check;
  const { unit } = CHECKS[id];
  const { quantity, life } = resultWriter(display, methodVersion);
  const write = (decimals?: number): [string, string] => [
    formatQuantity(demand, unit, display, decimals),
    formatQuantity(capacity, unit, display, decimals),
  ];
  let figures: [string, string] = [quantity(demand, unit), quantity(capacity, unit)];
  if (unit === "h" && (status === "pass" || (status === "unchecked" && capacity !== null)))
    return [figures[0], life(capacity)];
  const isShort = status === "fail" || fallsShort(check);
  if (isShort && figures[0] === figures[1]) figures = write();
  for (let decimals = 1; isShort && figures[0] === figures[1] && decimals <= 16; decimals++) figures = write(decimals);
  return figures;
}

export function checkRow(check: Check, display: Display, methodVersion = METHOD_VERSION): CheckRow {
  const t = checkTexts[display.locale];
  const { id, status } = check;
  const [demand, capacity] = figuresOf(check, display, methodVersion);
  const margin = marginOf(check);
  const { unit, [display.locale]: words } = CHECKS[id];
  const [name, today = null] = words;
  const lacking = (methodVersion === 1 && methodOneTexts[display.locale].lacking[id]) || today;
  const hasBar = status !== "unchecked" && unit !== "°C";
  return {
    id,
    name,
    status,
    statusText: status === "unchecked" && fallsShort(check) ? t.toConfirm : t.statuses[status],
    demand,
    capacity,
    margin: marginText(margin, display.locale),
    usedShare: hasBar ? Math.min(1, 1 / (1 + (margin ?? Infinity))) : null,
    note: status === "unchecked" ? lacking : null,
  };
}

/** Its figures show a shortfall, whether that fails the nut or only leaves it unverified. */
export function fallsShort({ id, demand, capacity }: Check): boolean {
  return demand !== null && capacity !== null && !CHECKS[id].isFloor && demand > capacity;
}

/** One line on a check that does not pass, such as `Life: 17,366 h of 20,000 h (−13.2 %)`. */
export function describeShortfall(check: Check, display: Display, methodVersion?: number): string {
  const t = checkTexts[display.locale];
  const { name, demand, capacity, margin, note } = checkRow(check, display, methodVersion);
  if (note && !fallsShort(check)) return `${name}: ${note}`;
  const { unit, isOutcome } = CHECKS[check.id];
  const text = (unit === "h" ? t.lifeShortfall : isOutcome ? t.excess : t.shortfall)(name, demand, capacity);
  return margin ? `${text} (${margin})` : text;
}
