import type { Nut } from "../catalog/model";
import { formatOf, laidOver, type Stored, withoutFormat } from "../stored/format";
import { type Rows, TABLE_NAMES, type TableName, type Tables } from "./rows";
import { TABLES } from "./tables";

/** The tables of one publication. */
export type VersionContent = { format: 1 } & Partial<Tables>;

/** A row of a version, a draft or a sheet. A column that was added since has its value in the table's blank row. */
export function readRow<Name extends TableName>(table: Name, stored: unknown): Rows[Name] {
  const row = laidOver<Rows[Name]>(TABLES[table].blank, withoutFormat("catalog row", stored as Rows[Name]));
  if (table !== "nuts") return row;
  return { ...row, dimensions: laidOver(TABLES.nuts.blank.dimensions, (row as Nut).dimensions) };
}

export function readVersionContent(stored: Stored<VersionContent>): VersionContent {
  formatOf("catalog or price version", stored, 1);
  const tables = TABLE_NAMES.flatMap((table) => {
    const rows = stored[table]?.map((row) => readRow(table, row));
    return rows ? [[table, rows] as const] : [];
  });
  return { format: 1, ...Object.fromEntries(tables) };
}
