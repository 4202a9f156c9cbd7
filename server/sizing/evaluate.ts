import { z } from "zod";
import { findEntry } from "@/lib/catalog/lookup";
import type { Catalog } from "@/lib/catalog/model";
import { catalogVersionSchema, nutCodeSchema } from "@/lib/sheet/choice";
import { applicationSchema } from "@/lib/sizing/application";
import { type Axis, prepareAxis } from "@/lib/sizing/axis";
import { type Candidate, candidateOf, nearestPassing } from "@/lib/sizing/candidates";
import { evaluate } from "@/lib/sizing/evaluate";
import type { Remedy, Report, Screw } from "@/lib/sizing/model";
import { type OwnNut, ownNutSchema } from "@/lib/sizing/own-nut";
import { remediesFor } from "@/lib/sizing/remedies";
import { screwOfEntry, screwOfOwnNut } from "@/lib/sizing/screw";
import { rankNuts } from "@/lib/sizing/select";
import { readCatalog } from "../catalog/published";
import type { Context } from "../request/context";
import { unknownNut } from "./sheet";

const ALTERNATIVES_SHOWN = 4;

const listedNutSchema = z.strictObject({ code: nutCodeSchema });

/** Picks the shape by `code`, where a union would report the faults of both shapes as one. */
const nutSchema = z
  .custom<{ code: string } | OwnNut>()
  .meta({
    anyOf: [listedNutSchema, ownNutSchema].map((shape) =>
      z.toJSONSchema(shape, { io: "input", unrepresentable: "any" }),
    ),
  })
  .transform((nut, ctx) => {
    const isListed = typeof nut === "object" && nut !== null && "code" in nut;
    const parsed = (isListed ? listedNutSchema : ownNutSchema).safeParse(nut);
    if (parsed.success) return parsed.data;
    for (const issue of parsed.error.issues) ctx.addIssue({ ...issue });
    return z.NEVER;
  });

export const evaluateInput = z.strictObject({
  application: applicationSchema,
  nut: nutSchema,
  catalogVersion: catalogVersionSchema.optional(),
});
type EvaluateInput = z.output<typeof evaluateInput>;

async function subjectOf(ctx: Context, input: EvaluateInput): Promise<{ catalog: Catalog; axis: Axis; screw: Screw }> {
  const catalog = await readCatalog(ctx, input.catalogVersion);
  const axis = prepareAxis(input.application, catalog.supportUnits);
  if (!("code" in input.nut)) return { catalog, axis, screw: screwOfOwnNut(input.nut) };
  const entry = findEntry(catalog, input.nut.code);
  if (!entry) throw unknownNut("nut.code", ctx.locale);
  return { catalog, axis, screw: screwOfEntry(entry) };
}

export async function evaluateNut(ctx: Context, input: EvaluateInput): Promise<Report> {
  const { axis, screw } = await subjectOf(ctx, input);
  return evaluate(axis, screw);
}

export async function findRemedies(ctx: Context, input: EvaluateInput): Promise<Remedy[]> {
  const { axis, screw } = await subjectOf(ctx, input);
  return remediesFor(axis, screw);
}

/** The catalog nuts most like this one that pass as things are. */
export async function findAlternatives(ctx: Context, input: EvaluateInput): Promise<Candidate[]> {
  const { catalog, axis, screw } = await subjectOf(ctx, input);
  return passingLike(catalog, axis, screw);
}

export function passingLike(catalog: Catalog, axis: Axis, screw: Screw): Candidate[] {
  return nearestPassing(rankNuts(catalog, axis), screw, ALTERNATIVES_SHOWN).map((offer) => candidateOf(axis, offer));
}
