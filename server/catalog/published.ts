import { z } from "zod";
import type { Queryable } from "@/db/client";
import type { Catalog, Nut } from "@/lib/catalog/model";
import type { Locale } from "@/lib/i18n";
import type { PriceList } from "@/lib/prices/model";
import { catalogVersionSchema } from "@/lib/sheet/choice";
import type { Publication } from "@/lib/tables/rows";
import type { Context } from "../request/context";
import { Refusal } from "../request/refusal";
import { versionTexts } from "./texts";
import { currentVersion, findVersion, type Version } from "./versions";

/** Inside a transaction, `db` is the transaction. */
interface Reader {
  db: Queryable;
  locale: Locale;
}

export async function readVersion(
  { db, locale }: Reader,
  publication: Publication,
  version?: number,
): Promise<Version> {
  const found = await findVersion(db, publication, version);
  if (found) return found;
  const message = versionTexts[locale].unknownVersion[publication](version ?? 1);
  throw new Refusal("notFound", message, { catalogVersion: message });
}

/** A published catalog, by default the current one. */
export function readCatalog(reader: Reader, version?: number): Promise<Catalog> {
  return readVersion(reader, "catalog", version);
}

export const listNutsInput = z.strictObject({ version: catalogVersionSchema.optional() }).default({});

export async function listNuts(
  ctx: Context,
  input: z.output<typeof listNutsInput>,
): Promise<{ version: number; nuts: Nut[] }> {
  const { version, nuts } = await readCatalog(ctx, input.version);
  return { version, nuts: nuts.filter((nut) => !nut.retired) };
}

/** The current price list. Inside a transaction, pass the transaction. */
export function readPriceList(db: Queryable): Promise<PriceList> {
  return currentVersion(db, "prices");
}
