import { eq } from "drizzle-orm";
import { z } from "zod";
import { quotes } from "@/db/schema/quotes";
import { textUpTo } from "@/lib/input";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { MAX_MESSAGE_LENGTH } from "@/lib/quote/limits";
import { LOSS_CAUSES } from "@/lib/quote/status";
import { quoteTexts } from "@/lib/quote/texts";
import { recordAudit } from "../audit/record";
import type { StaffContext } from "../request/context";
import { Refusal } from "../request/refusal";
import { announce } from "./announce";
import { acceptanceFields, applyAnswer } from "./answer";
import { lockQuote, quoteInput, readDocument } from "./find";
import { listedColumns } from "./listed-columns";
import { notInThisStatus, requireCustomer } from "./move";
import { recordEvent } from "./timeline";

export const recordOutcomeInput = quoteInput.extend({
  ...acceptanceFields,
  outcome: z.enum(["accepted", "declined"]),
  /** Of a lost sale, only staff read it. */
  reason: textUpTo(MAX_MESSAGE_LENGTH).default(""),
  cause: z.enum(LOSS_CAUSES).optional(),
});

export const purchaseOrderInput = quoteInput.extend({ purchaseOrder: acceptanceFields.purchaseOrder.unwrap().min(1) });

/** An answer that came by phone or e-mail. It obeys the rules of the customer's own. */
export async function recordOutcome(ctx: StaffContext, input: z.output<typeof recordOutcomeInput>): Promise<void> {
  const { id, outcome, reason, ...details } = input;
  const isWon = outcome === "accepted";
  await ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, id);
    if (isWon && quote.status === "expired") throw new Refusal("conflict", quoteFaultTexts[ctx.locale].extendFirst);
    await applyAnswer(tx, ctx, quote, { kind: isWon ? "accept" : "decline", side: "seller", text: reason }, details);
    await recordAudit(tx, ctx, isWon ? "quote.won" : "quote.lost", quote.number, { revision: quote.revision });
  });
}

/** A purchase order often follows the acceptance by days. A note keeps who entered it. */
export async function setPurchaseOrder(ctx: StaffContext, input: z.output<typeof purchaseOrderInput>): Promise<void> {
  const { locale } = ctx;
  const { id, purchaseOrder } = input;
  await ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, id);
    requireCustomer(quote, locale);
    if (quote.status !== "accepted") throw notInThisStatus(quote, locale);
    const { searchWords } = listedColumns(await readDocument({ db: tx, locale }, quote), purchaseOrder);
    await tx.update(quotes).set({ purchaseOrder, searchWords }).where(eq(quotes.id, quote.id));
    const change = [quote.purchaseOrder, purchaseOrder].filter(Boolean).join(" → ");
    const text = `${quoteTexts[locale].purchaseOrder}: ${change}`;
    await recordEvent(tx, ctx, quote, { kind: "note", side: "seller", text });
    await announce(tx, ctx, quote.id, "quote.purchaseOrderSet");
    await recordAudit(tx, ctx, "quote.noted", quote.number);
  });
}
