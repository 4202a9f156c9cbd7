import type { Manufacturer, Series } from "../../catalog/model";
import type { Locale } from "../../i18n";
import type { FieldErrors } from "../../input";
import { applyCells } from "../apply-cells";
import { inNewtons } from "../cells";
import { TABLES } from "../tables";
import type { Rows } from "../rows";
import { wordKey } from "../words";
import type { FileRecord } from "./read-table";

export const NEWCOMER_TABLES = ["manufacturers", "series"] as const;
export const MAX_NEWCOMERS = 50;

type Cells = Record<string, string>;

/** Rows of manufacturers and series as typed, by column key. */
export type TypedNewcomers = Record<(typeof NEWCOMER_TABLES)[number], Cells[]>;

export interface Newcomers {
  manufacturers: Manufacturer[];
  series: Series[];
}

const identity = ({ manufacturer = "", series = "" }: Cells): string =>
  `${wordKey(manufacturer) || manufacturer}\n${series.toUpperCase()}`;

/** The key cells of the manufacturers and series that a file names and the draft lacks, in the first spelling met. */
export function missingIn(
  records: FileRecord[],
  known: Newcomers,
  makerOf: (record: FileRecord) => string | undefined,
): TypedNewcomers {
  const makers = new Map(known.manufacturers.map(({ name }) => [identity({ manufacturer: name }), name]));
  const series = new Set(known.series.map(({ manufacturer, code }) => identity({ manufacturer, series: code })));
  const missing: TypedNewcomers = { manufacturers: [], series: [] };
  const seen = new Set<string>();
  for (const record of records) {
    const [name, code] = [record.cells.get("manufacturer") ?? makerOf(record), record.cells.get("series")];
    if (typeof name !== "string" || seen.has(`${name}\n${code}`)) continue;
    seen.add(`${name}\n${code}`);
    const maker = identity({ manufacturer: name });
    if (!makers.has(maker)) {
      makers.set(maker, name);
      missing.manufacturers.push({ manufacturer: name });
    }
    const cells = { manufacturer: makers.get(maker) ?? name, series: String(code) };
    if (typeof code !== "string" || series.has(identity(cells))) continue;
    series.add(identity(cells));
    missing.series.push(cells);
  }
  return {
    manufacturers: missing.manufacturers.slice(0, MAX_NEWCOMERS),
    series: missing.series.slice(0, MAX_NEWCOMERS),
  };
}

/** The typed rows that are missing. One with nothing but its name is not asked for yet. Faults are under `create.`. */
export function readNewcomers(
  typed: TypedNewcomers,
  missing: TypedNewcomers,
  locale: Locale,
): { rows: Newcomers; errors: FieldErrors } {
  const errors: FieldErrors = {};
  function rowsOf<Name extends keyof TypedNewcomers>(table: Name): Rows[Name][] {
    return missing[table].flatMap((keyCells) => {
      const index = typed[table].findIndex((cells) => identity(cells) === identity(keyCells));
      const cells = typed[table][index] ?? {};
      if (Object.keys(cells).every((key) => TABLES[table].keyColumns.includes(key) || !cells[key]?.trim())) return [];
      const applied = applyCells(table, null, { ...cells, ...keyCells }, inNewtons(locale));
      if ("row" in applied) return [applied.row];
      for (const [key, fault] of Object.entries(applied.errors)) errors[`create.${table}.${index}.${key}`] = fault;
      return [];
    });
  }
  return { rows: { manufacturers: rowsOf("manufacturers"), series: rowsOf("series") }, errors };
}
