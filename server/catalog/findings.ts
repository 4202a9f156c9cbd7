import type { Queryable } from "@/db/client";
import type { CatalogContent } from "@/lib/catalog/model";
import type { Finding } from "@/lib/tables/finding";
import { checkCatalog, checkPrices } from "@/lib/tables/plausibility";
import type { Draft } from "./draft";
import { currentVersion } from "./versions";

export interface CheckedDraft extends Draft {
  /** The catalog that the draft is, or prices. */
  catalog: CatalogContent;
  findings: Finding[];
}

export async function checkDraft(db: Queryable, draft: Draft): Promise<CheckedDraft> {
  const { publication, tables, published } = draft;
  if (publication === "catalog") return { ...draft, catalog: tables, findings: checkCatalog(tables, published) };
  const catalog = await currentVersion(db, "catalog");
  return { ...draft, catalog, findings: checkPrices(tables.prices, published.prices, catalog) };
}
