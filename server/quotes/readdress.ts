import { eq } from "drizzle-orm";
import type { z } from "zod";
import { quotes } from "@/db/schema/quotes";
import { optionalEmailSchema } from "@/lib/customers/model";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { recordAudit } from "../audit/record";
import type { StaffContext } from "../request/context";
import { Refusal } from "../request/refusal";
import { hasCustomer, lockQuote, type Quote, quoteInput } from "./find";

/** Empty leaves the quote without an address. */
export const readdressInput = quoteInput.extend({ email: optionalEmailSchema });

/** No quote is taken from the account that requested it. */
export function canBeReaddressed(quote: Quote): boolean {
  return quote.customerId === null && hasCustomer(quote);
}

/** Mends the address that sales typed. Whoever got the approval link at the wrong one loses it, and the quote. */
export async function readdressQuote(ctx: StaffContext, { id, email }: z.output<typeof readdressInput>): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, id);
    if (!canBeReaddressed(quote)) throw new Refusal("conflict", quoteFaultTexts[ctx.locale].addressIsTheirs);
    const startedForEmail = email || null;
    if (startedForEmail === quote.startedForEmail) return;
    const revoked = quote.startedForEmail !== null && { approvalToken: null };
    await tx
      .update(quotes)
      .set({ startedForEmail, ...revoked })
      .where(eq(quotes.id, quote.id));
    await recordAudit(tx, ctx, "quote.readdressed", quote.number);
  });
}
