import type { PricedDocument, QuoteLine } from "./document";
import { computeTotals, type Totals } from "./totals";

type Offered = Pick<QuoteLine, "alternativeTo">;

/** The positions, from 1, of each line that has alternatives, followed by theirs. The customer takes one of each. */
export function optionsOf(lines: readonly Offered[]): number[][] {
  const groups = lines.map((_, main) => [
    main + 1,
    ...lines.flatMap(({ alternativeTo }, index) => (alternativeTo === main + 1 ? index + 1 : [])),
  ]);
  return groups.filter((group) => group.length > 1);
}

/** Whether these positions are on offer, with no two for one line. */
export function isValidChoice(lines: readonly Offered[], chosen: readonly number[]): boolean {
  const groups = optionsOf(lines);
  const touched = chosen.map((position) => groups.findIndex((group) => group.includes(position)));
  return !touched.includes(-1) && new Set(touched).size === chosen.length;
}

/** The positions of the lines that are bought: where no alternative is chosen, the line itself. */
export function takenPositions(lines: readonly Offered[], chosen: readonly number[] = []): number[] {
  const replaced = chosen.map((position) => lines[position - 1]?.alternativeTo);
  return lines.flatMap(({ alternativeTo }, index) =>
    (alternativeTo === null ? !replaced.includes(index + 1) : chosen.includes(index + 1)) ? index + 1 : [],
  );
}

/** The figures of a revision, without what its lines sell. */
export type Offer = Pick<PricedDocument, "freeLines" | "totals" | "terms"> & {
  lines: Omit<PricedDocument["lines"][number], "sheet" | "part">[];
};

/** The revision's own prices and terms, over the lines that are bought. */
export function totalsWith({ lines, freeLines, totals, terms }: Offer, chosen: readonly number[]): Totals {
  if (chosen.length === 0) return totals;
  const taken = takenPositions(lines, chosen);
  const bought = lines.filter((_, index) => taken.includes(index + 1));
  return computeTotals([...bought, ...freeLines], totals.discountPercent, terms.taxLines, totals.freightCents);
}
