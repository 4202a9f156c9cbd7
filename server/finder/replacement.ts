import { z } from "zod";
import { findEntry } from "@/lib/catalog/lookup";
import type { Nut } from "@/lib/catalog/model";
import { type Measured, measuredOf, nearestNuts, type NearNut } from "@/lib/catalog/nearest";
import { replacementTexts } from "@/lib/catalog/replacement.texts";
import { readTradeCode, type Spelled } from "@/lib/catalog/trade-code";
import type { Locale } from "@/lib/i18n";
import { textUpTo } from "@/lib/input";
import { describeRange } from "@/lib/input/range";
import { formatNumber } from "@/lib/quantities/numbers";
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
  /** The code implies DIN 69051-5's flange, whose D, W and A stand in for those that were not measured. */
  dinFlange: boolean;
  /** Where the closest nut has another lead: the controller's steps per millimetre must be multiplied by `factor`. */
  leadChange: { fromMm: number; toMm: number; factor: number } | null;
  nuts: NearNut[];
}

function sizeMissing(
  code: string,
  spelled: Spelled | null,
  { diameterMm, leadMm }: Partial<Measured>,
  locale: Locale,
): Refusal {
  const t = replacementTexts[locale];
  if (diameterMm === undefined && leadMm === undefined) return invalidField("code", code ? t.unreadCode : t.codeOrSize);
  if (spelled) return invalidField("leadMm", t.codeLacksLead(formatNumber(spelled.diameterMm, locale, 3)));
  return diameterMm === undefined
    ? invalidField("diameterMm", describeRange(LIMITS.nominalDiameterMm, locale))
    : invalidField("leadMm", describeRange(LIMITS.leadMm, locale));
}

function leadChangeOf(closest: NearNut | undefined): Replacements["leadChange"] {
  const lead = closest?.differences.find(({ measure, same }) => measure === "leadMm" && !same);
  return lead?.catalogMm
    ? { fromMm: lead.measuredMm, toMm: lead.catalogMm, factor: lead.measuredMm / lead.catalogMm }
    : null;
}

/** What was measured stands over what the code tells. */
export async function findReplacements(
  ctx: Context,
  { code, ...typed }: z.output<typeof replacementInput>,
): Promise<Replacements> {
  const catalog = await readCatalog(ctx);
  const entry = code ? findEntry(catalog, code) : undefined;
  const spelled = entry ? null : readTradeCode(code);
  // The flange is that of the code's diameter. A caliper reads a little under it.
  const isAnotherScrew = spelled && Math.abs((typed.diameterMm ?? spelled.diameterMm) / spelled.diameterMm - 1) > 0.05;
  const flange = isAnotherScrew ? undefined : spelled?.flange;
  const told = entry
    ? measuredOf(entry)
    : spelled && { diameterMm: spelled.diameterMm, leadMm: spelled.leadMm, ...flange };
  const given = Object.entries(typed).filter(([, value]) => value !== undefined);
  const size: Partial<Measured> = { ...told, ...Object.fromEntries(given) };
  const { diameterMm, leadMm } = size;
  if (diameterMm === undefined || leadMm === undefined) throw sizeMissing(code, spelled, size, ctx.locale);
  const measured = { ...size, diameterMm, leadMm };
  const nuts = nearestNuts(catalog, measured, undefined, spelled?.shape);
  return {
    codeIs: entry ? "known" : told ? "spelled" : code ? "unread" : "absent",
    original: entry?.nut ?? null,
    measured,
    dinFlange: flange !== undefined,
    leadChange: leadChangeOf(nuts[0]),
    nuts,
  };
}
