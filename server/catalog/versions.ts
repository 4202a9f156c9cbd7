import { desc, eq, getTableName } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import type { Database, Queryable } from "@/db/client";
import { catalogVersions, priceVersions } from "@/db/schema/catalog";
import type { Publication, Tables } from "@/lib/tables/rows";
import { perProcess } from "../runtime/per-process";
import { sharedRead } from "../runtime/shared-read";

export const VERSION_TABLES = { catalog: catalogVersions, prices: priceVersions };

/** A published version of a publication. The other publication's tables are empty. */
export interface Version extends Tables {
  version: number;
}

export const NO_VERSION: Version = {
  version: 0,
  nuts: [],
  series: [],
  manufacturers: [],
  supportUnits: [],
  prices: [],
};

interface Head {
  id: string;
  version: number;
}

const CACHED_VERSIONS = 100;
const CACHED_ROWS = 100_000;

const cache = perProcess(
  "versions",
  () =>
    new LRUCache<string, Version, { db: Queryable; publication: Publication; version: number }>({
      max: CACHED_VERSIONS,
      maxSize: CACHED_ROWS,
      sizeCalculation: ({ nuts, prices }) => 1 + nuts.length + prices.length,
      ignoreFetchAbort: true,
      fetchMethod: (_id, _stale, { context }) => load(context.db, context.publication, context.version),
    }),
);

async function load(db: Queryable, publication: Publication, version: number): Promise<Version | undefined> {
  const table = VERSION_TABLES[publication];
  const [row] = await db.select({ content: table.content }).from(table).where(eq(table.version, version));
  if (!row) return undefined;
  const { format, ...tables } = row.content;
  return { ...NO_VERSION, ...tables, version };
}

const latestReads = perProcess(
  "latestVersionReads",
  () => new WeakMap<Database, Partial<Record<Publication, () => Promise<Head[]>>>>(),
);

/** Every selection asks this, so it is a prepared statement without Drizzle, and callers at the same moment share it. */
function latestHead(db: Database, publication: Publication): Promise<Head[]> {
  const reads = latestReads.get(db) ?? {};
  latestReads.set(db, reads);
  reads[publication] ??= sharedRead(() => {
    const table = db.$client(getTableName(VERSION_TABLES[publication]));
    return db.$client<Head[]>`select id, version from ${table} order by version desc limit 1`;
  });
  return reads[publication]();
}

function findHead(db: Queryable, publication: Publication, version?: number): Promise<Head[]> {
  if (version === undefined && "$client" in db) return latestHead(db, publication);
  const table = VERSION_TABLES[publication];
  return db
    .select({ id: table.id, version: table.version })
    .from(table)
    .where(version === undefined ? undefined : eq(table.version, version))
    .orderBy(desc(table.version))
    .limit(1);
}

const LARGEST_INTEGER = 2 ** 31 - 1;

/** The version asked for, or else the current one. The same object each time: do not change it. */
export async function findVersion(
  db: Queryable,
  publication: Publication,
  version?: number,
): Promise<Version | undefined> {
  if (version !== undefined && !(Number.isInteger(version) && Math.abs(version) <= LARGEST_INTEGER)) return undefined;
  const [head] = await findHead(db, publication, version);
  if (!head) return undefined;
  if ("$client" in db) return cache.fetch(head.id, { context: { db, publication, version: head.version } });
  // A transaction must not wait for a load that may itself be waiting for a free connection.
  const found = cache.get(head.id) ?? (await load(db, publication, head.version));
  if (!cache.has(head.id)) cache.set(head.id, found);
  return found;
}

export async function currentVersion(db: Queryable, publication: Publication): Promise<Version> {
  return (await findVersion(db, publication)) ?? NO_VERSION;
}
