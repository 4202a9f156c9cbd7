import { sql } from "drizzle-orm";
import { boolean, index, integer, pgTable, text, timestamp, uuid } from "drizzle-orm/pg-core";
import type { DeliveredEvent, WebhookEvent } from "@/lib/webhooks/events";
import { INSTANT } from "../columns";
import { users } from "./accounts";
import { quotes } from "./quotes";

export const apiKeys = pgTable(
  "api_keys",
  {
    id: uuid().primaryKey().defaultRandom(),
    userId: uuid()
      .notNull()
      .references(() => users.id, { onDelete: "cascade" }),
    name: text().notNull(),
    /** Only the hash is kept, so reading the database opens no account. */
    hash: text().notNull().unique(),
    /** The key's last characters, by which its holder tells it from others. */
    ending: text().notNull(),
    readOnly: boolean().notNull(),
    createdAt: timestamp(INSTANT).notNull(),
    lastUsedAt: timestamp(INSTANT),
  },
  (table) => [index().on(table.userId)],
);

export const webhooks = pgTable("webhooks", {
  id: uuid().primaryKey().defaultRandom(),
  url: text().notNull(),
  secret: text().notNull(),
  /** Null is every event, those of later releases too. */
  events: text().array().$type<WebhookEvent[]>(),
  createdAt: timestamp(INSTANT).notNull(),
});

/** One event for one endpoint: the queue and the log alike. */
export const webhookDeliveries = pgTable(
  "webhook_deliveries",
  {
    id: uuid().primaryKey().defaultRandom(),
    webhookId: uuid()
      .notNull()
      .references(() => webhooks.id, { onDelete: "cascade" }),
    event: text().$type<DeliveredEvent>().notNull(),
    quoteId: uuid().references(() => quotes.id, { onDelete: "cascade" }),
    /** Text, since the signature is of these very bytes. */
    body: text().notNull(),
    createdAt: timestamp(INSTANT).notNull(),
    attempts: integer().notNull().default(0),
    /** Null once it is delivered or given up. */
    nextAttemptAt: timestamp(INSTANT),
    deliveredAt: timestamp(INSTANT),
    /** What the last attempt met: an HTTP status, or why there was none. */
    outcome: text().notNull().default(""),
  },
  (table) => [
    index().on(table.createdAt),
    index().on(table.webhookId),
    index().on(table.quoteId),
    index()
      .on(table.nextAttemptAt)
      .where(sql`${table.nextAttemptAt} is not null`),
  ],
);
