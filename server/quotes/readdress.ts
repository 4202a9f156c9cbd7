import { eq } from "drizzle-orm";
import type { z } from "zod";
import type { Transaction } from "@/db/client";
import { quoteRevisions, quotes } from "@/db/schema/quotes";
import { optionalEmailSchema } from "@/lib/customers/model";
import { DASH } from "@/lib/quantities/numbers";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { recordAudit } from "../audit/record";
import { correctAddress } from "../customers/personal-data";
import type { StaffContext } from "../request/context";
import { Refusal } from "../request/refusal";
import { ensureApprovalUrl } from "./approval-link";
import { hasCustomer, lockQuote, type Quote, quoteInput } from "./find";
import { mailIssued } from "./mail";
import { LATEST_REVISION } from "./scope";
import { recordEvent } from "./timeline";

/** Empty leaves the quote without an address. */
export const readdressInput = quoteInput.extend({ email: optionalEmailSchema });

/** No quote is taken from the account that requested it, and no order from whoever placed it. */
export function canBeReaddressed(quote: Quote): boolean {
  return quote.customerId === null && quote.status !== "accepted" && hasCustomer(quote);
}

async function mailAgain(tx: Transaction, quote: Quote): Promise<void> {
  const { totalCents, validUntil } = quote;
  const [latest] = await tx
    .select({ pdf: quoteRevisions.pdf })
    .from(quotes)
    .innerJoin(quoteRevisions, LATEST_REVISION)
    .where(eq(quotes.id, quote.id));
  if (!latest?.pdf || totalCents === null || validUntil === null) return;
  await mailIssued(tx, quote, { totalCents, validUntil }, latest.pdf, await ensureApprovalUrl(tx, quote));
}

/** Mends the address that sales typed. Whoever got the approval link at the wrong one loses it, and the quote. */
export async function readdressQuote(ctx: StaffContext, { id, email }: z.output<typeof readdressInput>): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, id);
    if (!canBeReaddressed(quote)) throw new Refusal("conflict", quoteFaultTexts[ctx.locale].addressIsTheirs);
    const startedForEmail = email || null;
    if (startedForEmail === quote.startedForEmail) return;
    const changes = { startedForEmail, approvalToken: quote.startedForEmail === null ? quote.approvalToken : null };
    await tx.update(quotes).set(changes).where(eq(quotes.id, quote.id));
    if (quote.contactId) await correctAddress(tx, quote.contactId, quote.startedForEmail ?? "", email);
    const text = `E-mail: ${quote.startedForEmail ?? DASH} → ${startedForEmail ?? DASH}`;
    await recordEvent(tx, ctx, quote, { kind: "note", side: "seller", text });
    if (quote.status === "issued" && email) await mailAgain(tx, { ...quote, ...changes });
    await recordAudit(tx, ctx, "quote.readdressed", quote.number);
  });
}
