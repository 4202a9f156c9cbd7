import { z } from "zod";
import type { Transaction } from "@/db/client";
import { catalogVersionSchema } from "@/lib/sheet/choice";
import { compareTables, replayEdit } from "@/lib/tables/compare";
import { byAnyKey, withLaterCodes } from "@/lib/tables/renames";
import {
  type Publication,
  PUBLICATION_TABLES,
  byKey,
  rowKey,
  type Rows,
  type TableName,
  type Tables,
} from "@/lib/tables/rows";
import { recordAudit } from "../audit/record";
import type { AdminContext } from "../request/context";
import { Refusal } from "../request/refusal";
import { type Draft, lockDraft, readDraft, type RowWrites, writeRows } from "./draft";
import { versionNote } from "./inputs";
import { appendVersion } from "./publish";
import { readVersion } from "./published";
import { versionTexts } from "./texts";

export const rollBackInput = z.strictObject({
  version: catalogVersionSchema,
  /** The version in force when the rollback was reviewed. */
  currentVersion: catalogVersionSchema,
  note: versionNote,
});

/** Only the cells that the draft changed move to the new base: its other cells would bring back what was rolled back. */
async function carryEdits<Name extends TableName>(
  tx: Transaction,
  ctx: AdminContext,
  table: Name,
  from: Draft,
  to: Draft,
): Promise<void> {
  const oldBase = byKey(table, (from.published as Tables)[table]);
  const newBase = byAnyKey(table, to.tables[table]);
  const writes: RowWrites<Name> = new Map();
  for (const { key, data } of from.edits.filter(({ tableName }) => tableName === table)) {
    const [before, after, onto] = [oldBase.get(key), data as Rows[Name] | null, newBase.get(key)];
    const row = before && after && onto ? replayEdit(table, before, after, onto) : after;
    // The rollback may have taken a rename back.
    writes.set(row ? rowKey(table, row) : key, row);
  }
  await writeRows(tx, { now: ctx.now, locale: ctx.locale }, to, table, writes);
}

/** Publishes an old version anew. Work in the draft stays there. */
export async function rollBack(
  ctx: AdminContext,
  publication: Publication,
  { version, currentVersion, note }: z.output<typeof rollBackInput>,
): Promise<{ version: number }> {
  const texts = versionTexts[ctx.locale];
  return ctx.db.transaction(async (tx) => {
    const draft = await lockDraft(tx, ctx, publication);
    if (draft.published.version !== currentVersion)
      throw new Refusal("conflict", texts.newerVersion(draft.published.version));
    const old = await readVersion({ db: tx, locale: ctx.locale }, publication, version);
    const tables = { ...old, nuts: withLaterCodes(old.nuts, draft.published.nuts) };
    if (compareTables(draft.published, tables).length === 0)
      throw new Refusal("invalid", texts.alreadyCurrent(version));

    const published = await appendVersion(tx, ctx, draft, { tables, note, restoredFrom: version });
    const emptied = await readDraft(tx, publication);
    for (const table of PUBLICATION_TABLES[publication]) await carryEdits(tx, ctx, table, draft, emptied);
    await recordAudit(tx, ctx, `${publication}.rolledBack`, `v${published}`, { note, from: version });
    return { version: published };
  });
}
