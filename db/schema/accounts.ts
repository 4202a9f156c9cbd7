import { sql } from "drizzle-orm";
import { check, index, pgEnum, pgTable, text, timestamp, uuid } from "drizzle-orm/pg-core";
import { ROLES } from "@/lib/accounts/roles";
import { LOCALES } from "@/lib/i18n";
import { INSTANT } from "../columns";

export const role = pgEnum("role", ROLES);
export const locale = pgEnum("locale", LOCALES);

export const users = pgTable(
  "users",
  {
    id: uuid().primaryKey().defaultRandom(),
    email: text().notNull().unique(),
    name: text().notNull(),
    role: role().notNull().default("customer"),
    passwordHash: text().notNull(),
    locale: locale().notNull().default("pt-BR"),
    company: text().notNull().default(""),
    taxId: text().notNull().default(""),
    phone: text().notNull().default(""),
    address: text().notNull().default(""),
    emailVerifiedAt: timestamp(INSTANT),
    disabledAt: timestamp(INSTANT),
    createdAt: timestamp(INSTANT).notNull().defaultNow(),
  },
  (table) => [
    check("users_email_lower_case", sql`${table.email} = lower(${table.email})`),
    index().on(table.role),
    index().on(table.createdAt),
  ],
);

export const sessions = pgTable(
  "sessions",
  {
    /** The hash of what the cookie holds, so reading the database opens no account. */
    id: text().primaryKey(),
    userId: uuid()
      .notNull()
      .references(() => users.id, { onDelete: "cascade" }),
    createdAt: timestamp(INSTANT).notNull().defaultNow(),
    expiresAt: timestamp(INSTANT).notNull(),
    lastSeenAt: timestamp(INSTANT).notNull().defaultNow(),
    /** Where it began, and on what. Empty in one from before these were kept. */
    address: text().notNull().default(""),
    device: text().notNull().default(""),
  },
  (table) => [index().on(table.userId)],
);

export const tokenPurpose = pgEnum("token_purpose", ["verify", "reset", "invitation", "firstAdmin", "changeEmail"]);

/** One-time links. Only the hash is kept, so reading the database opens no account. */
export const accountTokens = pgTable(
  "account_tokens",
  {
    hash: text().primaryKey(),
    purpose: tokenPurpose().notNull(),
    /** Empty for the first admin, who chooses the address. */
    email: text().notNull(),
    /** The role that an invitation grants. */
    role: role().notNull().default("customer"),
    /** The address that the account is to change to. */
    newEmail: text(),
    expiresAt: timestamp(INSTANT).notNull(),
  },
  (table) => [index().on(table.email)],
);
