import { sql } from "drizzle-orm";
import { z } from "zod";
import type { Transaction } from "@/db/client";
import { quotes } from "@/db/schema/quotes";
import { textUpTo } from "@/lib/input";
import { lineUpTo } from "@/lib/input/contact";
import { isValidChoice, totalsWith } from "@/lib/quote/alternatives";
import { isPriced } from "@/lib/quote/document";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { MAX_LINES, MAX_MESSAGE_LENGTH, MAX_PURCHASE_ORDER_LENGTH } from "@/lib/quote/limits";
import { positionSchema } from "@/lib/quote/proposal";
import { type Answer, LOSS_CAUSES, type LossCause } from "@/lib/quote/status";
import type { UserContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { invalidField, notFound, Refusal } from "../request/refusal";
import { lockQuote, type Quote, quoteInput, readDocument, revisionSchema } from "./find";
import { listedColumns, listItems } from "./listed-columns";
import { mailAnswered } from "./mail";
import { applyMove, requireMove } from "./move";
import type { AuthorContext, NewEvent } from "./timeline";

export const acceptanceFields = {
  revision: revisionSchema,
  purchaseOrder: lineUpTo(MAX_PURCHASE_ORDER_LENGTH).default(""),
  /** The positions of the alternatives taken. A line none of whose alternatives is named is taken itself. */
  chosenLines: z.array(positionSchema).max(MAX_LINES).default([]),
};

export const acceptInput = quoteInput.extend({ ...acceptanceFields, text: textUpTo(MAX_MESSAGE_LENGTH).default("") });

/** `text` gives the reason, or the changes wanted. */
export const objectInput = quoteInput.extend({ revision: revisionSchema, text: textUpTo(MAX_MESSAGE_LENGTH).min(1) });
export const declineInput = objectInput.extend({ cause: z.enum(LOSS_CAUSES).optional() });

interface Details {
  revision: number;
  purchaseOrder?: string;
  chosenLines?: number[];
  cause?: LossCause;
}

/** The lock lasts until the commit, so whoever reads orders by number never passes over one that commits later. */
async function nextOrderNumber(tx: Transaction): Promise<number> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext('fuso orders'))`);
  const [last] = await tx.select({ number: sql`coalesce(max(${quotes.orderNumber}), 0)`.mapWith(Number) }).from(quotes);
  return (last?.number ?? 0) + 1;
}

async function acceptance(
  tx: Transaction,
  { locale }: AuthorContext,
  quote: Quote,
  { purchaseOrder = "", chosenLines: chosen = [] }: Details,
): Promise<Pick<Quote, "totalCents" | "chosenLines" | "purchaseOrder" | "searchWords" | "orderNumber">> {
  const document = await readDocument({ db: tx, locale }, quote);
  if (!isPriced(document)) throw new Error("An issued revision has no totals.");
  if (!isValidChoice(document.lines, chosen)) throw invalidField("chosenLines", quoteFaultTexts[locale].oneOption);
  const chosenLines = chosen.filter((position) => document.lines[position - 1]?.alternativeTo).sort((a, b) => a - b);
  const { totalCents } = totalsWith(document, chosenLines);
  await listItems(tx, quote.id, document, chosenLines);
  return {
    totalCents,
    chosenLines,
    purchaseOrder: purchaseOrder || null,
    searchWords: listedColumns(document, purchaseOrder).searchWords,
    orderNumber: await nextOrderNumber(tx),
  };
}

/** Every answer ends here, whether by account, by link or as sales records it: only to the revision in force. */
export async function applyAnswer(
  tx: Transaction,
  ctx: AuthorContext,
  quote: Quote,
  event: NewEvent<Answer>,
  details: Details,
): Promise<void> {
  if (quote.revision > 0 && details.revision !== quote.revision) {
    throw new Refusal("conflict", quoteFaultTexts[ctx.locale].oldRevision(quote.revision));
  }
  requireMove(quote, event.kind, ctx.locale);
  const changes =
    event.kind === "accept" ? await acceptance(tx, ctx, quote, details) : { lossCause: details.cause ?? null };
  await applyMove(tx, ctx, quote, event, changes);
  await mailAnswered(tx, { ...quote, ...changes }, event);
}

export async function answerQuote(
  ctx: UserContext,
  kind: Answer,
  { id, text, ...details }: Details & { id: string; text: string },
): Promise<void> {
  await limitRate(ctx, "message");
  await ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, id);
    if (quote.side !== "customer") throw notFound(ctx.locale);
    await applyAnswer(tx, ctx, quote, { kind, side: "customer", text }, details);
  });
}
