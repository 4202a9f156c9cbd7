import { pgTable, text, timestamp } from "drizzle-orm/pg-core";
import { INSTANT } from "../columns";

/** When the admin last did what leaves no other trace. */
export const setupMarks = pgTable("setup_marks", {
  name: text({ enum: ["brandsConfirmed", "testMail", "backupAllowed", "backup"] }).primaryKey(),
  at: timestamp(INSTANT).notNull(),
  /** The test mail's id, or the session that may download a backup. */
  subject: text().notNull().default(""),
});
