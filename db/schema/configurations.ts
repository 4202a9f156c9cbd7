import { sql } from "drizzle-orm";
import { check, doublePrecision, index, integer, pgTable, text, timestamp, uuid } from "drizzle-orm/pg-core";
import { GRADES } from "@/lib/sizing/limits";
import { readApplication } from "@/lib/sizing/stored";
import { INSTANT, storedJson } from "../columns";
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
    /** The method that judged it when its choice was last saved. */
    methodVersion: integer().notNull().default(1),
    /** As the public API states it, with its defaults filled in. */
    application: storedJson("json", readApplication)(),
    threadLengthMm: doublePrecision(),
    grade: text({ enum: GRADES }),
    endsCode: text(),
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
