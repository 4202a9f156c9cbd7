import { pgTable, text } from "drizzle-orm/pg-core";

/** Generated once per database, so that all of its instances share them. */
export const secrets = pgTable("secrets", {
  name: text().primaryKey(),
  value: text().notNull(),
});
