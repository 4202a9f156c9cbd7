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

/** One attempt, which schedules the next if it fails. The row stays locked meanwhile, so two jobs never both send it. */
export async function deliverMail(db: Database, id: string): Promise<void> {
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
        .set({ lastError: error.message.slice(0, 500), ...(!next && GIVEN_UP) })
        .where(thisMail);
      return next;
    }
    await tx.delete(outbox).where(thisMail);
    return null;
  });
  if (retry) await scheduleDelivery(db, retry.holdsAllMail ? undefined : thisMail, retry.waitMs);
}
