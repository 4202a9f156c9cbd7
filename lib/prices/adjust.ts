import { percentOfCents } from "../quantities/money";
import type { Price } from "./model";

export const PRICE_GROUPS = ["all", "parts", "shafts", "machining"] as const;
export type PriceGroup = (typeof PRICE_GROUPS)[number];

const PARTS = ["priceCents"] as const;
const SHAFTS = ["shaftC7PerMCents", "shaftC5PerMCents", "shaftC3PerMCents"] as const;
const MACHINING = ["fixedEndCents", "supportedEndCents"] as const;
const FIELDS = { all: [...PARTS, ...SHAFTS, ...MACHINING], parts: PARTS, shafts: SHAFTS, machining: MACHINING };

/** A negative percentage lowers them. A price that is missing stays so. */
export function adjustedPrice(price: Price, percent: number, group: PriceGroup): Price {
  const adjusted = { ...price };
  for (const field of FIELDS[group]) {
    const cents = price[field];
    if (cents !== null) adjusted[field] = percentOfCents(cents, 100 + percent);
  }
  return adjusted;
}
