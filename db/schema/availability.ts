import { boolean, integer, pgTable, text, timestamp } from "drizzle-orm/pg-core";
import { INSTANT } from "../columns";

/** It changes by the day, so it has no draft and no versions. */
export const availability = pgTable("availability", {
  /** The `codeKey` of a nut, a shaft or a support unit. */
  key: text().primaryKey(),
  code: text().notNull(),
  inStock: boolean().notNull(),
  daysToDeliver: integer(),
  updatedAt: timestamp(INSTANT).notNull(),
});
