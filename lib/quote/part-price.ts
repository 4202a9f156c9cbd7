import type { PriceList } from "../prices/model";
import { shaftRow } from "../prices/lookup";
import { findPrice } from "../prices/lookup";
import { shaftCents, type SheetPrice } from "../sheet/price";
import type { PartSheet } from "./part";

/** Null if the list has no price for it. */
export function pricePart(list: PriceList, part: PartSheet): SheetPrice | null {
  const price =
    part.kind === "shaft" ? shaftRow(list, part.nut, `shaft${part.grade}PerMCents`) : findPrice(list, part.code);
  const unitPriceCents =
    part.kind === "shaft"
      ? shaftCents(list, part.nut, { grade: part.grade, overallLengthMm: part.lengthMm })
      : (price?.priceCents ?? null);
  return unitPriceCents === null ? null : { unitPriceCents, leadTimeDays: price?.leadTimeDays ?? null };
}
