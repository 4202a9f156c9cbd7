import { MAX_LINES } from "@/lib/quote/limits";
import type { Submission } from "../../_lib/submit";

/** Reads what `AcceptanceFields` sends, and the revision that its reader saw. */
export function acceptanceOf({ text, number }: Submission): {
  revision: number;
  purchaseOrder: string;
  chosenLines: number[];
} {
  const options = Array.from({ length: MAX_LINES }, (_, index) => `option.${index + 1}`).filter((name) => text(name));
  return {
    revision: number("revision"),
    purchaseOrder: text("purchaseOrder"),
    chosenLines: options.map((name) => number(name)),
  };
}
