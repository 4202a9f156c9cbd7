import { z } from "zod";
import type { Queryable } from "@/db/client";
import { offeredEntries } from "@/lib/catalog/lookup";
import type { Catalog, Nut } from "@/lib/catalog/model";
import type { Locale } from "@/lib/i18n";
import { withPresentCodes } from "@/lib/prices/lookup";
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
  const catalog = await readCatalog(ctx, input.version);
  return { version: catalog.version, nuts: offeredEntries(catalog).map(({ nut }) => nut) };
}

const followed = new WeakMap<Version, { catalog: Version; list: PriceList }>();

/** The current price list, under the current catalog's codes. Inside a transaction, pass the transaction. */
export async function readPriceList(db: Queryable): Promise<PriceList> {
  const [prices, catalog] = [await currentVersion(db, "prices"), await currentVersion(db, "catalog")];
  const known = followed.get(prices);
  const list = known?.catalog === catalog ? known.list : withPresentCodes(prices, catalog);
  followed.set(prices, { catalog, list });
  return list;
}
