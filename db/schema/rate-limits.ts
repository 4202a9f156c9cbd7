import { integer, pgTable, text, timestamp } from "drizzle-orm/pg-core";
import { INSTANT } from "../columns";

export const rateLimits = pgTable("rate_limits", {
  key: text().primaryKey(),
  uses: integer().notNull(),
  resetsAt: timestamp(INSTANT).notNull(),
});
