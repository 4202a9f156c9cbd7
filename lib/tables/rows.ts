import { codeKey } from "../catalog/lookup";
import type { Manufacturer, Nut, Series, SupportUnit } from "../catalog/model";
import type { Price } from "../prices/model";

/** The tables that an admin edits, each with the type of its rows. */
export interface Rows {
  nuts: Nut;
  series: Series;
  manufacturers: Manufacturer;
  supportUnits: SupportUnit;
  prices: Price;
}
export type TableName = keyof Rows;
export type Row = Rows[TableName];
export type Tables = { [Table in TableName]: Rows[Table][] };

/** A publication is a set of tables with one draft and one history of versions. */
export const PUBLICATIONS = ["catalog", "prices"] as const;
export type Publication = (typeof PUBLICATIONS)[number];

export const PUBLICATION_TABLES = {
  catalog: ["nuts", "series", "manufacturers", "supportUnits"],
  prices: ["prices"],
} as const satisfies Record<Publication, readonly TableName[]>;
export const TABLE_NAMES = [...PUBLICATION_TABLES.catalog, ...PUBLICATION_TABLES.prices] as const;

export function publicationOf(table: TableName): Publication {
  return table === "prices" ? "prices" : "catalog";
}

const KEYS: { [Table in TableName]: (row: Rows[Table]) => string } = {
  nuts: (nut) => codeKey(nut.code),
  series: (series) => `${series.manufacturer.toUpperCase()}/${series.code.toUpperCase()}`,
  manufacturers: (manufacturer) => manufacturer.name.toUpperCase(),
  supportUnits: (unit) => codeKey(unit.fixedUnit),
  prices: (price) => codeKey(price.code),
};

/** What makes a row the same row from one version to the next. */
export function rowKey<Table extends TableName>(table: Table, row: Rows[Table]): string {
  return KEYS[table](row);
}

export function byKey<Table extends TableName>(table: Table, rows: readonly Rows[Table][]): Map<string, Rows[Table]> {
  return new Map(rows.map((row) => [rowKey(table, row), row]));
}
