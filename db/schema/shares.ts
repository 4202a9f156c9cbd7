import { index, integer, pgTable, text, timestamp, uuid } from "drizzle-orm/pg-core";
import { readStoredSheet } from "@/lib/sheet/stored";
import { INSTANT, storedJson } from "../columns";
import { users } from "./accounts";
import { configurations } from "./configurations";

/** A public link to a sheet as it was when shared. */
export const shares = pgTable(
  "shares",
  {
    id: uuid().primaryKey().defaultRandom(),
    /** Not hashed: its maker must be able to copy the link again. */
    token: text().notNull().unique(),
    makerId: uuid()
      .notNull()
      .references(() => users.id, { onDelete: "cascade" }),
    /** Null for a line of a quote, and once the configuration is deleted. */
    configurationId: uuid().references(() => configurations.id, { onDelete: "set null" }),
    name: text().notNull(),
    nutCode: text().notNull(),
    sheet: storedJson("json", readStoredSheet)().notNull(),
    createdAt: timestamp(INSTANT).notNull(),
    expiresAt: timestamp(INSTANT),
    revokedAt: timestamp(INSTANT),
    openCount: integer().notNull().default(0),
    lastOpenedAt: timestamp(INSTANT),
  },
  (table) => [index().on(table.makerId, table.createdAt, table.id), index().on(table.configurationId)],
);
