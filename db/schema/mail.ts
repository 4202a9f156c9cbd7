import { index, jsonb, pgTable, text, timestamp, uuid } from "drizzle-orm/pg-core";
import { bytea, INSTANT } from "../columns";
import { locale } from "./accounts";

export interface MailBody {
  format: 1;
  paragraphs: string[];
  action?: { label: string; url: string };
}

/** Mail that has not gone out. A row is deleted on delivery, so the secrets in its links do not stay. */
export const outbox = pgTable(
  "outbox",
  {
    id: uuid().primaryKey().defaultRandom(),
    recipient: text().notNull(),
    locale: locale().notNull(),
    subject: text().notNull(),
    /** Null once delivery is given up: the rest of the row stays for a while, for the admin to see. */
    body: jsonb().$type<MailBody>(),
    attachmentName: text(),
    attachment: bytea(),
    lastError: text(),
    queuedAt: timestamp(INSTANT).notNull().defaultNow(),
  },
  (table) => [index().on(table.queuedAt)],
);
