import { z } from "zod";
import { type ServedFile, servedFile } from "@/lib/files/served-file";
import { unitsInput } from "@/lib/input";
import { choiceSchema } from "@/lib/sheet/choice";
import { pdfTexts } from "../pdf/texts";
import { sellerParty } from "../quotes/parties";
import { render } from "../render/pool";
import type { Context } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { readSeller } from "../seller/settings";
import { findAlternatives } from "../sizing/evaluate";
import { readSheet } from "../sizing/sheet";

export const datasheetInput = z.strictObject({ choice: choiceSchema, units: unitsInput });

export async function downloadDatasheet(
  ctx: Context,
  { choice, units }: z.output<typeof datasheetInput>,
): Promise<ServedFile> {
  const { db, locale } = ctx;
  await limitRate(ctx, "file");
  const [sheet, settings] = await Promise.all([readSheet(ctx, choice), readSeller(db)]);
  const seller = { ...sellerParty(settings), logo: settings.logo };
  const { application, report, nut, catalogVersion } = sheet;
  const alternatives =
    application && report?.verdict !== "pass"
      ? await findAlternatives(ctx, { application, nut: { code: nut.code }, catalogVersion })
      : [];
  const pdf = await render("datasheet", [{ sheet, alternatives, seller, display: { locale, units } }], locale);
  return servedFile(`${pdfTexts[locale].datasheet.toLowerCase()} ${nut.code}`, "pdf", pdf);
}
