import { findPrice, shaftPerMetreCents, shaftRow } from "../prices/lookup";
import type { Price, PriceList } from "../prices/model";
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

type Order = Pick<Sheet, "nut" | "assembly">;
export type PricedPart = "nut" | "shaft" | "ends" | "units";

function unitRows(list: PriceList, { mounting, supportUnit, supportUnitsOrdered }: Assembly): (Price | undefined)[] {
  if (!mounting || !supportUnit || !supportUnitsOrdered) return [];
  return SEATS[mounting].map((seat) =>
    findPrice(list, seat === "fixed" ? supportUnit.fixedUnit : supportUnit.floatingUnit),
  );
}

/** Of one screw: the nut, its shaft over the whole length, the machining of each end and the support units ordered. */
function partsOf(list: PriceList, { nut, assembly }: Order): Record<PricedPart, (number | null)[]> {
  const { mounting, ends } = assembly;
  const machining = ends === "machined" && mounting ? SEATS[mounting].map((seat) => `${seat}EndCents` as const) : [];
  return {
    nut: [findPrice(list, nut.code)?.priceCents ?? null],
    shaft: [shaftCents(list, nut, assembly)],
    // No list can price a drawing that nobody has seen.
    ends: ends === "perDrawing" ? [null] : machining.map((field) => shaftRow(list, nut, field)?.[field] ?? null),
    units: unitRows(list, assembly).map((unit) => unit?.priceCents ?? null),
  };
}

export function unpricedParts(list: PriceList, order: Order): PricedPart[] {
  const parts = Object.entries(partsOf(list, order)) as [PricedPart, (number | null)[]][];
  return parts.flatMap(([part, cents]) => (cents.includes(null) ? part : []));
}

/** One axis, with all its screws. Null if the list lacks a part, since a sum with one missing would look like a price. */
export function priceSheet(list: PriceList, order: Order): SheetPrice | null {
  const { nut, assembly } = order;
  const price = findPrice(list, nut.code);
  if (!price) return null;
  const parts = Object.values(partsOf(list, order)).flat();
  if (!parts.every((cents) => cents !== null)) return null;
  const others = [shaftRow(list, nut, `shaft${assembly.grade}PerMCents`), ...unitRows(list, assembly)];
  return {
    unitPriceCents: assembly.screwCount * parts.reduce((sum, cents) => sum + cents, 0),
    leadTimeDays:
      price.leadTimeDays === null
        ? null
        : Math.max(price.leadTimeDays, ...others.map((part) => part?.leadTimeDays ?? 0)),
  };
}
