import { codeKey, findEntry } from "../catalog/lookup";
import type { CatalogContent, Nut } from "../catalog/model";
import type { Price, PriceList } from "./model";

export const SHAFT_GRADES = ["C7", "C5", "C3"] as const;
export type ShaftGrade = (typeof SHAFT_GRADES)[number];

type OnShaft = Pick<Nut, "manufacturer" | "shaftModel" | "nominalDiameterMm" | "leadMm">;
type PricedNut = OnShaft & Pick<Nut, "code">;
export type ShaftField = `shaft${ShaftGrade}PerMCents` | "fixedEndCents" | "supportedEndCents";

/** What the price list calls a nut's shaft: its model, or else the likes of `Bressane 25x5`. */
export function shaftCode({ manufacturer, shaftModel, nominalDiameterMm, leadMm }: OnShaft): string {
  // Codes match without their dots, so 2.5 is written 2.50 to differ from 25.
  const figure = (mm: number): string => String(mm).replace(/\.\d$/, "$&0");
  return shaftModel ?? `${manufacturer} ${figure(nominalDiameterMm)}x${figure(leadMm)}`;
}

const shafts = new WeakMap<CatalogContent, Map<string, Nut[]>>();

/** The nuts that run on each shaft, by the key of its code. */
export function nutsByShaft(catalog: CatalogContent): ReadonlyMap<string, readonly Nut[]> {
  let index = shafts.get(catalog);
  if (index) return index;
  index = new Map();
  for (const nut of catalog.nuts) {
    const key = codeKey(shaftCode(nut));
    if (!index.get(key)?.push(nut)) index.set(key, [nut]);
  }
  shafts.set(catalog, index);
  return index;
}

const indexes = new WeakMap<PriceList, Map<string, Price>>();

/** The row of a nut, a shaft or a support unit. */
export function findPrice(list: PriceList, code: string): Price | undefined {
  const index =
    indexes.get(list) ??
    new Map([
      ...list.prices.flatMap((price) => price.formerCodes.map((former) => [codeKey(former), price] as const)),
      ...list.prices.map((price) => [codeKey(price.code), price] as const),
    ]);
  indexes.set(list, index);
  return index.get(codeKey(code));
}

/** An ERP has an item for each grade of a shaft. Any other item's code stands as C7's does. */
export function erpCodeOf(price: Price, grade: ShaftGrade = "C7"): string | null {
  return price[grade === "C7" ? "erpCode" : (`erpCode${grade}` as const)];
}

type ErpIndex = Map<string, { price: Price; grade: ShaftGrade }[]>;
const erpIndexes = new WeakMap<PriceList, ErpIndex>();

/** The items that have each code, in capitals. */
export function byErpCode(list: PriceList): ErpIndex {
  let index = erpIndexes.get(list);
  if (index) return index;
  index = new Map();
  for (const price of list.prices) {
    for (const grade of SHAFT_GRADES) {
      const code = erpCodeOf(price, grade)?.toUpperCase();
      if (code && !index.get(code)?.push({ price, grade })) index.set(code, [{ price, grade }]);
    }
  }
  erpIndexes.set(list, index);
  return index;
}

/** Undefined also for a code that two items share. */
export function itemOfErpCode(list: PriceList, code: string): { price: Price; grade: ShaftGrade } | undefined {
  const [only, other] = byErpCode(list).get(code.toUpperCase()) ?? [];
  return other ? undefined : only;
}

/** The row that gives this price to a nut: its own if that states it, or else its shaft's. */
export function shaftRow(list: PriceList, nut: PricedNut, field: ShaftField): Price | undefined {
  return [nut.code, shaftCode(nut)]
    .map((code) => findPrice(list, code))
    .find((price) => price && price[field] !== null);
}

/** A metre of the shaft that the nut runs on. Null where the list has no price for that grade. */
export function shaftPerMetreCents(list: PriceList, nut: PricedNut, grade: ShaftGrade): number | null {
  const field = `shaft${grade}PerMCents` as const;
  return shaftRow(list, nut, field)?.[field] ?? null;
}

/** The list with each renamed nut's row under its present code, and found by its former ones too. */
export function withPresentCodes(list: PriceList, { nuts }: Pick<CatalogContent, "nuts">): PriceList {
  const moved = new Map<Price, Price | null>();
  // A code that has since been given to another nut no longer finds the row.
  const present = new Set(nuts.map(({ code }) => codeKey(code)));
  for (const price of list.prices) {
    if (price.formerCodes.some((code) => present.has(codeKey(code)))) moved.set(price, { ...price, formerCodes: [] });
  }
  for (const { code, formerCodes } of nuts.filter((nut) => nut.formerCodes.length > 0)) {
    const [latest, ...outdated] = new Set([code, ...formerCodes].flatMap((each) => findPrice(list, each) ?? []));
    if (latest) moved.set(latest, { ...latest, code, formerCodes });
    for (const price of outdated) moved.set(price, null);
  }
  if (moved.size === 0) return list;
  return { ...list, prices: list.prices.flatMap((price) => (moved.has(price) ? (moved.get(price) ?? []) : price)) };
}

/** Tells what the catalog knows by a code. */
export function itemKinds(catalog: CatalogContent): (code: string) => "nut" | "shaft" | "supportUnit" | null {
  const units = new Set(catalog.supportUnits.flatMap((unit) => [unit.fixedUnit, unit.floatingUnit].map(codeKey)));
  return (code) => {
    if (findEntry(catalog, code)) return "nut";
    return units.has(codeKey(code)) ? "supportUnit" : nutsByShaft(catalog).has(codeKey(code)) ? "shaft" : null;
  };
}
