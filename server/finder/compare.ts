import { z } from "zod";
import { findEntry } from "@/lib/catalog/lookup";
import { type ComparedNut, MAX_COMPARED } from "@/lib/compare/model";
import { catalogVersionSchema, nutCodeSchema } from "@/lib/sheet/choice";
import { applicationSchema } from "@/lib/sizing/application";
import { prepareAxis } from "@/lib/sizing/axis";
import { evaluate } from "@/lib/sizing/evaluate";
import { screwOfEntry } from "@/lib/sizing/screw";
import { readCatalog } from "../catalog/published";
import type { Context } from "../context";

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
}

export async function compareNuts(
  ctx: Context,
  { nutCodes, application, catalogVersion }: z.output<typeof compareInput>,
): Promise<Comparison> {
  const catalog = await readCatalog(ctx, catalogVersion);
  const entries = new Set(nutCodes.flatMap((code) => findEntry(catalog, code) ?? []));
  const axis = application && prepareAxis(application, catalog.supportUnits);
  return {
    catalogVersion: catalog.version,
    nuts: [...entries].map((entry) => ({ ...entry, report: axis ? evaluate(axis, screwOfEntry(entry)) : null })),
    unknownCodes: nutCodes.filter((code) => !findEntry(catalog, code)),
  };
}
