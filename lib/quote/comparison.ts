import type { Verdict } from "../sizing/model";
import type { QuoteDocument, QuoteLine } from "./document";
import { type Item, summaryOfItem } from "./item";
import type { LineRecheck } from "./recheck";
import { totalsSoFar } from "./totals";

interface Change<Value> {
  before: Value;
  now: Value;
}

export interface LineComparison {
  name: string;
  unitPriceCents: Change<number | null>;
  leadTimeDays: Change<number | null>;
  verdict: Change<Verdict | null>;
  retired: boolean;
}

export interface Comparison {
  lines: LineComparison[];
  totalCents: Change<number | null>;
}

type Copy = Omit<Parameters<typeof totalsSoFar>[0], "lines"> & {
  lines: (Item & Omit<QuoteLine, keyof Item | "totalCents" | "replacesNutCode"> & { standing: LineRecheck })[];
};

function isSameItem(a: Item, b: Item): boolean {
  const [first, second] = [summaryOfItem(a), summaryOfItem(b)];
  return first.kind === second.kind && first.code === second.code && first.grade === second.grade;
}

/** Each line of a copy against the original's first line of that item that is still unmatched. A line added since has none. */
export function compareWithOriginal(original: QuoteDocument, copy: Copy): Comparison {
  const unmatched = [...original.lines];
  const lines = copy.lines.map((line): LineComparison => {
    const index = unmatched.findIndex((old) => isSameItem(old, line));
    const [old] = index < 0 ? [] : unmatched.splice(index, 1);
    return {
      name: line.name,
      unitPriceCents: { before: old?.unitPriceCents ?? null, now: line.unitPriceCents },
      leadTimeDays: { before: old?.leadTimeDays ?? null, now: line.leadTimeDays },
      verdict: { before: old?.sheet?.report?.verdict ?? null, now: line.sheet?.report?.verdict ?? null },
      retired: line.standing.retired,
    };
  });
  return {
    lines,
    totalCents: { before: original.totals?.totalCents ?? null, now: totalsSoFar(copy)?.totalCents ?? null },
  };
}
