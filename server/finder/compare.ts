import { z } from "zod";
import { findEntry, offeredEntries } from "@/lib/catalog/lookup";
import { measuredOf, nearestNuts } from "@/lib/catalog/nearest";
import { type ComparedNut, MAX_COMPARED } from "@/lib/compare/model";
import { catalogVersionSchema, nutCodeSchema } from "@/lib/sheet/choice";
import { applicationSchema } from "@/lib/sizing/application";
import { prepareAxis } from "@/lib/sizing/axis";
import { evaluate } from "@/lib/sizing/evaluate";
import { screwOfEntry } from "@/lib/sizing/screw";
import { readCatalog } from "../catalog/published";
import type { Context } from "../request/context";

const MAX_SUGGESTIONS = 300;

export const compareInput = z.strictObject({
  nutCodes: z.array(nutCodeSchema).max(MAX_COMPARED),
  application: applicationSchema.optional(),
  catalogVersion: catalogVersionSchema.optional(),
});

export interface Comparison {
  catalogVersion: number;
  /** In the order asked for, each once. */
  nuts: ComparedNut[];
  unknownCodes: string[];
  /** Codes to offer for one more column, the closest in size to the first nut first. */
  suggestions: string[];
}

export async function compareNuts(
  ctx: Context,
  { nutCodes, application, catalogVersion }: z.output<typeof compareInput>,
): Promise<Comparison> {
  const catalog = await readCatalog(ctx, catalogVersion);
  const entries = new Set(nutCodes.flatMap((code) => findEntry(catalog, code) ?? []));
  const [first] = entries;
  const codes = [...entries].map(({ nut }) => nut.code);
  const others = first
    ? nearestNuts(catalog, measuredOf(first), MAX_SUGGESTIONS)
    : offeredEntries(catalog).slice(0, MAX_SUGGESTIONS);
  const axis = application && prepareAxis(application, catalog.supportUnits);
  return {
    catalogVersion: catalog.version,
    nuts: [...entries].map((entry) => ({ ...entry, report: axis ? evaluate(axis, screwOfEntry(entry)) : null })),
    unknownCodes: nutCodes.filter((code) => !findEntry(catalog, code)),
    suggestions: others.filter(({ nut }) => !codes.includes(nut.code)).map(({ nut }) => nut.code),
  };
}
