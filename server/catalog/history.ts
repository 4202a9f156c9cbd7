import { desc, sql } from "drizzle-orm";
import { containsText } from "@/db/search";
import { type ListInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
import type { Publication } from "@/lib/tables/rows";
import type { AdminContext } from "../request/context";
import { currentVersion, VERSION_TABLES } from "./versions";

export interface HistoryEntry {
  version: number;
  note: string;
  publishedBy: string | null;
  publishedAt: string;
  restoredFrom: number | null;
}

export async function listVersions(
  { db }: AdminContext,
  publication: Publication,
  { search, page }: ListInput,
): Promise<Page<HistoryEntry> & { currentVersion: number }> {
  const table = VERSION_TABLES[publication];
  const { version, note, publishedBy, publishedAt, restoredFrom } = table;
  const { limit, offset } = pageWindow(page);
  const found = await db
    .select({ version, note, publishedBy, publishedAt, restoredFrom })
    .from(table)
    .where(containsText(search, note, publishedBy, sql`${version}::text`))
    .orderBy(desc(version))
    .limit(limit)
    .offset(offset);
  const entries = found.map((entry) => ({ ...entry, publishedAt: entry.publishedAt.toISOString() }));
  return { ...toPage(entries, page), currentVersion: (await currentVersion(db, publication)).version };
}
