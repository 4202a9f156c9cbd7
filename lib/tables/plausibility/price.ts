import { findEntry } from "../../catalog/lookup";
import type { CatalogContent } from "../../catalog/model";
import { byErpCode, erpCodeOf, findPrice, itemKinds, SHAFT_GRADES, shaftCode } from "../../prices/lookup";
import type { Price, PriceList } from "../../prices/model";
import { erpColumnOf, PRICES, SHAFT_COLUMNS } from "../prices";
import { isOver } from "./other-rows";
import { doubtful, type Objection } from "./rule";

function* figureDoubts(price: Price): Iterable<Objection> {
  for (const { kind, key, read } of PRICES.columns) {
    if (kind === "money" && read(price) === 0) yield doubtful("zeroPrice", key, (t) => t.zeroPrice);
  }
  const { shaftC7PerMCents: c7, shaftC5PerMCents: c5, shaftC3PerMCents: c3 } = price;
  if (isOver(c7, c5)) yield doubtful("gradeOrder", "shaft_c5_per_m", (t) => t.gradeOrder);
  if (isOver(c5 ?? c7, c3)) yield doubtful("gradeOrder", "shaft_c3_per_m", (t) => t.gradeOrder);
}

/** Besides its own figures, a row is doubtful where a price in it would not count, or would hide another. */
export function priceRules(list: PriceList, catalog: CatalogContent): (price: Price) => Iterable<Objection> {
  const kindOf = itemKinds(catalog);
  return function* (price) {
    yield* figureDoubts(price);
    for (const grade of SHAFT_GRADES) {
      const holders = byErpCode(list).get(erpCodeOf(price, grade)?.toUpperCase() ?? "") ?? [];
      const other = holders.find((holder) => holder.price !== price || holder.grade !== grade);
      if (other) yield doubtful("repeatedErpCode", erpColumnOf(grade), (t) => t.repeatedErpCode(other.price.code));
    }
    const kind = kindOf(price.code);
    if (!kind) yield doubtful("unknownCode", "code", (t) => t.unknownCode(price.code));
    if (kind === "shaft" && price.priceCents !== null) yield doubtful("shaftAsPart", "price", (t) => t.shaftAsPart);
    const nut = findEntry(catalog, price.code)?.nut;
    if (!nut) return;
    if ((findPrice(list, nut.code) ?? price) !== price) {
      yield doubtful("formerCode", "code", (t) => t.outdatedRow(nut.code));
    }
    const shaft = findPrice(list, shaftCode(nut));
    for (const { key, read } of SHAFT_COLUMNS) {
      const [own, common] = [read(price), shaft ? read(shaft) : null];
      if (own === null || common === null || own === common) continue;
      yield doubtful("ownShaftPrice", key, (t) => t.ownShaftPrice(shaftCode(nut)));
    }
  };
}
