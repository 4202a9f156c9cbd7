import type { Caveat } from "@/lib/sheet/caveat";
import { type CatalogChanges, changesSince } from "@/lib/sheet/changes";
import type { Sheet } from "@/lib/sheet/model";
import type { Report } from "@/lib/sizing/model";
import { readCatalog } from "../catalog/published";
import type { UserContext } from "../request/context";
import { readSheet } from "../sizing/sheet";
import { changeOfMethod, keptChoiceOfRow } from "./kept";
import { type IdInput, ownConfiguration, type PinnedChoice } from "./owned";

export interface Configuration extends PinnedChoice {
  id: string;
  name: string;
  updatedAt: string;
  report: Report | null;
  sheet: Sheet;
  /** Null while its own version is the current one. */
  changes: CatalogChanges | null;
  /** Null unless today's method gives it another verdict or thread than the one that it was saved under. */
  sinceSaved: Caveat | null;
}

export async function getConfiguration(ctx: UserContext, { id }: IdInput): Promise<Configuration> {
  const row = await ownConfiguration(ctx.db, ctx, id);
  const { name, nutCode, catalogVersion, methodVersion, threadLengthMm, grade, endsCode } = row;
  const sheet = await readSheet(ctx, await keptChoiceOfRow(ctx, row));
  return {
    id: row.id,
    name,
    nutCode,
    catalogVersion,
    methodVersion,
    application: sheet.application,
    threadLengthMm,
    grade,
    endsCode,
    updatedAt: row.updatedAt.toISOString(),
    report: sheet.report,
    sheet,
    changes: changesSince(sheet, await readCatalog(ctx)),
    sinceSaved: await changeOfMethod(ctx, row, sheet),
  };
}
