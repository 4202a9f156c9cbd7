import { FIRST_CATALOG } from "@/db/catalog-v1";
import type { Queryable } from "@/db/client";
import { catalogVersions } from "@/db/schema/catalog";

/** Does nothing once version 1 is there, so every start may call it, also several at once. */
export async function loadFirstCatalog(db: Queryable): Promise<void> {
  await db
    .insert(catalogVersions)
    .values({ version: 1, note: "OBR, Bressane, THK", content: { format: 1, ...FIRST_CATALOG } })
    .onConflictDoNothing();
}
