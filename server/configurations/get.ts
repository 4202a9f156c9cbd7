import { type CatalogChanges, changesSince } from "@/lib/sheet/changes";
import type { Sheet } from "@/lib/sheet/model";
import type { Report } from "@/lib/sizing/model";
import { readCatalog } from "../catalog/published";
import type { UserContext } from "../request/context";
import { readSheet } from "../sizing/sheet";
import { choiceOfRow, type IdInput, ownConfiguration, type PinnedChoice } from "./owned";

export interface Configuration extends PinnedChoice {
  id: string;
  name: string;
  updatedAt: string;
  report: Report | null;
  sheet: Sheet;
  /** Null while its own version is the current one. */
  changes: CatalogChanges | null;
}

export async function getConfiguration(ctx: UserContext, { id }: IdInput): Promise<Configuration> {
  const row = await ownConfiguration(ctx.db, ctx, id);
  const { name, nutCode, catalogVersion, methodVersion, application, threadLengthMm, grade, endsCode } = row;
  const sheet = await readSheet(ctx, choiceOfRow(row));
  return {
    id: row.id,
    name,
    nutCode,
    catalogVersion,
    methodVersion,
    application,
    threadLengthMm,
    grade,
    endsCode,
    updatedAt: row.updatedAt.toISOString(),
    report: sheet.report,
    sheet,
    changes: changesSince(sheet, await readCatalog(ctx)),
  };
}
