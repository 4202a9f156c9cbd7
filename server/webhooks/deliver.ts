import { and, eq, lte, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { webhookDeliveries, webhooks } from "@/db/schema/integrations";
import { environment } from "../runtime/environment";
import { ANSWER_WITHIN_S, type Network, post } from "./post";
import { scheduleWebhooks } from "./queue";
import { signedHeaders } from "./signature";

const HOUR_S = 3600;
/** The wait after each failed attempt: a little over three days in all. */
const WAITS_S = [3, 10, 60, 300, 1800, ...[2, 5, 10, 14, 20, 24].map((hours) => hours * HOUR_S)];
/** By this status an endpoint says that it will never take the event. */
const GONE = "410";

const later = (now: Date, seconds: number): Date => new Date(now.getTime() + seconds * 1000);

/** The endpoint of each attempt under way in this process. One that hangs must leave workers for mail and for the others. */
const underWay: string[] = [];
const MOST_AT_ONCE = { each: 2, all: 3 };

/** One attempt, if one is due and its endpoint is not busy. */
export async function deliverWebhook(
  db: Database,
  id: string,
  now = new Date(),
  network: Network = { allowPrivate: environment().FUSO_WEBHOOK_ALLOW_PRIVATE === "1" },
): Promise<void> {
  const thisOne = eq(webhookDeliveries.id, id);
  const [found] = await db.select({ endpoint: webhookDeliveries.webhookId }).from(webhookDeliveries).where(thisOne);
  if (!found) return;
  const { endpoint } = found;
  const isBusy =
    underWay.length >= MOST_AT_ONCE.all || underWay.filter((other) => other === endpoint).length >= MOST_AT_ONCE.each;
  if (isBusy) return scheduleWebhooks(db, thisOne, 1);
  underWay.push(endpoint);
  await attempt(db, id, now, network).finally(() => underWay.splice(underWay.indexOf(endpoint), 1));
}

/** It is claimed for a while first, so two workers never make it, and a killed one's is made again. */
async function attempt(db: Database, id: string, now: Date, network: Network): Promise<void> {
  const { attempts, body, nextAttemptAt, webhookId } = webhookDeliveries;
  const thisOne = eq(webhookDeliveries.id, id);
  const [due] = await db
    .update(webhookDeliveries)
    .set({ attempts: sql`${attempts} + 1`, nextAttemptAt: later(now, ANSWER_WITHIN_S + 5) })
    .from(webhooks)
    .where(and(thisOne, lte(nextAttemptAt, now), eq(webhooks.id, webhookId)))
    .returning({ attempts, body, url: webhooks.url, secret: webhooks.secret });
  // Not at once: the database's clock may be ahead of ours.
  await scheduleWebhooks(db, thisOne, 1);
  if (!due) return;

  const headers = { "content-type": "application/json", "user-agent": "Fuso" };
  const signed = { ...headers, ...signedHeaders(due.secret, id, due.body, now) };
  const startMs = performance.now();
  const outcome = await post(new URL(due.url), signed, due.body, network);
  const tookS = Math.floor((performance.now() - startMs) / 1000);
  const isDelivered = /^2\d\d$/.test(outcome);
  const waitS = isDelivered || outcome === GONE ? undefined : WAITS_S[due.attempts - 1];
  await db
    .update(webhookDeliveries)
    .set({ outcome, deliveredAt: isDelivered ? now : null, nextAttemptAt: waitS ? later(now, tookS + waitS) : null })
    // An admin may have had it sent again meanwhile.
    .where(and(thisOne, eq(attempts, due.attempts)));
  await scheduleWebhooks(db, thisOne);
}
