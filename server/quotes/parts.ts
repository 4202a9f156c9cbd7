import { z } from "zod";
import { findEntry } from "@/lib/catalog/lookup";
import { supportUnitEntries } from "@/lib/quote/part";
import { partDescription } from "@/lib/quote/part-words";
import { nutCodeSchema } from "@/lib/sheet/choice";
import { readCatalog } from "../catalog/published";
import type { Context } from "../request/context";

export const supportUnitsInput = z.object({ nutCode: nutCodeSchema.optional() });

/** The units on offer. With a nut, those whose journal fits within its shaft's root, the largest first. */
export async function listSupportUnits(
  ctx: Context,
  { nutCode }: z.output<typeof supportUnitsInput>,
): Promise<{ code: string; description: string }[]> {
  const catalog = await readCatalog(ctx);
  const rootMm = (nutCode && findEntry(catalog, nutCode)?.nut.rootDiameterMm) || Infinity;
  return supportUnitEntries(catalog)
    .filter(({ unit }) => unit.fixedJournalMm <= rootMm)
    .sort((a, b) => b.unit.fixedJournalMm - a.unit.fixedJournalMm)
    .map((entry) => ({
      code: entry.code,
      description: partDescription({ kind: "supportUnit", catalogVersion: catalog.version, ...entry }, ctx.locale),
    }));
}
