import { FIRST_CATALOG } from "@/db/catalog-v1";
import { builtInAdditions, type Editions } from "@/lib/tables/built-in";
import { byKey, PUBLICATION_TABLES } from "@/lib/tables/rows";
import { recordAudit } from "../audit/record";
import type { AdminContext } from "../request/context";
import { lockDraft, readDraft, writeRows } from "./draft";
import { readCatalog } from "./published";

function countAdditions(editions: Editions): number {
  return PUBLICATION_TABLES.catalog.reduce((sum, table) => sum + builtInAdditions(table, editions).length, 0);
}

/** How many rows `addBuiltIn` would add or complete. None, on an installation that began with this release. */
export async function missingBuiltIn(ctx: AdminContext): Promise<{ rows: number }> {
  const [first, { tables }] = await Promise.all([readCatalog(ctx, 1), readDraft(ctx.db, "catalog")]);
  return { rows: countAdditions({ builtIn: FIRST_CATALOG, first, draft: tables }) };
}

/** Puts into the draft what the built-in catalog has gained since this installation began. It publishes nothing. */
export async function addBuiltIn(ctx: AdminContext): Promise<{ rows: number }> {
  const first = await readCatalog(ctx, 1);
  return ctx.db.transaction(async (tx) => {
    let total = 0;
    for (const table of PUBLICATION_TABLES.catalog) {
      const draft = await lockDraft(tx, ctx, "catalog");
      const rows = builtInAdditions(table, { builtIn: FIRST_CATALOG, first, draft: draft.tables });
      if (rows.length === 0) continue;
      await writeRows(tx, ctx, draft, table, byKey(table, rows));
      await recordAudit(tx, ctx, "catalog.edited", `+${rows.length}`, { table, rows: rows.length });
      total += rows.length;
    }
    return { rows: total };
  });
}
