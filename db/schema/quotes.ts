import { sql } from "drizzle-orm";
import {
  bigint,
  check,
  customType,
  date,
  index,
  integer,
  pgEnum,
  pgTable,
  primaryKey,
  text,
  timestamp,
  uuid,
} from "drizzle-orm/pg-core";
import { EVENT_KINDS, STORED_STATUSES } from "@/lib/quote/status";
import { readDraftContent, readQuoteDocument } from "@/lib/quote/stored";
import { bytea, INSTANT, storedJson } from "../columns";
import { users } from "./accounts";

const tsvector = customType<{ data: string }>({ dataType: () => "tsvector" });

export const quoteStatus = pgEnum("quote_status", STORED_STATUSES);
export const quoteEventKind = pgEnum("quote_event_kind", EVENT_KINDS);

/** The last number given in each year. Unlike a sequence it rolls back with its transaction, so numbers have no gaps. */
export const quoteCounters = pgTable("quote_counters", {
  year: integer().primaryKey(),
  last: integer().notNull(),
});

/** Where a quote stands, and what lists show of it. Its content is in `quoteRevisions`. */
export const quotes = pgTable(
  "quotes",
  {
    id: uuid().primaryKey().defaultRandom(),
    number: text().notNull().unique(),
    /** A quote belongs to the account that requested it, or to the verified owner of the address it was started for. */
    customerId: uuid().references(() => users.id, { onDelete: "set null" }),
    startedForEmail: text(),
    assigneeId: uuid().references(() => users.id, { onDelete: "set null" }),
    /** Makes a repeated submission by one author give the same quote. */
    idempotencyKey: text().unique(),
    status: quoteStatus().notNull().default("requested"),
    revision: integer().notNull().default(0),
    validUntil: date(),
    totalCents: bigint({ mode: "number" }),
    customerName: text().notNull(),
    customerCompany: text().notNull(),
    nutCodes: text().array().notNull(),
    searchWords: tsvector().notNull(),
    createdAt: timestamp(INSTANT).notNull(),
    statusSince: timestamp(INSTANT).notNull(),
  },
  (table) => [
    index().on(table.status, table.number),
    index().on(table.assigneeId, table.number),
    index().on(table.customerId, table.number),
    index().on(table.startedForEmail),
    index().on(table.statusSince),
    index().using("gin", table.searchWords),
    index("quotes_waiting_index")
      .on(table.number)
      .where(sql`${table.status} in ('requested', 'changesRequested')`),
    check(
      "quotes_priced_once_issued",
      sql`(${table.revision} > 0) = (${table.totalCents} is not null and ${table.validUntil} is not null)`,
    ),
  ],
);

/** Revision 0 is the request, whose PDF is stored at its first download. A trigger refuses every other change. */
export const quoteRevisions = pgTable(
  "quote_revisions",
  {
    quoteId: uuid()
      .notNull()
      .references(() => quotes.id, { onDelete: "cascade" }),
    revision: integer().notNull(),
    // Not jsonb, which would reorder the snapshot's keys.
    document: storedJson("json", readQuoteDocument)().notNull(),
    pdf: bytea(),
  },
  (table) => [
    primaryKey({ columns: [table.quoteId, table.revision] }),
    check("quote_revisions_issued_with_pdf", sql`${table.revision} = 0 or ${table.pdf} is not null`),
  ],
);

/** The next revision while sales works on it. The customer never sees it, and issuing removes it. */
export const quoteDrafts = pgTable("quote_drafts", {
  quoteId: uuid()
    .primaryKey()
    .references(() => quotes.id, { onDelete: "cascade" }),
  content: storedJson("json", readDraftContent)().notNull(),
  /** New at every save, so that nobody overwrites or issues a draft that they have not seen. */
  stamp: uuid().notNull(),
  savedById: uuid().references(() => users.id, { onDelete: "set null" }),
});

export const quoteEvents = pgTable(
  "quote_events",
  {
    id: bigint({ mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    quoteId: uuid()
      .notNull()
      .references(() => quotes.id, { onDelete: "cascade" }),
    kind: quoteEventKind().notNull(),
    side: text({ enum: ["customer", "seller"] }).notNull(),
    authorId: uuid().references(() => users.id, { onDelete: "set null" }),
    revision: integer().notNull(),
    text: text().notNull(),
    createdAt: timestamp(INSTANT).notNull(),
  },
  (table) => [index().on(table.quoteId, table.id), index().on(table.authorId)],
);
