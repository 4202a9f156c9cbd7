import { percentOfCents } from "../money";
import type { TaxLine } from "../seller";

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
