import { createHash } from "node:crypto";
import type { Queryable } from "@/db/client";
import { checkCatalog, checkPrices } from "@/lib/catalog/plausibility";
import { rowKey, type Rows, type TableName, type Tables } from "@/lib/catalog/rows";
import type { Finding } from "@/lib/tables/finding";
import { type Merge, mergeTable } from "@/lib/tables/import/merge";
import type { ReadTable } from "@/lib/tables/import/read-table";
import type { Draft } from "../catalog/draft";
import { currentVersion } from "../catalog/versions";

/** What a file would make of the draft. Writes nothing. */
export async function mergeIntoDraft<Name extends TableName>(
  db: Queryable,
  { book, tables, published }: Draft,
  table: Name,
  read: ReadTable,
): Promise<Merge<Rows[Name]>> {
  const catalog = book === "prices" ? await currentVersion(db, "catalog") : published;
  const check = (rows: Rows[Name][]): Finding[] => {
    const merged: Tables = { ...tables, [table]: rows };
    return book === "prices" ? checkPrices(merged.prices, published.prices, catalog) : checkCatalog(merged, published);
  };
  return mergeTable(table, read, { ...tables, rows: tables[table], check });
}

/** Names the changes cell by cell, with the values that they replace, so that only what was previewed is applied. */
export function digestOf<Name extends TableName>(table: Name, { rows }: Merge<Rows[Name]>): string {
  const hash = createHash("sha256").update(table);
  for (const { row, changes } of rows) hash.update(JSON.stringify([rowKey(table, row), changes]));
  return hash.digest("base64url");
}
