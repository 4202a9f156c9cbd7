import { sql } from "drizzle-orm";
import { bigint, boolean, check, index, integer, pgTable, text, timestamp, uuid } from "drizzle-orm/pg-core";
import type { SecurityEvent } from "@/lib/accounts/security-events";
import { INSTANT } from "../columns";
import { users } from "./accounts";

export const secondFactors = pgTable("second_factors", {
  userId: uuid()
    .primaryKey()
    .references(() => users.id, { onDelete: "cascade" }),
  /** The authenticator app's key, encrypted under `AUTH_SECRET`. */
  secret: text().notNull(),
  /** The session that is setting it up, and alone may see the secret. Null once a code has confirmed it. */
  pendingIn: text(),
  /** The 30-second step of the last code taken, so that none is taken twice. */
  lastStep: integer().notNull().default(0),
  recoveryHashes: text().array().notNull().default([]),
});

/** At most one row. Without it every measure is off. */
export const securitySettings = pgTable(
  "security_settings",
  {
    id: boolean().primaryKey().default(true),
    requireStaffSecondFactor: boolean().notNull(),
    idleMinutes: integer(),
    refuseCommonPasswordsInApi: boolean().notNull(),
    requireMailTls: boolean().notNull(),
  },
  (table) => [check("security_settings_one_row", sql`${table.id}`)],
);

export const securityEvents = pgTable(
  "security_events",
  {
    id: bigint({ mode: "number" }).primaryKey().generatedByDefaultAsIdentity(),
    at: timestamp(INSTANT).notNull(),
    kind: text().$type<SecurityEvent>().notNull(),
    userId: uuid().references(() => users.id, { onDelete: "cascade" }),
    /** As it was then, or as it was typed. Empty for a visitor. */
    email: text().notNull(),
    /** Empty for the command line. */
    address: text().notNull(),
    detail: text().notNull(),
  },
  (table) => [index().on(table.userId), index().on(table.at)],
);
