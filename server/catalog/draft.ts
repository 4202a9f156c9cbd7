import { and, eq, inArray, sql } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/client";
import { draftRows, drafts } from "@/db/schema/catalog";
import type { Locale } from "@/lib/i18n";
import { formatNumber } from "@/lib/quantities/numbers";
import { changedCells } from "@/lib/tables/cells";
import {
  type Publication,
  PUBLICATION_TABLES,
  publicationOf,
  byKey,
  type Row,
  rowKey,
  type Rows,
  type TableName,
  type Tables,
} from "@/lib/tables/rows";
import { mapInSteps } from "@/lib/tables/steps";
import { readRow } from "@/lib/tables/stored";
import { TABLES } from "@/lib/tables/tables";
import type { AuditContext } from "../audit/record";
import { Refusal } from "../request/refusal";
import { type OnProgress, paced } from "./pace";
import { versionTexts } from "./texts";
import { currentVersion, type Version } from "./versions";

/** An admin's context is one. The command line has no actor. */
export interface Editor extends AuditContext {
  locale: Locale;
  onProgress?: OnProgress;
}

const MAX_TABLE_ROWS = 30_000;
const ROWS_PER_STATEMENT = 500;

type Edit = Omit<typeof draftRows.$inferSelect, "data"> & { data: Row | null };

export interface Draft {
  publication: Publication;
  /** Rises with every write, so it names what an admin reviewed. */
  revision: number;
  published: Version;
  tables: Tables;
  /** The rows that differ from the published ones. */
  edits: Edit[];
}

function laidOver<Name extends TableName>(table: Name, published: Rows[Name][], edits: Edit[]): Rows[Name][] {
  const own = edits.filter(({ tableName }) => tableName === table);
  if (own.length === 0) return published;
  const rows = byKey(table, published);
  for (const { key, data } of own) {
    if (data) rows.set(key, data as Rows[Name]);
    else rows.delete(key);
  }
  return [...rows.values()];
}

/** The revision is read first: whatever is written meanwhile makes it outdated, never the rows that go with it. */
export async function readDraft(db: Queryable, publication: Publication): Promise<Draft> {
  const [head] = await db.select().from(drafts).where(eq(drafts.publication, publication));
  const published = await currentVersion(db, publication);
  const stored = await db
    .select()
    .from(draftRows)
    .where(inArray(draftRows.tableName, PUBLICATION_TABLES[publication]))
    .orderBy(draftRows.position);
  const edits = await paced(
    mapInSteps("opening", stored, (edit) => ({ ...edit, data: edit.data ? readRow(edit.tableName, edit.data) : null })),
  );
  const tables = {
    nuts: laidOver("nuts", published.nuts, edits),
    series: laidOver("series", published.series, edits),
    manufacturers: laidOver("manufacturers", published.manufacturers, edits),
    supportUnits: laidOver("supportUnits", published.supportUnits, edits),
    prices: laidOver("prices", published.prices, edits),
  };
  return { publication, revision: head?.revision ?? 0, published, tables, edits };
}

/** Holds the publication until the transaction ends. With `reviewed`, refuses a draft that has moved on from that revision. */
export async function lockDraft(
  tx: Transaction,
  { locale }: Editor,
  publication: Publication,
  reviewed?: number,
): Promise<Draft> {
  await tx
    .insert(drafts)
    .values({ publication, revision: 1 })
    .onConflictDoUpdate({ target: drafts.publication, set: { revision: sql`${drafts.revision} + 1` } });
  const draft = await readDraft(tx, publication);
  if (reviewed !== undefined && reviewed !== draft.revision - 1)
    throw new Refusal("conflict", versionTexts[locale].draftMoved);
  return draft;
}

/** Rows by their keys; null takes a row out. */
export type RowWrites<Name extends TableName> = Map<string, Rows[Name] | null>;

/** A row that is back to what is published leaves the draft. */
export async function writeRows<Name extends TableName>(
  tx: Transaction,
  { actor, locale, onProgress }: Editor,
  draft: Draft,
  table: Name,
  writes: RowWrites<Name>,
): Promise<void> {
  const drafted = new Set(draft.tables[table].map((row) => rowKey(table, row)));
  const added = [...writes].filter(([key, row]) => row && !drafted.has(key)).length;
  if (added > 0 && drafted.size + added > MAX_TABLE_ROWS) {
    throw new Refusal("tooLarge", versionTexts[locale].tooManyRows(formatNumber(MAX_TABLE_ROWS, locale)));
  }

  const published = byKey(table, (draft.published as Tables)[table]);
  const reverted: string[] = [];
  const changed: { key: string; data: Rows[Name] | null; position: number }[] = [];
  let position = draft.edits.at(-1)?.position ?? 0;
  const sort = ([key, data]: [string, Rows[Name] | null]): void => {
    const old = published.get(key);
    const same = old && data ? changedCells(TABLES[table], old, data).length === 0 : !old && !data;
    if (same) reverted.push(key);
    else changed.push({ key, data, position: ++position });
  };
  await paced(mapInSteps("comparing", [...writes], sort));

  const revertedKeys = sql`(select json_array_elements_text(${JSON.stringify(reverted)}::text::json))`;
  await tx.delete(draftRows).where(and(eq(draftRows.tableName, table), inArray(draftRows.key, revertedKeys)));
  for (let done = 0; done < changed.length; done += ROWS_PER_STATEMENT) {
    onProgress?.({ stage: "saving", done, total: changed.length });
    const some = JSON.stringify(changed.slice(done, done + ROWS_PER_STATEMENT));
    await tx.execute(sql`
      insert into ${draftRows} (table_name, key, data, position, edited_by)
      select ${table}::book_table, key, data, position, ${actor?.name ?? null}::text
      from json_to_recordset(${some}::text::json) as changed (key text, data json, position integer)
      on conflict (table_name, key) do update set data = excluded.data, edited_by = excluded.edited_by`);
  }
}

/** Adds or replaces, by key, the rows that `change` makes of the locked draft. If it throws, nothing changes. */
export async function changeDraft<Name extends TableName>(
  tx: Transaction,
  editor: Editor,
  { table, revision }: { table: Name; revision?: number },
  change: (draft: Draft) => Rows[Name][] | Promise<Rows[Name][]>,
): Promise<number> {
  const draft = await lockDraft(tx, editor, publicationOf(table), revision);
  const rows = byKey(table, await change(draft));
  await writeRows(tx, editor, draft, table, rows);
  return rows.size;
}

export async function clearDraft(tx: Transaction, publication: Publication): Promise<void> {
  await tx.delete(draftRows).where(inArray(draftRows.tableName, PUBLICATION_TABLES[publication]));
}
