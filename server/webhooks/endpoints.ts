import { eq } from "drizzle-orm";
import { z } from "zod";
import { webhooks } from "@/db/schema/integrations";
import { problem, textUpTo } from "@/lib/input";
import { WEBHOOK_EVENTS, type WebhookEvent } from "@/lib/webhooks/events";
import { webhookFaultTexts } from "@/lib/webhooks/texts";
import { recordAudit } from "../audit/record";
import type { AdminContext } from "../request/context";
import { invalidField, knownId, notFound, Refusal } from "../request/refusal";
import { environment } from "../runtime/environment";
import { isRefusedHost } from "./address";
import { queueWebhook } from "./queue";
import { newSecret } from "./signature";

const MOST_ENDPOINTS = 20;

export const createWebhookInput = z.object({
  url: textUpTo(2000).refine(
    (url) => /^https?:\/\//i.test(url) && URL.canParse(url),
    problem((locale) => webhookFaultTexts[locale].notAnAddress),
  ),
  events: z.array(z.enum(WEBHOOK_EVENTS)).min(1).max(50).optional(),
});
export const webhookInput = z.object({ id: z.string().max(100) });

interface Endpoint {
  id: string;
  url: string;
  /** Null is all of them. */
  events: WebhookEvent[] | null;
}

/** Without the password and the query, which may hold one. */
export function shownUrl(url: string): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname;
}

/** The secret is shown here and never again. */
export async function createWebhook(
  ctx: AdminContext,
  input: z.output<typeof createWebhookInput>,
): Promise<{ id: string; secret: string }> {
  const t = webhookFaultTexts[ctx.locale];
  const url = new URL(input.url);
  if (isRefusedHost(url, environment().FUSO_WEBHOOK_ALLOW_PRIVATE === "1")) throw invalidField("url", t.refusedAddress);
  const created = { id: crypto.randomUUID(), secret: newSecret() };
  const events = input.events && [...new Set(input.events)];
  await ctx.db.transaction(async (tx) => {
    if ((await tx.$count(webhooks)) >= MOST_ENDPOINTS) throw new Refusal("conflict", t.tooMany(MOST_ENDPOINTS));
    await tx.insert(webhooks).values({ ...created, url: url.href, events, createdAt: ctx.now });
    await recordAudit(tx, ctx, "webhook.created", url.host);
  });
  return created;
}

export async function listWebhooks({ db }: AdminContext): Promise<Endpoint[]> {
  const rows = await db.select().from(webhooks).orderBy(webhooks.createdAt);
  return rows.map(({ id, url, events }) => ({ id, url: shownUrl(url), events }));
}

/** Its log and whatever still waits go with it. */
export async function deleteWebhook(ctx: AdminContext, id: string): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    const [deleted] = await tx
      .delete(webhooks)
      .where(eq(webhooks.id, knownId(id, ctx.locale)))
      .returning();
    if (!deleted) throw notFound(ctx.locale);
    await recordAudit(tx, ctx, "webhook.deleted", new URL(deleted.url).host);
  });
}

/** Returns the delivery's id. */
export async function testWebhook({ db, now, locale }: AdminContext, id: string): Promise<{ id: string }> {
  const endpoint = eq(webhooks.id, knownId(id, locale));
  const [queued] = await db.transaction((tx) =>
    queueWebhook(tx, endpoint, { event: "webhook.test", now, data: async () => ({ webhookId: id }) }),
  );
  if (!queued) throw notFound(locale);
  return { id: queued };
}
