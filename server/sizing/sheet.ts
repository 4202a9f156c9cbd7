import type { Queryable } from "@/db/client";
import type { Locale } from "@/lib/i18n";
import { describeRange } from "@/lib/input/range";
import { sheetOrFault } from "@/lib/sheet/build";
import type { Choice } from "@/lib/sheet/choice";
import type { Sheet } from "@/lib/sheet/model";
import { sizingFaultTexts } from "@/lib/sizing/faults.texts";
import { LIMITS } from "@/lib/sizing/limits";
import { readCatalog } from "../catalog/published";
import { invalidField, Refusal } from "../request/refusal";

export function unknownNut(field: string, locale: Locale): Refusal {
  const message = sizingFaultTexts[locale].unknownNut;
  return new Refusal("notFound", message, { [field]: message });
}

/** Refuses a nut that the catalog lacks, ends that it cannot make, and a chosen thread that would not hold the nut. */
export async function readSheet(ctx: { db: Queryable; locale: Locale }, choice: Choice): Promise<Sheet> {
  const sheet = sheetOrFault(await readCatalog(ctx, choice.catalogVersion), choice);
  if (sheet === "unknownNut") throw unknownNut("nutCode", ctx.locale);
  if (typeof sheet === "string") throw invalidField("endsCode", sizingFaultTexts[ctx.locale][sheet]);
  const { nutLengthMm, threadLengthMm } = sheet.assembly;
  if (sheet.report || threadLengthMm > nutLengthMm) return sheet;
  const lengths = describeRange({ ...LIMITS.threadLengthMm, min: Math.floor(nutLengthMm) + 1 }, ctx.locale);
  throw invalidField("threadLengthMm", `${sizingFaultTexts[ctx.locale].threadUnderNut} ${lengths}`);
}
