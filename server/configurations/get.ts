import { buildSheet } from "@/lib/sheet/build";
import { changedSheetCells, type SheetCellChange } from "@/lib/sheet/changes";
import { choiceOf } from "@/lib/sheet/choice";
import type { Sheet } from "@/lib/sheet/model";
import type { Report } from "@/lib/sizing/model";
import { readCatalog } from "../catalog/published";
import type { UserContext } from "../context";
import { readSheet } from "../sizing/sheet";
import { choiceOfRow, type IdInput, ownConfiguration, type StoredChoice } from "./owned";

/** What a configuration would be on the current catalog version. */
export interface CatalogChanges {
  catalogVersion: number;
  nut: "offered" | "retired" | "removed";
  cells: SheetCellChange[];
  /** Null without an application, or without the nut. */
  report: Report | null;
}

export interface Configuration extends StoredChoice {
  id: string;
  name: string;
  updatedAt: string;
  report: Report | null;
  sheet: Sheet;
  /** Null while its own version is the current one. */
  changes: CatalogChanges | null;
}

async function changesSince(ctx: UserContext, saved: Sheet): Promise<CatalogChanges | null> {
  const catalog = await readCatalog(ctx);
  const catalogVersion = catalog.version;
  if (catalogVersion === saved.catalogVersion) return null;
  const current = buildSheet(catalog, { ...choiceOf(saved), catalogVersion });
  if (!current) return { catalogVersion, nut: "removed", cells: [], report: null };
  const nut = current.nut.retired ? "retired" : "offered";
  return { catalogVersion, nut, cells: changedSheetCells(saved, current), report: current.report };
}

export async function getConfiguration(ctx: UserContext, { id }: IdInput): Promise<Configuration> {
  const row = await ownConfiguration(ctx.db, ctx, id);
  const { name, nutCode, catalogVersion, application, threadLengthMm, grade } = row;
  const sheet = await readSheet(ctx, choiceOfRow(row));
  return {
    id: row.id,
    name,
    nutCode,
    catalogVersion,
    application,
    threadLengthMm,
    grade,
    updatedAt: row.updatedAt.toISOString(),
    report: sheet.report,
    sheet,
    changes: await changesSince(ctx, sheet),
  };
}
