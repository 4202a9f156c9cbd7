import { sql } from "drizzle-orm";
import { check, integer, json, pgEnum, pgTable, primaryKey, text, timestamp, uuid } from "drizzle-orm/pg-core";
import { withoutFormat } from "@/lib/stored/format";
import type { Lesson } from "@/lib/tables/import/remembered";
import { PUBLICATIONS, TABLE_NAMES } from "@/lib/tables/rows";
import type { Progress } from "@/lib/tables/steps";
import { readVersionContent } from "@/lib/tables/stored";
import { INSTANT, storedJson } from "../columns";

export const publication = pgEnum("book", PUBLICATIONS);
export const publicationTable = pgEnum("book_table", TABLE_NAMES);

/** A version is one row, so it appears whole or not at all, and nothing can be added to it later. Triggers forbid the rest. */
const versionColumns = {
  version: integer().primaryKey(),
  /** Unique across databases, so a process can cache a version under it. */
  id: uuid().notNull().defaultRandom(),
  /** `json`, since `jsonb` would reorder a nut's other columns. */
  content: storedJson("json", readVersionContent)().notNull(),
  note: text().notNull(),
  /** The name at the time. Null for the first catalog and for the command line. */
  publishedBy: text(),
  publishedAt: timestamp(INSTANT).notNull().defaultNow(),
  /** The version that a rollback published anew. */
  restoredFrom: integer(),
};

export const catalogVersions = pgTable("catalog_versions", versionColumns, (table) => [
  check("catalog_versions_positive", sql`${table.version} > 0`),
]);

export const priceVersions = pgTable("price_versions", versionColumns, (table) => [
  check("price_versions_positive", sql`${table.version} > 0`),
]);

/** Every write to a publication starts by raising its revision, which locks the publication and outdates any review of it. */
export const drafts = pgTable("drafts", {
  publication: publication("book").primaryKey(),
  revision: integer().notNull(),
});

/** A draft is the current version with these rows laid over it. */
export const draftRows = pgTable(
  "draft_rows",
  {
    tableName: publicationTable().notNull(),
    key: text().notNull(),
    /** Null for a row that the draft removes. Its shape depends on `tableName`, so it is `unknown` until `readRow`. */
    data: json(),
    /** New rows keep the order in which they were added. */
    position: integer().notNull(),
    editedBy: text(),
  },
  (table) => [primaryKey({ columns: [table.tableName, table.key] })],
);

/** How admins mapped the columns of files, by the files' headers. */
export const importMappings = pgTable(
  "import_mappings",
  {
    tableName: publicationTable().notNull(),
    headersHash: text().notNull(),
    lesson: storedJson("json", (stored: Lesson) => withoutFormat("import mapping", stored))().notNull(),
    usedAt: timestamp(INSTANT).notNull(),
  },
  (table) => [primaryKey({ columns: [table.tableName, table.headersHash] })],
);

/** How far an admin's import or publication is, while it runs. Any instance may be asked. */
export const draftProgress = pgTable("draft_progress", {
  userId: uuid().primaryKey(),
  stage: text().$type<Progress["stage"]>().notNull(),
  done: integer().notNull(),
  total: integer().notNull(),
  at: timestamp(INSTANT).notNull(),
});
