import type { TableName } from "../catalog/rows";
import { type CellChange, changedCells } from "../tables/cells";
import { TABLES } from "../tables/tables";
import type { Sheet } from "./model";

export type SheetCellChange = CellChange & { table: TableName };

/** The catalog cells behind one choice that differ between two versions. */
export function changedSheetCells(before: Sheet, after: Sheet): SheetCellChange[] {
  const { nuts, series, manufacturers, supportUnits } = TABLES;
  const [oldUnit, newUnit] = [before.assembly.supportUnit, after.assembly.supportUnit];
  const cells: [TableName, CellChange[]][] = [
    ["nuts", changedCells(nuts, before.nut, after.nut)],
    ["series", changedCells(series, before.series, after.series)],
    ["manufacturers", changedCells(manufacturers, before.manufacturer, after.manufacturer)],
    ["supportUnits", changedCells(supportUnits, oldUnit ?? supportUnits.blank, newUnit ?? supportUnits.blank)],
  ];
  return cells.flatMap(([table, changes]) => changes.map((change) => ({ table, ...change })));
}
