import { eq } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { outbox } from "@/db/schema/mail";
import { defineTexts } from "@/lib/i18n";
import { queueMail } from "../mail/queue";
import { mailFolder } from "../mail/transport";
import type { AdminContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { publicUrl } from "../runtime/environment";
import { setMark } from "./marks";

const texts = defineTexts({
  "pt-BR": {
    subject: "E-mail de teste",
    paragraph: "O envio de e-mails funciona. É assim que seus clientes os recebem.",
    open: "Abrir a administração",
  },
  en: {
    subject: "Test mail",
    paragraph: "Mail works. This is how your customers get it.",
    open: "Open the admin's home",
  },
});

/** To the admin, by the way that all mail goes. One that is only written to a folder proves nothing. */
export async function sendTestMail(ctx: AdminContext): Promise<void> {
  const { db, actor, locale, now } = ctx;
  const { subject, paragraph, open } = texts[locale];
  await limitRate(ctx, "message");
  await db.transaction(async (tx) => {
    const action = { label: open, url: publicUrl("/admin") };
    const id = await queueMail(tx, { to: actor.email, locale, subject, paragraphs: [paragraph], action });
    if (mailFolder() === null) await setMark(tx, "testMail", now, id);
  });
}

export type MailState = "noServer" | "untested" | "waiting" | "failing" | "delivered";

/** Mail leaves the outbox when the server has taken it. Any mail that fails since undoes the test. */
export async function mailState(db: Queryable, testId: string | undefined, isFailing: boolean): Promise<MailState> {
  if (mailFolder() !== null) return "noServer";
  if (isFailing) return "failing";
  if (!testId) return "untested";
  const [unsent] = await db.select({ lastError: outbox.lastError }).from(outbox).where(eq(outbox.id, testId));
  return !unsent ? "delivered" : unsent.lastError ? "failing" : "waiting";
}
