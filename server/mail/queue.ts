import { sql, type SQL } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { outbox } from "@/db/schema/mail";
import type { MailBody } from "@/lib/mail/stored";
import type { Locale } from "@/lib/i18n";

/** All of it is plain text. */
export interface Mail extends Omit<MailBody, "format"> {
  to: string;
  locale: Locale;
  subject: string;
  attachment?: { filename: string; content: Buffer };
}

export const DELIVER_MAIL = "deliverMail";

/** Gives each waiting mail that matches a job, in place of any that it had. */
export async function scheduleDelivery(db: Queryable, condition: SQL = sql`true`, waitMs = 0): Promise<void> {
  await db.execute(sql`
    select graphile_worker.add_job(${DELIVER_MAIL}::text, to_json(${outbox.id}), job_key => ${outbox.id}::text,
      run_at => now() + make_interval(secs => ${waitMs / 1000}::float8))
    from ${outbox} where ${outbox.body} is not null and ${condition} order by ${outbox.id}`);
}

/** Mail whose job is spent, or locked as a killed worker leaves it for hours. The rest keeps its turn. */
export const WITHOUT_A_TURN = sql`not exists (
  select from graphile_worker.jobs where key = ${outbox.id}::text and locked_at is null and attempts < max_attempts)`;

/** Call it in the transaction of the change that it tells of: the mail goes out only if that commits. Returns its id. */
export async function queueMail(
  tx: Queryable,
  { to, locale, subject, paragraphs, action, otherAction, attachment }: Mail,
): Promise<string> {
  const id = crypto.randomUUID();
  await tx.insert(outbox).values({
    id,
    recipient: to,
    locale,
    subject: subject.replace(/\s+/g, " "),
    body: { format: 1, paragraphs, action, otherAction },
    attachmentName: attachment?.filename,
    attachment: attachment?.content,
  });
  await scheduleDelivery(tx, sql`${outbox.id} = ${id}::uuid`);
  return id;
}
