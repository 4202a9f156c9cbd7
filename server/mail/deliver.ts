import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { outbox } from "@/db/schema/mail";
import { readSeller } from "../seller/settings";
import { composeMail } from "./compose";
import { isRecipientUnknown, sendMail } from "./transport";

/** What is wiped from a mail that will not be tried again. */
export const GIVEN_UP = { body: null, attachment: null };

/** Throws where another attempt may succeed. The row stays locked while it is sent, so two jobs never both send it. */
export async function deliverMail(db: Database, id: string): Promise<void> {
  const isDone = await db.transaction(async (tx) => {
    const thisMail = eq(outbox.id, id);
    const [mail] = await tx.select().from(outbox).where(thisMail).for("update");
    if (!mail?.body) return true;
    const message = composeMail(mail, mail.body, await readSeller(tx));
    try {
      await sendMail(message, `${mail.queuedAt.toISOString().replace(/[:.]/g, "-")}-${id}`);
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      const isFinal = isRecipientUnknown(error);
      await tx
        .update(outbox)
        .set({ lastError: error.message.slice(0, 500), ...(isFinal && GIVEN_UP) })
        .where(thisMail);
      return isFinal;
    }
    await tx.delete(outbox).where(thisMail);
    return true;
  });
  if (!isDone) throw new Error("Mail was not delivered; the cause is on /admin/mail");
}
