import { index, pgTable, text, timestamp, uuid } from "drizzle-orm/pg-core";
import { readMailBody } from "@/lib/mail/stored";
import { bytea, INSTANT, storedJson } from "../columns";
import { locale } from "./accounts";

/** Mail that has not gone out. A row is deleted on delivery, so the secrets in its links do not stay. */
export const outbox = pgTable(
  "outbox",
  {
    id: uuid().primaryKey().defaultRandom(),
    recipient: text().notNull(),
    locale: locale().notNull(),
    subject: text().notNull(),
    /** Null once delivery is given up: the rest of the row stays for a while, for the admin to see. */
    body: storedJson("jsonb", readMailBody)(),
    attachmentName: text(),
    attachment: bytea(),
    lastError: text(),
    queuedAt: timestamp(INSTANT).notNull().defaultNow(),
  },
  (table) => [index().on(table.queuedAt)],
);
