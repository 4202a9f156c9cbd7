import { codeKey } from "../catalog/lookup";
import type { Price, PriceList } from "../prices/model";
import { SEATS } from "../sizing/lengths";
import { byKey } from "../tables/rows";
import type { Assembly, Sheet } from "./model";

export interface SheetPrice {
  unitPriceCents: number;
  /** That of the slowest part; null where the list states none for the nut. */
  leadTimeDays: number | null;
}

const indexes = new WeakMap<PriceList, Map<string, Price>>();

export function findPrice(list: PriceList, code: string): Price | undefined {
  const index = indexes.get(list) ?? byKey("prices", list.prices);
  indexes.set(list, index);
  return index.get(codeKey(code));
}

/** The shaft that a nut runs on, by the metre. Null where the list has no price for it. */
export function shaftCents(
  list: PriceList,
  nut: Sheet["nut"],
  { grade, overallLengthMm }: Pick<Assembly, "grade" | "overallLengthMm">,
): number | null {
  const perMetreCents = findPrice(list, nut.code)?.[`shaft${grade}PerMCents`] ?? null;
  return perMetreCents === null ? null : Math.round((perMetreCents * overallLengthMm) / 1000);
}

/**
 * One assembly: the nut, its shaft over the whole length, the machining of each end and the support units ordered.
 * Null if the list lacks any of these, since a sum with a part missing would look like a price.
 */
export function priceSheet(list: PriceList, { nut, assembly }: Pick<Sheet, "nut" | "assembly">): SheetPrice | null {
  const price = findPrice(list, nut.code);
  if (!price) return null;
  const { mounting, ends, supportUnit, supportUnitsOrdered } = assembly;
  const supports = mounting ? SEATS[mounting] : [];
  const machining = ends === "machined" ? supports.map((support) => price[`${support}EndCents`]) : [];
  const units =
    supportUnit && supportUnitsOrdered
      ? supports.map((support) =>
          findPrice(list, support === "fixed" ? supportUnit.fixedUnit : supportUnit.floatingUnit),
        )
      : [];

  const parts = [
    price.priceCents,
    shaftCents(list, nut, assembly),
    ...machining,
    ...units.map((unit) => unit?.priceCents ?? null),
  ];
  if (!parts.every((cents) => cents !== null)) return null;
  return {
    unitPriceCents: parts.reduce((sum, cents) => sum + cents, 0),
    leadTimeDays:
      price.leadTimeDays === null
        ? null
        : Math.max(price.leadTimeDays, ...units.map((unit) => unit?.leadTimeDays ?? 0)),
  };
}
