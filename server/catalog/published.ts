import type { Queryable } from "@/db/client";
import type { Catalog } from "@/lib/catalog/model";
import type { Book } from "@/lib/catalog/rows";
import type { Locale } from "@/lib/i18n";
import { versionTexts } from "@/lib/texts/catalog-versions";
import { Refusal } from "../refusal";
import { findVersion, type Version } from "./versions";

/** Inside a transaction, `db` is the transaction. */
interface Reader {
  db: Queryable;
  locale: Locale;
}

export async function readVersion({ db, locale }: Reader, book: Book, version?: number): Promise<Version> {
  const found = await findVersion(db, book, version);
  if (found) return found;
  const message = versionTexts[locale].unknownVersion[book](version ?? 1);
  throw new Refusal("notFound", message, { catalogVersion: message });
}

/** A published catalog, by default the current one. */
export function readCatalog(reader: Reader, version?: number): Promise<Catalog> {
  return readVersion(reader, "catalog", version);
}
