import { codeKey, findEntry } from "../catalog/lookup";
import type { CatalogContent } from "../catalog/model";
import { nutsByShaft } from "../prices/lookup";
import { rowKey, type Rows, type TableName } from "./rows";
import { TABLES } from "./tables";

/** Whether every word of the search is in one of the names, punctuation and case aside. */
export function namesMatch(search: string, names: string[]): boolean {
  if (search === "") return true;
  const keys = names.map(codeKey);
  return search
    .split(/\s+/)
    .map(codeKey)
    .every((word) => keys.some((key) => key.includes(word)));
}

/** Finds a row by its name, or by the manufacturer of what it is or prices. */
export function rowMatches<Name extends TableName>(
  table: Name,
  row: Rows[Name],
  search: string,
  catalog: CatalogContent,
): boolean {
  if (search === "") return true;
  const key = rowKey(table, row);
  const priced = table === "prices" ? nutsByShaft(catalog).get(key)?.[0] : undefined;
  if (priced) return namesMatch(search, [TABLES[table].nameOf(row), priced.manufacturer]);
  const nut = table === "nuts" || table === "prices" ? findEntry(catalog, key)?.nut : undefined;
  return namesMatch(search, [
    TABLES[table].nameOf(row),
    ...(nut ? [nut.code, ...nut.formerCodes, nut.manufacturer, nut.series] : []),
  ]);
}
