import { and, desc, inArray, type SQL, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { quoteRevisions, quotes } from "@/db/schema/quotes";
import type { Catalog } from "@/lib/catalog/model";
import { caveatOf } from "@/lib/sheet/caveat";
import { METHOD_VERSION } from "@/lib/sizing/model";
import { currentVersion } from "../catalog/versions";
import { LATEST_REVISION } from "../quotes/scope";

export const RECHECK_QUOTES = "recheckQuotes";

/** Small, as requests wait while one is judged. */
const BATCH = 50;
const BATCHES_PER_JOB = 20;

/** Spelled as the partial index that serves it. Expired quotes count: their customers can still ask for changes. */
function awaitingRecheck({ version }: Catalog): SQL {
  return sql`(${quotes.status} in ('requested', 'changesRequested', 'issued')
    and (${quotes.recheckedMethod}, ${quotes.recheckedCatalog}) < (${METHOD_VERSION}::integer, ${version}::integer))`;
}

export async function anyAwaitsRecheck(db: Database, catalog: Catalog, among?: SQL): Promise<boolean> {
  const found = await db
    .select({ id: quotes.id })
    .from(quotes)
    .innerJoin(quoteRevisions, LATEST_REVISION)
    .where(and(awaitingRecheck(catalog), among))
    .orderBy(quotes.recheckedMethod, quotes.recheckedCatalog)
    .limit(1);
  return found.length > 0;
}

/** Judges the latest revision of a few quotes again, and notes on each whether it is concerned. Returns how many. */
export function recheckBatch(db: Database, catalog: Catalog, among?: SQL): Promise<number> {
  return db.transaction(async (tx) => {
    const rows = await tx
      .select({ id: quotes.id, document: quoteRevisions.document })
      .from(quotes)
      .innerJoin(quoteRevisions, LATEST_REVISION)
      .where(and(awaitingRecheck(catalog), among))
      .orderBy(desc(quotes.recheckedMethod), desc(quotes.recheckedCatalog), desc(quotes.number))
      .limit(BATCH)
      .for("no key update", { of: quotes, skipLocked: true });
    if (rows.length === 0) return 0;
    const concerned = rows.filter(({ document }) =>
      document.lines.some(({ sheet }) => sheet && caveatOf(sheet, catalog)),
    );
    const isAmong = (some: typeof rows): SQL =>
      inArray(
        quotes.id,
        some.map(({ id }) => id),
      );
    await tx
      .update(quotes)
      .set({ recheckedMethod: METHOD_VERSION, recheckedCatalog: catalog.version, concerned: isAmong(concerned) })
      .where(isAmong(rows));
    return rows.length;
  });
}

export async function scheduleRecheck(db: Database): Promise<void> {
  await db.execute(sql`select graphile_worker.add_job(${RECHECK_QUOTES}::text, job_key => ${RECHECK_QUOTES}::text)`);
}

/** The worker's job. It hands the rest on to another, so that mail goes out and a stop does not wait. */
export async function recheckQuotes(db: Database): Promise<void> {
  const catalog = await currentVersion(db, "catalog");
  for (let batch = 0; batch < BATCHES_PER_JOB; batch++) if ((await recheckBatch(db, catalog)) < BATCH) return;
  await scheduleRecheck(db);
}
