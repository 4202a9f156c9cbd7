import { formatOf } from "../stored/format";
import type { TaxLine } from "./model";

/** Format 1 is the bare list. */
export function readTaxLines(stored: TaxLine[]): TaxLine[] {
  formatOf("list of taxes", stored, 1);
  return stored;
}
