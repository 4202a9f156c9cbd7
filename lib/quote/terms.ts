import { z } from "zod";
import { numberIn, textUpTo } from "../input";
import { lineUpTo } from "../input/contact";
import { FREIGHT_TERMS, MAX_TAX_LINES, TAX_RATE_PERCENT } from "../seller/model";

/** The terms that the seller sets defaults for, and that each revision may change. */
export const termsFields = {
  paymentTerms: textUpTo(500),
  freight: z.enum(FREIGHT_TERMS),
  ncm: lineUpTo(20),
  taxLines: z
    .array(z.object({ label: lineUpTo(40).min(1), ratePercent: numberIn(TAX_RATE_PERCENT), included: z.boolean() }))
    .max(MAX_TAX_LINES),
};
