import { codeKey, findEntry } from "../catalog/lookup";
import type { CatalogContent } from "../catalog/model";
import type { Range } from "../input/range";

export const DAYS_TO_DELIVER: Range = { min: 0, max: 730, integer: true };

export interface Availability {
  inStock: boolean;
  daysToDeliver: number | null;
}

/** By `codeKey`. */
export type Stock = ReadonlyMap<string, Availability>;

/** A renamed nut keeps what was said of it under a former code. */
export function availabilityOf(stock: Stock, catalog: CatalogContent, code: string): Availability | undefined {
  const nut = findEntry(catalog, code)?.nut;
  return (nut ? [nut.code, ...nut.formerCodes] : [code]).map((each) => stock.get(codeKey(each))).find(Boolean);
}
