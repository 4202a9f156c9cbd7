import type { ColumnHeading, Table } from "./column";
import { MANUFACTURERS } from "./manufacturers";
import { NUTS } from "./nuts";
import { PRICES } from "./prices";
import type { Rows, TableName } from "./rows";
import { SERIES_TABLE } from "./series";
import { SUPPORT_UNITS } from "./support-units";

/** The columns of every table that an admin edits: what the grid shows, files hold and comparisons list. */
export const TABLES: { [Name in TableName]: Table<Rows[Name]> } = {
  nuts: NUTS,
  series: SERIES_TABLE,
  manufacturers: MANUFACTURERS,
  supportUnits: SUPPORT_UNITS,
  prices: PRICES,
};

/** All that a column of a file may be read as. */
export function importedColumns(name: TableName): ColumnHeading[] {
  return [...TABLES[name].columns, ...(TABLES[name].fileColumns ?? [])];
}
