import type { Queryable } from "@/db/client";
import type { CatalogContent } from "@/lib/catalog/model";
import type { Finding } from "@/lib/tables/finding";
import { checkingCatalog, checkingPrices } from "@/lib/tables/plausibility";
import type { Steps } from "@/lib/tables/steps";
import type { Draft } from "./draft";
import { type OnProgress, paced } from "./pace";
import { currentVersion } from "./versions";

export interface CheckedDraft extends Draft {
  /** The catalog that the draft is, or prices. */
  catalog: CatalogContent;
  findings: Finding[];
}

export async function catalogOf(db: Queryable, { publication, tables }: Draft): Promise<CatalogContent> {
  return publication === "catalog" ? tables : currentVersion(db, "catalog");
}

/** `catalog` counts for a draft of prices only. */
export function checkingDraft({ publication, tables, published }: Draft, catalog: CatalogContent): Steps<Finding[]> {
  return publication === "catalog"
    ? checkingCatalog(tables, published)
    : checkingPrices(tables.prices, published.prices, catalog);
}

export async function checkDraft(db: Queryable, draft: Draft, onProgress?: OnProgress): Promise<CheckedDraft> {
  const catalog = await catalogOf(db, draft);
  return { ...draft, catalog, findings: await paced(checkingDraft(draft, catalog), onProgress) };
}
