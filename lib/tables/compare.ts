import { type CellChange, changedCells } from "./cells";
import { byAnyKey, earlierRow } from "./renames";
import { byKey, rowKey, type Rows, TABLE_NAMES, type TableName, type Tables } from "./rows";
import { TABLES } from "./tables";

export interface RowChange {
  table: TableName;
  key: string;
  name: string;
  kind: "added" | "changed" | "removed";
  /** Of a row that is added or removed, every cell that is filled in. */
  cells: CellChange[];
}

function compareTable<Name extends TableName>(table: Name, before: Rows[Name][], after: Rows[Name][]): RowChange[] {
  const description = TABLES[table];
  const { blank, nameOf } = description;
  const left = byKey(table, before);
  const changes: RowChange[] = [];
  const rows = byKey(table, after);
  const gone = byAnyKey(
    table,
    before.filter((row) => !rows.has(rowKey(table, row))),
  );
  for (const [key, row] of rows) {
    const old = left.get(key) ?? earlierRow(table, gone, row);
    if (old) left.delete(rowKey(table, old));
    const cells = old === row ? [] : changedCells(description, old ?? blank, row);
    if (cells.length > 0) changes.push({ table, key, name: nameOf(row), kind: old ? "changed" : "added", cells });
  }
  for (const [key, row] of left) {
    changes.push({ table, key, name: nameOf(row), kind: "removed", cells: changedCells(description, row, blank) });
  }
  return changes;
}

/** Every cell that differs, in time linear in the number of rows. A renamed row is a changed one. */
export function compareTables(before: Tables, after: Tables): RowChange[] {
  return TABLE_NAMES.flatMap((table) => compareTable(table, before[table], after[table]));
}

export function countChanges(changes: readonly RowChange[]): Record<RowChange["kind"], number> {
  const counts = { added: 0, changed: 0, removed: 0 };
  for (const { kind } of changes) counts[kind] += 1;
  return counts;
}

/** Makes on `onto` the edit that turned `before` into `after`, and leaves its other cells alone. */
export function replayEdit<Name extends TableName>(
  table: Name,
  before: Rows[Name],
  after: Rows[Name],
  onto: Rows[Name],
): Rows[Name] {
  return TABLES[table].columns
    .filter(({ read }) => read(before) !== read(after))
    .reduce((row, { read, write }) => write(row, read(after)), onto);
}
