import { sql } from "drizzle-orm";
import {
  type AnyPgColumn,
  bigint,
  boolean,
  check,
  date,
  doublePrecision,
  index,
  integer,
  pgEnum,
  pgTable,
  primaryKey,
  text,
  timestamp,
  uuid,
} from "drizzle-orm/pg-core";
import { ITEM_KINDS } from "@/lib/quote/item";
import { EVENT_KINDS, LOSS_CAUSES, SIDES, STORED_STATUSES } from "@/lib/quote/status";
import { readDraftContent, readQuoteDocument } from "@/lib/quote/stored";
import { GRADES } from "@/lib/sizing/limits";
import { bytea, INSTANT, storedJson, tsvector } from "../columns";
import { users } from "./accounts";
import { customerContacts, customers } from "./customers";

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
    /** Where the desk files it. Neither gives anybody access. */
    recordId: uuid().references(() => customers.id, { onDelete: "set null" }),
    contactId: uuid().references(() => customerContacts.id, { onDelete: "set null" }),
    openedBy: text({ enum: SIDES }).notNull().default("customer"),
    /** The quote that this one was duplicated from. */
    originalId: uuid().references((): AnyPgColumn => quotes.id, { onDelete: "set null" }),
    assigneeId: uuid().references(() => users.id, { onDelete: "set null" }),
    /** Makes a repeated submission by one author give the same quote. */
    idempotencyKey: text().unique(),
    status: quoteStatus().notNull().default("requested"),
    revision: integer().notNull().default(0),
    validUntil: date(),
    /** Once accepted, that of the options taken. */
    totalCents: bigint({ mode: "number" }),
    customerName: text().notNull(),
    customerCompany: text().notNull(),
    nutCodes: text().array().notNull(),
    searchWords: tsvector().notNull(),
    createdAt: timestamp(INSTANT).notNull(),
    statusSince: timestamp(INSTANT).notNull(),
    firstIssuedAt: timestamp(INSTANT),
    /** Not hashed: both sides must be able to copy the link again. Null while there is none, or once revoked. */
    approvalToken: text().unique(),
    /** Counts acceptances in the order in which they commit. */
    orderNumber: bigint({ mode: "number" }).unique(),
    purchaseOrder: text(),
    /** The positions of the alternatives taken at acceptance. */
    chosenLines: integer().array().notNull().default([]),
    lossCause: text({ enum: LOSS_CAUSES }),
    /** The customer has answered, written or attached since sales last opened it. */
    unread: boolean().notNull().default(false),
    followUpOn: date(),
    /** The versions of the method and the catalog by which its latest revision was last judged; 0 for never. */
    recheckedMethod: integer().notNull().default(0),
    recheckedCatalog: integer().notNull().default(0),
    /** They judged one of its screws worse than that revision says. */
    concerned: boolean().notNull().default(false),
  },
  (table) => [
    index().on(table.status, table.number),
    index().on(table.assigneeId, table.number),
    index().on(table.customerId, table.number),
    index().on(table.startedForEmail),
    index().on(table.statusSince),
    index().on(table.recordId, table.number),
    index().on(table.contactId),
    index().on(table.originalId),
    index().on(table.firstIssuedAt),
    index("quotes_unread_index")
      .on(table.number)
      .where(sql`${table.unread}`),
    index("quotes_open_index")
      .on(table.validUntil, table.number)
      .where(sql`${table.status} = 'issued'`),
    index("quotes_follow_up_index")
      .on(table.followUpOn, table.number)
      .where(sql`${table.followUpOn} is not null`),
    index("quotes_recheck_index")
      .on(table.recheckedMethod, table.recheckedCatalog, table.number)
      .where(sql`${table.status} in ('requested', 'changesRequested', 'issued')`),
    index("quotes_concerned_index")
      .on(table.number)
      .where(sql`${table.concerned}`),
    index("quotes_orders_index")
      .on(table.recordId, table.orderNumber)
      .where(sql`${table.orderNumber} is not null`),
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
    side: text({ enum: SIDES }).notNull(),
    authorId: uuid().references(() => users.id, { onDelete: "set null" }),
    /** The name typed by whoever accepted through the approval link. */
    signedBy: text(),
    revision: integer().notNull(),
    text: text().notNull(),
    createdAt: timestamp(INSTANT).notNull(),
  },
  (table) => [index().on(table.quoteId, table.id), index().on(table.authorId)],
);

/** The lines that count in a quote's total, so that a customer's history and the month need not open the documents. */
export const quoteItems = pgTable(
  "quote_items",
  {
    quoteId: uuid()
      .notNull()
      .references(() => quotes.id, { onDelete: "cascade" }),
    position: integer().notNull(),
    kind: text({ enum: ITEM_KINDS }).notNull(),
    code: text().notNull(),
    series: text(),
    lengthMm: doublePrecision(),
    grade: text({ enum: GRADES }),
    quantity: integer().notNull(),
    /** The whole line after every discount, before added taxes and freight. */
    netCents: bigint({ mode: "number" }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.quoteId, table.position] })],
);

export const quoteAttachments = pgTable(
  "quote_attachments",
  {
    id: uuid().primaryKey().defaultRandom(),
    quoteId: uuid()
      .notNull()
      .references(() => quotes.id, { onDelete: "cascade" }),
    name: text().notNull(),
    side: text({ enum: SIDES }).notNull(),
    sizeBytes: integer().notNull(),
    content: bytea().notNull(),
    createdAt: timestamp(INSTANT).notNull(),
  },
  (table) => [index().on(table.quoteId)],
);
