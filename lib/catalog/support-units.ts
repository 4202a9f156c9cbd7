import type { SupportUnit } from "./model";

/** THK's FK units are flanged and HIWIN's WBK heavy. Any other, a seller's own too, counts as a BK block. */
export function familyOf({ fixedUnit }: SupportUnit): "block" | "flanged" | "heavy" {
  return /^FK[\s-]?\d/i.test(fixedUnit) ? "flanged" : /^WBK[\s-]?\d/i.test(fixedUnit) ? "heavy" : "block";
}
