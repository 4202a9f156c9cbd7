import { setTimeout as sleep } from "node:timers/promises";
import { eq, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { outbox } from "@/db/schema/mail";
import { log } from "../runtime/log";
import { readSecuritySettings } from "../security/settings";
import { readSeller } from "../seller/settings";
import { composeMail } from "./compose";
import { retryAfter } from "./failure";
import { scheduleDelivery } from "./queue";
import { sendMail } from "./transport";

/** What is wiped from a mail that will not be tried again. */
export const GIVEN_UP = { body: null, attachment: null };

/** Starts the error of a mail whose failure holds the others. */
const LOGIN_REFUSED = "EAUTH: ";

/** Each holds a connection and a worker for as long as the SMTP server takes. */
const MOST_AT_ONCE = 2;
const [PATIENCE_MS, POLL_MS, BUSY_WAIT_MS] = [1000, 50, 5000];
let underWay = 0;

/** How long mail is still held for a refused login. Whatever gives all mail a new turn ends that. */
async function heldForMs(db: Database, id: string): Promise<number> {
  const [held] = await db.execute<{ ms: number | null }>(sql`
    select (extract(epoch from min(run_at) - now()) * 1000)::float8 as ms
    from graphile_worker.jobs join ${outbox} on key = ${outbox.id}::text
    where starts_with(${outbox.lastError}, ${LOGIN_REFUSED}) and ${outbox.id} <> ${id}::uuid and run_at > now() + interval '1 minute'`);
  return held?.ms ?? 0;
}

/** One attempt, unless the mail has to wait its turn. */
export async function deliverMail(db: Database, id: string): Promise<void> {
  const thisMail = eq(outbox.id, id);
  for (let waitedMs = 0; underWay >= MOST_AT_ONCE; waitedMs += POLL_MS) {
    if (waitedMs >= PATIENCE_MS) return scheduleDelivery(db, thisMail, BUSY_WAIT_MS);
    await sleep(POLL_MS);
  }
  underWay += 1;
  try {
    const heldMs = await heldForMs(db, id);
    await (heldMs > 0 ? scheduleDelivery(db, thisMail, heldMs) : attempt(db, id));
  } finally {
    underWay -= 1;
  }
}

/** It schedules the next if it fails. The row stays locked meanwhile, so two jobs never both send it. */
async function attempt(db: Database, id: string): Promise<void> {
  const thisMail = eq(outbox.id, id);
  const retry = await db.transaction(async (tx) => {
    // Hosted databases often end a transaction that waits, and the mail would then go again.
    await tx.execute(sql`set local idle_in_transaction_session_timeout = 0`);
    const [mail] = await tx.select().from(outbox).where(thisMail).for("update");
    if (!mail?.body) return null;
    const message = composeMail(mail, mail.body, await readSeller(tx));
    const { requireMailTls } = await readSecuritySettings(tx);
    try {
      await sendMail(message, `${mail.queuedAt.toISOString().replace(/[:.]/g, "-")}-${id}`, requireMailTls);
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      log.warn({ mailId: id }, "mail not delivered; the cause is on /admin/mail");
      const next = retryAfter(error, Date.now() - mail.queuedAt.getTime());
      await tx
        .update(outbox)
        .set({
          lastError: (next?.holdsAllMail ? LOGIN_REFUSED : "") + error.message.slice(0, 500),
          ...(!next && GIVEN_UP),
        })
        .where(thisMail);
      return next;
    }
    await tx.delete(outbox).where(thisMail);
    return null;
  });
  if (retry) await scheduleDelivery(db, retry.holdsAllMail ? undefined : thisMail, retry.waitMs);
}
