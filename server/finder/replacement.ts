import { z } from "zod";
import { findEntry } from "@/lib/catalog/lookup";
import type { Nut } from "@/lib/catalog/model";
import { type Measured, measuredOf, nearestNuts, type NearNut } from "@/lib/catalog/nearest";
import { replacementTexts } from "@/lib/catalog/replacement.texts";
import { spelledSize } from "@/lib/catalog/size";
import type { Locale } from "@/lib/i18n";
import { textUpTo } from "@/lib/input";
import { describeRange } from "@/lib/input/range";
import { LIMITS } from "@/lib/sizing/limits";
import { numeric } from "@/lib/sizing/schema";
import { readCatalog } from "../catalog/published";
import type { Context } from "../request/context";
import { invalidField, Refusal } from "../request/refusal";

const dimension = numeric("lengthMm").optional();

export const replacementInput = z.strictObject({
  code: textUpTo(100).default(""),
  diameterMm: numeric("nominalDiameterMm").optional(),
  leadMm: numeric("leadMm").optional(),
  D: dimension,
  L: dimension,
  A: dimension,
  W: dimension,
});

export interface Replacements {
  /** What the code told: a catalog nut's dimensions, only the size that it spells, or nothing. */
  codeIs: "known" | "spelled" | "unread" | "absent";
  /** The nut that the code names, retired or not. */
  original: Nut | null;
  measured: Measured;
  nuts: NearNut[];
}

function sizeMissing(code: string, { diameterMm, leadMm }: Partial<Measured>, locale: Locale): Refusal {
  const t = replacementTexts[locale];
  if (diameterMm === undefined && leadMm === undefined) return invalidField("code", code ? t.unreadCode : t.codeOrSize);
  return diameterMm === undefined
    ? invalidField("diameterMm", describeRange(LIMITS.nominalDiameterMm, locale))
    : invalidField("leadMm", describeRange(LIMITS.leadMm, locale));
}

/** What was measured stands over what the code tells. */
export async function findReplacements(
  ctx: Context,
  { code, ...typed }: z.output<typeof replacementInput>,
): Promise<Replacements> {
  const catalog = await readCatalog(ctx);
  const entry = code ? findEntry(catalog, code) : undefined;
  const told = entry ? measuredOf(entry) : spelledSize(code);
  const given = Object.entries(typed).filter(([, value]) => value !== undefined);
  const size: Partial<Measured> = { ...told, ...Object.fromEntries(given) };
  const { diameterMm, leadMm } = size;
  if (diameterMm === undefined || leadMm === undefined) throw sizeMissing(code, size, ctx.locale);
  const measured = { ...size, diameterMm, leadMm };
  return {
    codeIs: entry ? "known" : told ? "spelled" : code ? "unread" : "absent",
    original: entry?.nut ?? null,
    measured,
    nuts: nearestNuts(catalog, measured),
  };
}
