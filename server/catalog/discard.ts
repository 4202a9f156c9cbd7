import { z } from "zod";
import { formerKeys } from "@/lib/tables/renames";
import { publicationOf, byKey, type TableName } from "@/lib/tables/rows";
import { recordAudit } from "../audit/record";
import type { AdminContext } from "../request/context";
import { notFound } from "../request/refusal";
import { clearDraft, lockDraft, writeRows } from "./draft";
import { publicationName, keyOfRow, revisionNumber, tableName } from "./inputs";

export const discardInput = z.strictObject({ book: publicationName, revision: revisionNumber });

/** Takes the revision that was reviewed, so that nobody throws away an edit that they have not seen. */
export async function discardDraft(
  ctx: AdminContext,
  { book: publication, revision }: z.output<typeof discardInput>,
): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    const { published, edits } = await lockDraft(tx, ctx, publication, revision);
    await clearDraft(tx, publication);
    await recordAudit(tx, ctx, `${publication}.discarded`, `v${published.version + 1}`, { rows: edits.length });
  });
}

export const undoRowInput = z.strictObject({ table: tableName, key: keyOfRow, revision: revisionNumber });

/** Puts one row back as it is published, under its published code. */
export async function undoRow(
  ctx: AdminContext,
  { table, key, revision }: z.output<typeof undoRowInput>,
): Promise<void> {
  const publication = publicationOf(table);
  await ctx.db.transaction(async (tx) => {
    const draft = await lockDraft(tx, ctx, publication, revision);
    const edits = new Map(
      draft.edits.filter(({ tableName }) => tableName === table).map((edit) => [edit.key, edit.data]),
    );
    const row = edits.get(key);
    if (row === undefined) throw notFound(ctx.locale);
    const published = byKey<TableName>(table, draft.published[table]);
    const renamedFrom = row ? formerKeys(row).filter((former) => edits.get(former) === null) : [];
    const writes = new Map([key, ...renamedFrom].map((each) => [each, published.get(each) ?? null]));
    await writeRows(tx, ctx, draft, table, writes);
    await recordAudit(tx, ctx, `${publication}.discarded`, key, { table, rows: 1 });
  });
}
