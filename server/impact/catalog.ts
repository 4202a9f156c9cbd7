import { setImmediate } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { desc, eq, inArray } from "drizzle-orm";
import type { z } from "zod";
import { users } from "@/db/schema/accounts";
import { configurations } from "@/db/schema/configurations";
import { findEntry } from "@/lib/catalog/lookup";
import type { CatalogContent } from "@/lib/catalog/model";
import { listInput, type Page } from "@/lib/input/paging";
import { catalogVersionSchema } from "@/lib/sheet/choice";
import { keptApplication } from "@/lib/sheet/kept-unit";
import { recheck, type RecheckSummary, summaryOf } from "@/lib/sheet/recheck";
import type { Application } from "@/lib/sizing/application";
import { readDraft } from "../catalog/draft";
import { pageOf } from "../catalog/inputs";
import { readCatalog } from "../catalog/published";
import { openQuoteLines } from "../quotes/open-lines";
import type { AdminContext } from "../request/context";

/** A saved configuration, or a line of an open quote. */
interface Use {
  quote: { id: string; number: string } | null;
  name: string;
  customerName: string;
  nutCode: string;
  application: Application | null;
}

export interface Affected extends Omit<Use, "application"> {
  before: RecheckSummary;
  after: RecheckSummary;
}

export interface Impact extends Page<Affected> {
  configurations: number;
  quoteLines: number;
}

const USES_BETWEEN_PAUSES = 200;

async function savedUses(ctx: AdminContext, isTouched: (nutCode: string) => boolean): Promise<Use[]> {
  const { db } = ctx;
  const { name, nutCode, application, catalogVersion, methodVersion } = configurations;
  const codes = (await db.selectDistinct({ nutCode }).from(configurations)).map((row) => row.nutCode);
  const rows = await db
    .select({ name, nutCode, application, catalogVersion, methodVersion, customerName: users.name })
    .from(configurations)
    .innerJoin(users, eq(users.id, configurations.ownerId))
    .where(inArray(nutCode, codes.filter(isTouched)))
    .orderBy(desc(configurations.updatedAt), configurations.id);
  const catalogs = new Map<number, CatalogContent>();
  const uses: Use[] = [];
  for (const [index, { catalogVersion: version, methodVersion: method, ...use }] of rows.entries()) {
    if (index % USES_BETWEEN_PAUSES === 0) await setImmediate();
    if (method === 1 && use.application) {
      const own = catalogs.get(version) ?? (await readCatalog(ctx, version));
      catalogs.set(version, own);
      use.application = keptApplication(own, use.nutCode, use.application);
    }
    uses.push({ ...use, quote: null });
  }
  return uses;
}

async function quotedUses({ db, now }: AdminContext, isTouched: (nutCode: string) => boolean): Promise<Use[]> {
  const lines = (await openQuoteLines(db, now)).filter(({ nutCode }) => isTouched(nutCode));
  return lines.map(({ quoteId, number, ...use }) => ({ quote: { id: quoteId, number }, ...use }));
}

export const impactInput = listInput.pick({ page: true }).extend({
  /** An old version to roll back to. Without it, the draft. */
  version: catalogVersionSchema.optional(),
});

/** Who would change verdict or lose their nut, were they to move from the current catalog to that one. */
export async function impactOf(ctx: AdminContext, { version, page }: z.output<typeof impactInput>): Promise<Impact> {
  const current = await readCatalog(ctx);
  const next: CatalogContent = version ? await readCatalog(ctx, version) : (await readDraft(ctx.db, "catalog")).tables;
  const supportsChanged = !isDeepStrictEqual(current.supportUnits, next.supportUnits);
  const isTouched = (code: string): boolean =>
    supportsChanged || !isDeepStrictEqual(findEntry(current, code), findEntry(next, code));

  const uses = [...(await quotedUses(ctx, isTouched)), ...(await savedUses(ctx, isTouched))];
  const affected: Affected[] = [];
  for (const [index, { application, ...use }] of uses.entries()) {
    // Customers' requests are served in between.
    if (index % USES_BETWEEN_PAUSES === 0) await setImmediate();
    const before = summaryOf(recheck(current, use.nutCode, application));
    const after = summaryOf(recheck(next, use.nutCode, application));
    if (before.status !== after.status) affected.push({ ...use, before, after });
  }
  const quoteLines = affected.filter(({ quote }) => quote).length;
  return { ...pageOf(affected, page), quoteLines, configurations: affected.length - quoteLines };
}
