import { createHash } from "node:crypto";
import type { Queryable } from "@/db/client";
import type { Nut } from "@/lib/catalog/model";
import { type Merge, mergeTable } from "@/lib/tables/import/merge";
import type { ReadTable } from "@/lib/tables/import/read-table";
import { checkNuts } from "@/lib/tables/plausibility";
import { rowKey, type Rows, type TableName } from "@/lib/tables/rows";
import type { Draft } from "../catalog/draft";
import { checkDraft } from "../catalog/findings";

/** What a file would make of the draft. Writes nothing. */
export function mergeIntoDraft<Name extends TableName>(
  db: Queryable,
  draft: Draft,
  table: Name,
  read: ReadTable,
): Promise<Merge<Rows[Name]>> {
  const { tables } = draft;
  return mergeTable(table, read, {
    ...tables,
    rows: tables[table],
    check: async (rows) => (await checkDraft(db, { ...draft, tables: { ...tables, [table]: rows } })).findings,
  });
}

/** Names the changes cell by cell, with the values that they replace, so that only what was previewed is applied. */
export function digestOf<Name extends TableName>(table: Name, { rows }: Merge<Rows[Name]>): string {
  const hash = createHash("sha256").update(table);
  for (const { row, changes } of rows) hash.update(JSON.stringify([rowKey(table, row), changes]));
  return hash.digest("base64url");
}

/** A table of nuts on its own, with no database: every row is new, and any manufacturer or series is taken to exist. */
export function checkNutsFile(read: ReadTable): Promise<Merge<Nut>> {
  return mergeTable("nuts", read, { rows: [], manufacturers: [], series: [], check: checkNuts });
}
