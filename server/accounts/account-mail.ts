import type { Queryable } from "@/db/client";
import type { Locale } from "@/lib/i18n";
import { queueMail } from "../mail/queue";

interface LinkTexts {
  subject: string;
  paragraphs: string[];
  label: string;
}

/** Every mail about an account is a few lines and one link. */
export async function mailLink(
  tx: Queryable,
  to: string,
  locale: Locale,
  texts: LinkTexts,
  url: string,
): Promise<void> {
  const { subject, paragraphs, label } = texts;
  await queueMail(tx, { to, locale, subject, paragraphs, action: { label, url } });
}
