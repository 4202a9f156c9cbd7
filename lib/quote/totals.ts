import { isInRange } from "../input/range";
import { percentOfCents } from "../quantities/money";
import { TAX_RATE_PERCENT, type TaxLine } from "../seller/model";
import { DISCOUNT_PERCENT, QUANTITY, UNIT_PRICE_CENTS } from "./limits";

/** A tax at one rate. A tax whose rate differs between lines has one of these for each rate. */
export interface ChargedTax extends TaxLine {
  baseCents: number;
  amountCents: number;
}

export interface Totals {
  subtotalCents: number;
  discountPercent: number;
  discountCents: number;
  taxes: ChargedTax[];
  freightCents: number;
  totalCents: number;
}

/** A line's own rates in percent, by the tax's label. A tax that it does not name has the quote's rate. */
export type TaxRates = Record<string, number>;

export interface Priced {
  quantity: number;
  unitPriceCents: number;
  discountPercent?: number;
  taxRates?: TaxRates;
}

export function lineTotalCents({ quantity, unitPriceCents, discountPercent = 0 }: Priced): number {
  const grossCents = quantity * unitPriceCents;
  return grossCents - percentOfCents(grossCents, discountPercent);
}

export function rateOf({ taxRates = {} }: Pick<Priced, "taxRates">, { label, ratePercent }: TaxLine): number {
  return Object.entries(taxRates).find(([own]) => own === label)?.[1] ?? ratePercent;
}

const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0);

/** Takes a discount off each amount. It is rounded on the running sum, so that the results add up to the whole's. */
export function afterDiscount(amountsCents: readonly number[], discountPercent: number): number[] {
  const discountUpTo = (end: number): number => percentOfCents(sum(amountsCents.slice(0, end)), discountPercent);
  return amountsCents.map((cents, index) => cents - discountUpTo(index + 1) + discountUpTo(index));
}

function charge(tax: TaxLine, lines: readonly Priced[], discountPercent: number): ChargedTax[] {
  const rates = [...new Set(lines.map((line) => rateOf(line, tax)))];
  const amounts = rates.map((rate) => sum(lines.filter((line) => rateOf(line, tax) === rate).map(lineTotalCents)));
  const bases = afterDiscount(amounts, discountPercent);
  return rates.map((ratePercent, index) => {
    const baseCents = bases[index] ?? 0;
    return { ...tax, ratePercent, baseCents, amountCents: percentOfCents(baseCents, ratePercent) };
  });
}

/**
 * Taxes are shares of the discounted lines; freight takes neither discount nor tax. The total adds up amounts that are
 * printed, each already rounded.
 */
export function computeTotals(
  lines: readonly Priced[],
  discountPercent: number,
  taxLines: readonly TaxLine[],
  freightCents = 0,
): Totals {
  const subtotalCents = sum(lines.map(lineTotalCents));
  const discountCents = percentOfCents(subtotalCents, discountPercent);
  const taxes = taxLines.flatMap((tax) => charge(tax, lines, discountPercent));
  const addedCents = sum(taxes.filter((tax) => !tax.included).map((tax) => tax.amountCents));
  const totalCents = subtotalCents - discountCents + addedCents + freightCents;
  return { subtotalCents, discountPercent, discountCents, taxes, freightCents, totalCents };
}

interface Unfinished {
  lines: readonly (Omit<Priced, "unitPriceCents"> & { unitPriceCents: number | null; alternativeTo: number | null })[];
  freeLines: readonly Priced[];
  discountPercent: number;
  taxLines: readonly TaxLine[];
  freightCents: number;
}

/** For the editor. Null while any figure is missing or out of range, as a sum with a part missing looks like a total. */
export function totalsSoFar({ lines, freeLines, discountPercent, taxLines, freightCents }: Unfinished): Totals | null {
  const all: (Priced | Omit<Unfinished["lines"][number], "alternativeTo">)[] = [
    ...lines.filter(({ alternativeTo }) => alternativeTo === null),
    ...freeLines,
  ];
  const isPriced = (line: (typeof all)[number]): line is Priced =>
    isInRange(line.quantity, QUANTITY) &&
    isInRange(line.unitPriceCents, UNIT_PRICE_CENTS) &&
    isInRange(line.discountPercent ?? 0, DISCOUNT_PERCENT) &&
    Object.values(line.taxRates ?? {}).every((rate) => isInRange(rate, TAX_RATE_PERCENT));
  const termsHold =
    isInRange(discountPercent, DISCOUNT_PERCENT) &&
    isInRange(freightCents, UNIT_PRICE_CENTS) &&
    taxLines.every((tax) => isInRange(tax.ratePercent, TAX_RATE_PERCENT));
  return termsHold && all.every(isPriced) ? computeTotals(all, discountPercent, taxLines, freightCents) : null;
}
