import { arrayContains, inArray, isNull, or, sql, type SQL } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/client";
import { webhookDeliveries, webhooks } from "@/db/schema/integrations";
import type { DeliveredEvent, WebhookEvent } from "@/lib/webhooks/events";

export const DELIVER_WEBHOOK = "deliverWebhook";

interface Happening {
  event: DeliveredEvent;
  now: Date;
  quoteId?: string;
  /** Called only if somebody listens. */
  data: () => Promise<object>;
}

/** Gives each waiting delivery that matches a job at its time, in place of any that it had. Mail goes first. */
export async function scheduleWebhooks(db: Queryable, condition: SQL = sql`true`, soonestS = 0): Promise<void> {
  const { id, nextAttemptAt } = webhookDeliveries;
  await db.execute(sql`
    select graphile_worker.add_job(${DELIVER_WEBHOOK}::text, to_json(${id}), job_key => ${id}::text,
      run_at => greatest(${nextAttemptAt}, now() + make_interval(secs => ${soonestS}::float8)), priority => 1)
    from ${webhookDeliveries} where ${nextAttemptAt} is not null and ${condition} order by ${id}`);
}

export function listeningTo(event: WebhookEvent): SQL | undefined {
  return or(isNull(webhooks.events), arrayContains(webhooks.events, [event]));
}

/** Call it in the transaction of the event: it goes out only if that commits. Returns the deliveries' ids. */
export async function queueWebhook(
  tx: Transaction,
  endpoints: SQL | undefined,
  { event, now, quoteId, data }: Happening,
): Promise<string[]> {
  // The lock keeps an endpoint that is being deleted from failing the event's own transaction.
  const listeners = await tx.select({ webhookId: webhooks.id }).from(webhooks).where(endpoints).for("key share");
  if (listeners.length === 0) return [];
  const body = JSON.stringify({ type: event, timestamp: now, data: await data() });
  const queued = await tx
    .insert(webhookDeliveries)
    .values(listeners.map((listener) => ({ ...listener, event, quoteId, body, createdAt: now, nextAttemptAt: now })))
    .returning({ id: webhookDeliveries.id });
  const ids = queued.map(({ id }) => id);
  await scheduleWebhooks(tx, inArray(webhookDeliveries.id, ids));
  return ids;
}
