import { findPrice, shaftPerMetreCents, shaftRow } from "../prices/lookup";
import type { PriceList } from "../prices/model";
import { SEATS } from "../sizing/lengths";
import type { Assembly, Sheet } from "./model";

export interface SheetPrice {
  unitPriceCents: number;
  /** That of the slowest part; null where the list states none for the nut. */
  leadTimeDays: number | null;
}

/** The shaft that a nut runs on, by the metre. Null where the list has no price for it. */
export function shaftCents(
  list: PriceList,
  nut: Sheet["nut"],
  { grade, overallLengthMm }: Pick<Assembly, "grade" | "overallLengthMm">,
): number | null {
  const perMetreCents = shaftPerMetreCents(list, nut, grade);
  return perMetreCents === null ? null : Math.round((perMetreCents * overallLengthMm) / 1000);
}

/**
 * One axis. For each of its screws: the nut, its shaft over the whole length, the machining of each end and the support units ordered.
 * Null if the list lacks any of these, since a sum with a part missing would look like a price.
 */
export function priceSheet(list: PriceList, { nut, assembly }: Pick<Sheet, "nut" | "assembly">): SheetPrice | null {
  const price = findPrice(list, nut.code);
  // No list can price a drawing that nobody has seen.
  if (!price || assembly.ends === "perDrawing") return null;
  const { grade, mounting, ends, supportUnit, supportUnitsOrdered } = assembly;
  const supports = mounting ? SEATS[mounting] : [];
  const machining = ends === "machined" ? supports.map((support) => `${support}EndCents` as const) : [];
  const units =
    supportUnit && supportUnitsOrdered
      ? supports.map((support) =>
          findPrice(list, support === "fixed" ? supportUnit.fixedUnit : supportUnit.floatingUnit),
        )
      : [];

  const parts = [
    price.priceCents,
    shaftCents(list, nut, assembly),
    ...machining.map((field) => shaftRow(list, nut, field)?.[field] ?? null),
    ...units.map((unit) => unit?.priceCents ?? null),
  ];
  if (!parts.every((cents) => cents !== null)) return null;
  const others = [shaftRow(list, nut, `shaft${grade}PerMCents`), ...units];
  return {
    unitPriceCents: assembly.screwCount * parts.reduce((sum, cents) => sum + cents, 0),
    leadTimeDays:
      price.leadTimeDays === null
        ? null
        : Math.max(price.leadTimeDays, ...others.map((part) => part?.leadTimeDays ?? 0)),
  };
}
