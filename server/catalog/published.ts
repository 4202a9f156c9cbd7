import type { Queryable } from "@/db/client";
import type { Catalog } from "@/lib/catalog/model";
import type { Locale } from "@/lib/i18n";
import { versionTexts } from "@/lib/texts/catalog-versions";
import { Refusal } from "../refusal";
import { findVersion } from "./versions";

/** A published catalog, by default the current one. Inside a transaction, pass the transaction as `db`. */
export async function readCatalog(
  { db, locale }: { db: Queryable; locale: Locale },
  version?: number,
): Promise<Catalog> {
  const catalog = await findVersion(db, "catalog", version);
  if (catalog) return catalog;
  const message = versionTexts[locale].unknownCatalog(version ?? 1);
  throw new Refusal("notFound", message, { catalogVersion: message });
}
