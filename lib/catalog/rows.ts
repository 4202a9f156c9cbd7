import type { Price } from "../prices/model";
import { codeKey } from "./lookup";
import type { Manufacturer, Nut, Series, SupportUnit } from "./model";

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

/** A book is a set of tables with one draft and one history of versions. */
export const BOOKS = ["catalog", "prices"] as const;
export type Book = (typeof BOOKS)[number];

export const BOOK_TABLES = {
  catalog: ["nuts", "series", "manufacturers", "supportUnits"],
  prices: ["prices"],
} as const satisfies Record<Book, readonly TableName[]>;
export const TABLE_NAMES = [...BOOK_TABLES.catalog, ...BOOK_TABLES.prices] as const;

export function bookOf(table: TableName): Book {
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
