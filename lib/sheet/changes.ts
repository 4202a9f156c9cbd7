import type { Catalog } from "../catalog/model";
import type { Report } from "../sizing/model";
import { type CellChange, changedCells } from "../tables/cells";
import type { TableName } from "../tables/rows";
import { TABLES } from "../tables/tables";
import { buildSheet } from "./build";
import { choiceOf } from "./choice";
import type { Sheet } from "./model";
import { isUpToDate, type Recheck, recheck, stopsPassing } from "./recheck";

export type SheetCellChange = CellChange & { table: TableName };

/** The catalog cells behind one choice that differ between two versions. */
function changedSheetCells(before: Sheet, after: Sheet): SheetCellChange[] {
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

/** A recheck in full: what a stored sheet would be today, and which cells made the difference. */
export interface CatalogChanges {
  catalogVersion: number;
  nut: Recheck["nut"];
  cells: SheetCellChange[];
  /** Null without an application, or without the nut. */
  report: Report | null;
  stopsPassing: boolean;
}

/** Null while the sheet is up to date. */
export function changesSince(kept: Sheet, catalog: Catalog): CatalogChanges | null {
  if (isUpToDate(kept, catalog)) return null;
  const today = recheck(catalog, kept.nut.code, kept.application);
  const current = buildSheet(catalog, choiceOf(kept));
  return {
    catalogVersion: catalog.version,
    nut: today.nut,
    cells: current ? changedSheetCells(kept, current) : [],
    report: current?.report ?? null,
    stopsPassing: stopsPassing(kept, today),
  };
}
