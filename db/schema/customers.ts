import { doublePrecision, index, pgTable, text, timestamp, uuid } from "drizzle-orm/pg-core";
import { FREIGHT_TERMS } from "@/lib/seller/model";
import { INSTANT, tsvector } from "../columns";
import { users } from "./accounts";

/** The seller's record of a company or a person. Only staff read it, and it gives nobody access to anything. */
export const customers = pgTable(
  "customers",
  {
    id: uuid().primaryKey().defaultRandom(),
    /** The company, or else the first contact. */
    name: text().notNull(),
    company: text().notNull().default(""),
    /** Without punctuation. Not unique: an account may claim any. */
    taxId: text().notNull().default(""),
    address: text().notNull().default(""),
    paymentTerms: text().notNull().default(""),
    freight: text({ enum: FREIGHT_TERMS }),
    discountPercent: doublePrecision().notNull().default(0),
    searchWords: tsvector().notNull(),
    /** New at every change, so that nobody overwrites what they have not seen. */
    stamp: uuid().notNull().defaultRandom(),
    createdAt: timestamp(INSTANT).notNull().defaultNow(),
  },
  (table) => [index().on(table.name, table.id), index().on(table.taxId), index().using("gin", table.searchWords)],
);

export const customerContacts = pgTable(
  "customer_contacts",
  {
    id: uuid().primaryKey().defaultRandom(),
    recordId: uuid()
      .notNull()
      .references(() => customers.id, { onDelete: "cascade" }),
    /** The account that this person has requested quotes from. */
    userId: uuid()
      .unique()
      .references(() => users.id, { onDelete: "set null" }),
    name: text().notNull(),
    email: text().notNull().default(""),
    phone: text().notNull().default(""),
    createdAt: timestamp(INSTANT).notNull().defaultNow(),
  },
  (table) => [index().on(table.recordId), index().on(table.email)],
);
