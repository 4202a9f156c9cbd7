import type { Catalog } from "../catalog/model";
import type { Report } from "../sizing/model";
import { type CellChange, changedCells } from "../tables/cells";
import type { TableName } from "../tables/rows";
import { TABLES } from "../tables/tables";
import { buildSheet } from "./build";
import { choiceOf } from "./choice";
import type { Sheet } from "./model";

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

/** What a kept sheet would be on the current catalog version. */
export interface CatalogChanges {
  catalogVersion: number;
  nut: "offered" | "retired" | "removed";
  cells: SheetCellChange[];
  /** Null without an application, or without the nut. */
  report: Report | null;
  stopsPassing: boolean;
}

/** Null while the sheet's own version is the current one. */
export function changesSince(kept: Sheet, catalog: Catalog): CatalogChanges | null {
  const catalogVersion = catalog.version;
  if (catalogVersion === kept.catalogVersion) return null;
  const current = buildSheet(catalog, { ...choiceOf(kept), catalogVersion });
  if (!current) return { catalogVersion, nut: "removed", cells: [], report: null, stopsPassing: false };
  return {
    catalogVersion,
    nut: current.nut.retired ? "retired" : "offered",
    cells: changedSheetCells(kept, current),
    report: current.report,
    stopsPassing: kept.report?.verdict === "pass" && current.report?.verdict !== "pass",
  };
}

export type Setback = "stopsPassing" | "retired" | "removed";

/** The one thing about the current version that whoever reads a kept sheet must know before ordering, if any. */
export function setbackSince(kept: Sheet, catalog: Catalog): Setback | null {
  const { stopsPassing = false, nut = "offered" } = changesSince(kept, catalog) ?? {};
  if (stopsPassing) return "stopsPassing";
  return nut === "offered" ? null : nut;
}
