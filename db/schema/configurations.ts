import { sql } from "drizzle-orm";
import { check, doublePrecision, index, integer, json, pgTable, text, timestamp, uuid } from "drizzle-orm/pg-core";
import type { Application } from "@/lib/sizing/application";
import { GRADES } from "@/lib/sizing/limits";
import { INSTANT } from "../columns";
import { users } from "./accounts";
import { catalogVersions } from "./catalog";

/** A choice of nut, pinned to a catalog version. Its report is computed from these columns whenever it is read. */
export const configurations = pgTable(
  "configurations",
  {
    id: uuid().primaryKey().defaultRandom(),
    ownerId: uuid()
      .notNull()
      .references(() => users.id, { onDelete: "cascade" }),
    name: text().notNull(),
    nutCode: text().notNull(),
    catalogVersion: integer()
      .notNull()
      .references(() => catalogVersions.version),
    /** As the public API states it, with its defaults filled in. */
    application: json().$type<Application>(),
    threadLengthMm: doublePrecision(),
    grade: text({ enum: GRADES }),
    createdAt: timestamp(INSTANT).notNull().defaultNow(),
    updatedAt: timestamp(INSTANT).notNull().defaultNow(),
  },
  (table) => [
    index().on(table.ownerId, table.updatedAt, table.id),
    check(
      "configurations_application_or_length",
      sql`num_nonnulls(${table.threadLengthMm}, ${table.grade}) = case when ${table.application} is null then 2 else 0 end`,
    ),
  ],
);
