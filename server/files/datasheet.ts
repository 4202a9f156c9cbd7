import { z } from "zod";
import { type ServedFile, servedFile } from "@/lib/files/served-file";
import { unitsInput } from "@/lib/input";
import type { UnitPreferences } from "@/lib/quantities/units";
import { caveatOf } from "@/lib/sheet/caveat";
import { choiceSchema } from "@/lib/sheet/choice";
import type { Sheet } from "@/lib/sheet/model";
import { prepareAxis } from "@/lib/sizing/axis";
import { readCatalog } from "../catalog/published";
import { pdfTexts } from "../pdf/texts";
import { letterheadOf, sellerParty } from "../quotes/parties";
import { render } from "../render/pool";
import type { Context } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { readSeller } from "../seller/settings";
import { passingLike } from "../sizing/evaluate";
import { readSheet } from "../sizing/sheet";

export const datasheetInput = z.strictObject({ choice: choiceSchema, units: unitsInput });

export async function downloadDatasheet(
  ctx: Context,
  { choice, units }: z.output<typeof datasheetInput>,
): Promise<ServedFile> {
  await limitRate(ctx, "file");
  return datasheetFile(ctx, await readSheet(ctx, choice), units);
}

/** The other nuts that it proposes, and a caveat on its verdict, are no part of the sheet: they are today's. */
export async function datasheetFile(ctx: Context, sheet: Sheet, units: UnitPreferences): Promise<ServedFile> {
  const { db, locale } = ctx;
  const settings = await readSeller(db);
  const seller = { ...sellerParty(settings), ...letterheadOf(settings) };
  const { application, report, nut, screw } = sheet;
  const catalog = await readCatalog(ctx);
  const alternatives =
    application && report?.verdict !== "pass"
      ? passingLike(catalog, prepareAxis(application, catalog.supportUnits), screw)
      : [];
  const caveat = caveatOf(sheet, catalog);
  const pdf = await render("datasheet", [{ sheet, caveat, alternatives, seller, display: { locale, units } }], ctx);
  return servedFile(`${pdfTexts[locale].datasheet.toLowerCase()} ${nut.code}`, "pdf", pdf);
}
