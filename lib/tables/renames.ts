import { codeKey } from "../catalog/lookup";
import type { Nut } from "../catalog/model";
import { byKey, type Row, rowKey, type Rows, type TableName } from "./rows";

export function formerKeys(row: Row): string[] {
  return "formerCodes" in row ? row.formerCodes.map(codeKey) : [];
}

/** What a row was among earlier ones: under its key, or else under one that it had before. */
export function earlierRow<Name extends TableName>(
  table: Name,
  earlier: ReadonlyMap<string, Rows[Name]>,
  row: Rows[Name],
): Rows[Name] | undefined {
  return earlier.get(rowKey(table, row)) ?? formerKeys(row).flatMap((key) => earlier.get(key) ?? [])[0];
}

/** The rows by their keys and by their former ones. */
export function byAnyKey<Name extends TableName>(table: Name, rows: readonly Rows[Name][]): Map<string, Rows[Name]> {
  const index = byKey(table, rows);
  for (const row of rows) for (const key of formerKeys(row)) if (!index.has(key)) index.set(key, row);
  return index;
}

/** The nut, now known by these codes as well. Its own code is never a former one. */
export function alsoKnownAs(nut: Nut, codes: readonly string[]): Nut {
  const distinct = new Map([...codes, ...nut.formerCodes].map((code) => [codeKey(code), code]));
  distinct.delete(codeKey(nut.code));
  return { ...nut, formerCodes: [...distinct.values()] };
}

/** Prices, links and quotes find a nut by its former codes, so an import takes none away. */
export function withFormerCodes<Each extends Row>(row: Each, before: Each): Each {
  return "leadMm" in row && "leadMm" in before
    ? { ...row, formerCodes: alsoKnownAs(row, [before.code, ...before.formerCodes]).formerCodes }
    : row;
}

/** An old version's nuts, which also answer to the codes that they were given since. */
export function withLaterCodes(old: readonly Nut[], current: readonly Nut[]): Nut[] {
  const [earlier, later] = [byKey("nuts", old), byAnyKey("nuts", current)];
  return old.map((nut) => {
    const now = later.get(rowKey("nuts", nut));
    const codes = now ? [now.code, ...now.formerCodes].filter((code) => !earlier.has(codeKey(code))) : [];
    return codes.length > 0 ? alsoKnownAs(nut, codes) : nut;
  });
}
