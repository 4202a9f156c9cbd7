import type { Locale } from "../i18n";
import type { PriceList } from "../prices/model";
import { type Choice, choiceOf } from "../sheet/choice";
import type { Sheet } from "../sheet/model";
import { orderDescription } from "../sheet/order";
import { priceSheet, type SheetPrice } from "../sheet/price";
import type { Grade } from "../sizing/limits";
import { type Part, partOf, type PartSheet } from "./part";
import { pricePart } from "./part-price";
import { partDescription, partName } from "./part-words";

/** What a line sells: a whole screw, or one part alone. */
export type Item = { sheet: Sheet; part?: undefined } | { sheet?: undefined; part: PartSheet };

/** What names an item. */
export type ItemSource = { choice: Choice; part?: undefined } | { choice?: undefined; part: Part };

export const ITEM_KINDS = ["nut", "shaft", "screw", "supportUnit"] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

/** The item alone, out of a line that holds more. */
export function itemOf({ sheet, part }: Item): Item {
  return sheet ? { sheet } : { part };
}

export function sourceOf({ sheet, part }: Item): ItemSource {
  return sheet ? { choice: choiceOf(sheet) } : { part: partOf(part) };
}

/** What tells one item from another in a customer's history, in the month's figures and in an order. */
export interface ItemSummary {
  kind: ItemKind;
  code: string;
  /** With its maker. Null for a support unit. */
  series: string | null;
  /** Both null for an item without a shaft. */
  lengthMm: number | null;
  grade: Grade | null;
}

export function summaryOfItem({ sheet, part }: Item): ItemSummary {
  const nut = sheet ? sheet.nut : part.kind === "supportUnit" ? null : part.nut;
  const series = nut && `${nut.manufacturer} ${nut.series}`;
  if (sheet) {
    const { overallLengthMm, grade } = sheet.assembly;
    return { kind: "screw", code: sheet.nut.code, series, lengthMm: overallLengthMm, grade };
  }
  const { lengthMm = null, grade = null } = part.kind === "shaft" ? part : {};
  return { kind: part.kind, code: part.code, series, lengthMm, grade };
}

/** The first that is this very item, or else the same in another length or grade. */
export function likeliestOf<Other extends Omit<ItemSummary, "series">>(
  others: readonly Other[],
  item: ItemSummary,
): Other | undefined {
  const alike = others.filter(({ kind, code }) => kind === item.kind && code === item.code);
  return alike.find(({ lengthMm, grade }) => lengthMm === item.lengthMm && grade === item.grade) ?? alike[0];
}

export function codeOf({ sheet, part }: Item): string {
  return sheet ? sheet.nut.code : part.code;
}

export function itemName({ sheet, part }: Item, locale: Locale): string {
  return sheet ? sheet.nut.code : partName(part, locale);
}

export function itemDescription({ sheet, part }: Item, locale: Locale): string {
  return sheet ? orderDescription(sheet, locale) : partDescription(part, locale);
}

export function priceItem(list: PriceList, { sheet, part }: Item): SheetPrice | null {
  return sheet ? priceSheet(list, sheet) : pricePart(list, part);
}
