import { desc, eq, sql } from "drizzle-orm";
import { webhookDeliveries, webhooks } from "@/db/schema/integrations";
import { quotes } from "@/db/schema/quotes";
import { containsText } from "@/db/search";
import { type ListInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
import type { DeliveredEvent } from "@/lib/webhooks/events";
import { recordAudit } from "../audit/record";
import type { AdminContext } from "../request/context";
import { knownId, notFound } from "../request/refusal";
import { shownUrl } from "./endpoints";
import { scheduleWebhooks } from "./queue";

interface Delivery {
  /** The `webhook-id` that the endpoint sees. */
  id: string;
  url: string;
  event: DeliveredEvent;
  quoteNumber: string | null;
  state: "delivered" | "waiting" | "givenUp";
  attempts: number;
  outcome: string;
  createdAt: string;
  nextAttemptAt: string | null;
}

/** The newest first. */
export async function listDeliveries({ db }: AdminContext, { search, page }: ListInput): Promise<Page<Delivery>> {
  const { id, event, attempts, outcome, createdAt, nextAttemptAt, deliveredAt } = webhookDeliveries;
  const { limit, offset } = pageWindow(page);
  const rows = await db
    .select({
      shown: { id, event, attempts, outcome },
      times: { createdAt, nextAttemptAt, deliveredAt },
      url: webhooks.url,
      quoteNumber: quotes.number,
    })
    .from(webhookDeliveries)
    .innerJoin(webhooks, eq(webhooks.id, webhookDeliveries.webhookId))
    .leftJoin(quotes, eq(quotes.id, webhookDeliveries.quoteId))
    .where(containsText(search, quotes.number, event, sql`${id}::text`))
    .orderBy(desc(createdAt), id)
    .limit(limit)
    .offset(offset);
  const deliveries = rows.map(({ shown, times, url, quoteNumber }): Delivery => ({
    ...shown,
    url: shownUrl(url),
    quoteNumber,
    state: times.nextAttemptAt ? "waiting" : times.deliveredAt ? "delivered" : "givenUp",
    createdAt: times.createdAt.toISOString(),
    nextAttemptAt: times.nextAttemptAt?.toISOString() ?? null,
  }));
  return toPage(deliveries, page);
}

/** The same body under the same id, now, with all its retries anew. */
export async function redeliver(ctx: AdminContext, id: string): Promise<void> {
  const thisOne = eq(webhookDeliveries.id, knownId(id, ctx.locale));
  await ctx.db.transaction(async (tx) => {
    const [found] = await tx
      .update(webhookDeliveries)
      .set({ attempts: 0, outcome: "", deliveredAt: null, nextAttemptAt: ctx.now })
      .where(thisOne)
      .returning({ event: webhookDeliveries.event });
    if (!found) throw notFound(ctx.locale);
    await scheduleWebhooks(tx, thisOne);
    await recordAudit(tx, ctx, "webhook.redelivered", found.event);
  });
}
