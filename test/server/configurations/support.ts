import { max } from "drizzle-orm";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { catalogVersions } from "@/db/schema/catalog";
import type { Role } from "@/lib/accounts/roles";
import type { CatalogContent } from "@/lib/catalog/model";
import { PRESETS } from "@/lib/link/presets";
import { apiFor } from "../../support/api";
import { createUser, testDatabase } from "../../support/database";

export const NUT = "RFSW2510-2.5P";
/** OBR's horizontal example, which this nut passes with about 68,470 h. */
export const SIZED = { name: "X axis", nutCode: NUT, application: PRESETS.obrHorizontal };
export const UNSIZED = { name: "Spare", nutCode: "BF.25.05", threadLengthMm: 750, grade: "C5" as const };

export async function signedIn(role: Role = "customer") {
  const user = await createUser(testDatabase(), role);
  return { user, api: apiFor(testDatabase(), user) };
}

/** Publishes the first catalog with some edits as the next version. */
export async function publish(edit: (catalog: CatalogContent) => void) {
  const db = testDatabase();
  const catalog = structuredClone(FIRST_CATALOG);
  edit(catalog);
  const [{ last }] = await db.select({ last: max(catalogVersions.version) }).from(catalogVersions);
  await db.insert(catalogVersions).values({ version: last + 1, note: "Test", content: { format: 1, ...catalog } });
  return last + 1;
}

export function nutIn(catalog: CatalogContent, code = NUT) {
  return catalog.nuts.find((nut) => nut.code === code);
}
