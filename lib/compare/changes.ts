import { DASH } from "../quantities/numbers";
import type { Display } from "../quantities/units";
import type { SheetCellChange } from "../sheet/changes";
import { formatCell, headingOf } from "../tables/cells";
import { TABLES } from "../tables/tables";
import type { ComparedRow, RowGroup } from "./model";

function rowOf({ table, column, before, after }: SheetCellChange, display: Display): ComparedRow[] {
  const heading = TABLES[table].columns.find(({ key }) => key === column);
  if (!heading) return [];
  const cells = [before, after].map((cell) => ({ text: formatCell(heading, cell, display) || DASH }));
  return [{ label: headingOf(heading, display), cells, differs: true }];
}

/** Catalog cells before and after, by table. */
export function changeGroups(changes: readonly SheetCellChange[], display: Display): RowGroup[] {
  return [...new Set(changes.map(({ table }) => table))].map((table) => ({
    title: TABLES[table].label[display.locale],
    rows: changes.filter((change) => change.table === table).flatMap((change) => rowOf(change, display)),
  }));
}
