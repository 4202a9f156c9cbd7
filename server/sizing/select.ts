import { z } from "zod";
import { type Answer, answerOf } from "@/lib/answer/answer";
import type { Pricer } from "@/lib/answer/proposal";
import { type Availability, availabilityOf } from "@/lib/availability/model";
import { type Facets, facetsOf } from "@/lib/catalog/browse";
import type { Catalog } from "@/lib/catalog/model";
import { numberIn, textUpTo } from "@/lib/input";
import { catalogVersionSchema } from "@/lib/sheet/choice";
import { applicationSchema } from "@/lib/sizing/application";
import { assess } from "@/lib/sizing/assess";
import { prepareAxis } from "@/lib/sizing/axis";
import { axisWarnings } from "@/lib/sizing/axis-warnings";
import { type Candidate, candidateOf, closestToPassing } from "@/lib/sizing/candidates";
import { operationFactorBand } from "@/lib/sizing/life";
import { LIMITS } from "@/lib/sizing/limits";
import type { CheckId, Verdict, Warning } from "@/lib/sizing/model";
import { rankNuts } from "@/lib/sizing/select";
import { readStock } from "../availability/read";
import { readCatalog } from "../catalog/published";
import type { Context } from "../request/context";

const CLOSEST_SHOWN = 3;

const filtersSchema = z.strictObject({
  manufacturer: textUpTo(200).optional(),
  series: textUpTo(200).optional(),
  nominalDiameterMm: numberIn(LIMITS.filterSizeMm).optional(),
  leadMm: numberIn(LIMITS.filterSizeMm).optional(),
  zeroBacklash: z.boolean().optional(),
  maxBodyDiameterMm: numberIn(LIMITS.filterSizeMm).optional(),
  maxLengthMm: numberIn(LIMITS.filterSizeMm).optional(),
  search: textUpTo(200).optional(),
});

export const selectInput = z.strictObject({
  application: applicationSchema,
  catalogVersion: catalogVersionSchema.optional(),
  filters: filtersSchema.optional(),
  offset: numberIn({ min: 0, max: 10_000_000, integer: true }).default(0),
  limit: numberIn({ min: 1, max: 500, integer: true }).default(20),
});
type SelectInput = z.output<typeof selectInput>;

export const browseInput = selectInput.extend({ withAnswer: z.boolean().default(false) });

interface Counts {
  catalogVersion: number;
  /** Of the nuts that the filters leave. */
  total: number;
  passing: number;
  /** The code of the nut to buy. Null where none passes. */
  recommended: string | null;
}

interface Selection extends Counts {
  candidates: { code: string; verdict: Verdict; failed: CheckId[] }[];
}

export async function selectNuts(ctx: Context, input: SelectInput): Promise<Selection> {
  const catalog = await readCatalog(ctx, input.catalogVersion);
  const axis = prepareAxis(input.application, catalog.supportUnits);
  const { ranked, passing, recommended } = rankNuts(catalog, axis, input.filters);
  const candidates = ranked.slice(input.offset, input.offset + input.limit).map(({ nut, screw }, index) => {
    if (input.offset + index < passing) return { code: nut.code, verdict: "pass" as const, failed: [] };
    const { verdict, checks } = assess(axis, screw);
    return { code: nut.code, verdict, failed: checks.filter(({ status }) => status === "fail").map(({ id }) => id) };
  });
  return {
    catalogVersion: catalog.version,
    total: ranked.length,
    passing,
    recommended: recommended?.nut.code ?? null,
    candidates,
  };
}

interface Browsing extends Counts {
  candidates: Candidate[];
  /** Null unless it was asked for, and where the filters leave no nut. */
  answer: Answer | null;
  /** Empty unless no nut passes. */
  closest: Candidate[];
  facets: Facets;
  minLeadMm: number;
  maxForceN: number;
  defaultOperationFactor: number;
  warnings: Warning[];
}

const facetsByCatalog = new WeakMap<Catalog, Facets>();

/** The same ranking as `selectNuts`, with all that the configurator shows. */
export async function browseSelection(
  ctx: Context,
  input: z.output<typeof browseInput>,
  readPricer: (ctx: Context) => Promise<Pricer | undefined>,
): Promise<Browsing> {
  const { filters, withAnswer } = input;
  const [stock, catalog, priceOf] = await Promise.all([
    readStock(ctx),
    readCatalog(ctx, input.catalogVersion),
    withAnswer ? readPricer(ctx) : undefined,
  ]);
  const axis = prepareAxis(input.application, catalog.supportUnits);
  const ranking = rankNuts(catalog, axis, filters);
  const { ranked, passing, recommended } = ranking;
  const facets = facetsByCatalog.get(catalog) ?? facetsOf(catalog);
  facetsByCatalog.set(catalog, facets);
  const stockOf = ({ code }: { code: string }): Availability | undefined =>
    stock && availabilityOf(stock, catalog, code);
  const isInStock = stock && ((nut: { code: string }): boolean => stockOf(nut)?.inStock === true);
  const candidates = ranked.slice(input.offset, input.offset + input.limit).map((offer) => candidateOf(axis, offer));
  const answer = withAnswer ? answerOf({ catalog, axis, filters, ranking, priceOf, isInStock }) : null;
  const proposed = answer?.verdict === "pass" ? [answer.nut, ...answer.alternatives] : [];
  if (stock) for (const shown of [...candidates, ...proposed]) shown.availability = stockOf(shown);
  return {
    catalogVersion: catalog.version,
    total: ranked.length,
    passing,
    recommended: recommended?.nut.code ?? null,
    candidates,
    answer,
    closest:
      passing > 0 ? [] : closestToPassing({ ranked }, axis, CLOSEST_SHOWN).map((offer) => candidateOf(axis, offer)),
    facets,
    minLeadMm: axis.figures.minLeadMm,
    maxForceN: axis.figures.maxForceN,
    defaultOperationFactor: operationFactorBand(axis.figures.topSpeedMmPerMin).max,
    warnings: [...axisWarnings(axis, null)],
  };
}
