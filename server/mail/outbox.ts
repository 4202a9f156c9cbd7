import { and, desc, isNotNull, isNull } from "drizzle-orm";
import { outbox } from "@/db/schema/mail";
import { containsText } from "@/db/search";
import { type ListInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
import { recordAudit } from "../audit/record";
import type { AdminContext } from "../request/context";
import { scheduleDelivery } from "./queue";
import { mailFolder } from "./transport";

interface UnsentMail {
  id: string;
  recipient: string;
  subject: string;
  queuedAt: string;
  lastError: string | null;
  givenUp: boolean;
}

/** `folder` is where mail is written for want of an SMTP server. */
export async function readMailStatus({ db }: AdminContext): Promise<{ folder: string | null; isFailing: boolean }> {
  const failing = await db
    .select({ id: outbox.id })
    .from(outbox)
    .where(and(isNotNull(outbox.lastError), isNotNull(outbox.body)))
    .limit(1);
  return { folder: mailFolder(), isFailing: failing.length > 0 };
}

/** Never the body: its link would open somebody's account. */
export async function listOutbox({ db }: AdminContext, { search, page }: ListInput): Promise<Page<UnsentMail>> {
  const { id, recipient, subject, queuedAt, lastError } = outbox;
  const { limit, offset } = pageWindow(page);
  const rows = await db
    .select({ id, recipient, subject, queuedAt, lastError, givenUp: isNull(outbox.body).mapWith(Boolean) })
    .from(outbox)
    .where(containsText(search, recipient, subject))
    .orderBy(desc(queuedAt), id)
    .limit(limit)
    .offset(offset);
  return toPage(
    rows.map((row) => ({ ...row, queuedAt: row.queuedAt.toISOString() })),
    page,
  );
}

export async function retryMail(ctx: AdminContext): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    await scheduleDelivery(tx);
    await recordAudit(tx, ctx, "mail.retried", "");
  });
}
