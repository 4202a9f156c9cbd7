import { eq } from "drizzle-orm";
import type { Transaction } from "@/db/client";
import { quotes } from "@/db/schema/quotes";
import { isPriced } from "@/lib/quote/document";
import type { WebhookEvent } from "@/lib/webhooks/events";
import { readPriceList } from "../catalog/published";
import type { Context } from "../request/context";
import { publicUrl } from "../runtime/environment";
import { listeningTo, queueWebhook } from "../webhooks/queue";
import { readDocument } from "./find";
import { orderOf } from "./orders";

/** An accepted quote comes with its order, as `quote.orders` gives it. */
async function quoteData(tx: Transaction, { locale }: Context, quoteId: string): Promise<object> {
  const [quote] = await tx.select().from(quotes).where(eq(quotes.id, quoteId));
  if (!quote) throw new Error("The quote of an event is gone.");
  const { id, number, revision, status, totalCents, purchaseOrder } = quote;
  const summary = { id, number, revision, status, totalCents, purchaseOrder, url: publicUrl(`/desk/${id}`) };
  const document = status === "accepted" && (await readDocument({ db: tx, locale }, quote));
  return document && isPriced(document)
    ? { ...summary, ...orderOf(quote, document, await readPriceList(tx)) }
    : summary;
}

/** Tells the seller's programs, once the quote's row is as the event leaves it. */
export async function announce(tx: Transaction, ctx: Context, quoteId: string, event: WebhookEvent): Promise<void> {
  await queueWebhook(tx, listeningTo(event), { event, now: ctx.now, quoteId, data: () => quoteData(tx, ctx, quoteId) });
}
