import { isInRange } from "../input/range";
import { percentOfCents } from "../quantities/money";
import { TAX_RATE_PERCENT, type TaxLine } from "../seller/model";
import { DISCOUNT_PERCENT, QUANTITY, UNIT_PRICE_CENTS } from "./limits";

export interface Totals {
  subtotalCents: number;
  discountPercent: number;
  discountCents: number;
  taxes: (TaxLine & { amountCents: number })[];
  totalCents: number;
}

export interface Priced {
  quantity: number;
  unitPriceCents: number;
}

export function lineTotalCents({ quantity, unitPriceCents }: Priced): number {
  return quantity * unitPriceCents;
}

const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0);

/** Every tax is a share of the discounted subtotal. The total adds up amounts that are printed, each already rounded. */
export function computeTotals(lines: readonly Priced[], discountPercent: number, taxes: readonly TaxLine[]): Totals {
  const subtotalCents = sum(lines.map(lineTotalCents));
  const discountCents = percentOfCents(subtotalCents, discountPercent);
  const netCents = subtotalCents - discountCents;
  const charged = taxes.map((tax) => ({ ...tax, amountCents: percentOfCents(netCents, tax.ratePercent) }));
  const addedCents = sum(charged.filter((tax) => !tax.included).map((tax) => tax.amountCents));
  return { subtotalCents, discountPercent, discountCents, taxes: charged, totalCents: netCents + addedCents };
}

interface Unfinished {
  lines: readonly { quantity: number; unitPriceCents: number | null }[];
  freeLines: readonly Priced[];
  discountPercent: number;
  taxLines: readonly TaxLine[];
}

/** For the editor. Null while any figure is missing or out of range, as a sum with a part missing looks like a total. */
export function totalsSoFar({ lines, freeLines, discountPercent, taxLines }: Unfinished): Totals | null {
  const all = [...lines, ...freeLines];
  const isPriced = (line: (typeof all)[number]): line is Priced =>
    isInRange(line.quantity, QUANTITY) && isInRange(line.unitPriceCents, UNIT_PRICE_CENTS);
  const ratesHold =
    isInRange(discountPercent, DISCOUNT_PERCENT) &&
    taxLines.every((tax) => isInRange(tax.ratePercent, TAX_RATE_PERCENT));
  return ratesHold && all.every(isPriced) ? computeTotals(all, discountPercent, taxLines) : null;
}
