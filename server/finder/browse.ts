import { z } from "zod";
import { browseNuts, type Facets, facetsOf, NUT_SORTS } from "@/lib/catalog/browse";
import { type Nut, NUT_SHAPES, type NutShape } from "@/lib/catalog/model";
import { textUpTo } from "@/lib/input";
import { listInput, type Page } from "@/lib/input/paging";
import { pageOf } from "../catalog/inputs";
import { readCatalog } from "../catalog/published";
import type { Context } from "../request/context";

export const browseInput = listInput
  .extend({
    manufacturer: textUpTo(200).optional(),
    series: textUpTo(200).optional(),
    shape: z.enum(NUT_SHAPES).optional(),
    diameterMm: z.number().optional(),
    leadMm: z.number().optional(),
    sort: z.enum(NUT_SORTS).default("diameter"),
    descending: z.boolean().default(false),
  })
  .prefault({});

export interface CatalogPage extends Page<{ nut: Nut; shape: NutShape }> {
  catalogVersion: number;
  total: number;
  facets: Facets;
}

/** The offered nuts of the current version. */
export async function browseCatalog(ctx: Context, input: z.output<typeof browseInput>): Promise<CatalogPage> {
  const catalog = await readCatalog(ctx);
  const found = browseNuts(catalog, input);
  const rows = found.map(({ nut, series }) => ({ nut, shape: series.shape }));
  return {
    ...pageOf(rows, input.page),
    catalogVersion: catalog.version,
    total: found.length,
    facets: facetsOf(catalog),
  };
}
