import { z } from "zod";
import type { Transaction } from "@/db/client";
import { isBlocking } from "@/lib/tables/finding";
import { countRows, type RowCounts } from "@/lib/tables/import/merge";
import type { ReadTable } from "@/lib/tables/import/read-table";
import { importFaultTexts } from "@/lib/tables/import/texts";
import { byKey, publicationOf, rowKey, type Rows, type TableName } from "@/lib/tables/rows";
import { TABLES } from "@/lib/tables/tables";
import { recordAudit } from "../audit/record";
import { type Editor, lockDraft, type RowWrites, writeRows } from "../catalog/draft";
import type { AdminContext } from "../request/context";
import { Refusal } from "../request/refusal";
import { rememberLesson } from "./mappings";
import { type Completions, digestOf, type DraftMerge, mergeIntoDraft } from "./merge-into-draft";
import { readSource, sourceInput } from "./source";

export const importInput = sourceInput.extend({ digest: z.string().max(100).optional() });

/** Merges a file into the locked draft, unless it has an error. `inspect` sees the outcome first, and may throw. */
export async function writeImport<Name extends TableName>(
  tx: Transaction,
  editor: Editor,
  options: Completions & { table: Name },
  read: ReadTable,
  inspect: (merge: DraftMerge<Rows[Name]>) => unknown,
): Promise<RowCounts> {
  const { table } = options;
  const draft = await lockDraft(tx, editor, publicationOf(table));
  const merge = await mergeIntoDraft(tx, editor, draft, options, read);
  await inspect(merge);
  const errors = merge.findings.filter(isBlocking);
  const [first, t] = [errors[0], importFaultTexts[editor.locale]];
  if (first)
    throw new Refusal("invalid", `${t.refused(errors.length)} ${t.atLine(first.line, first.message[editor.locale])}`);

  const { manufacturers, series } = merge.created;
  if (manufacturers.length > 0)
    await writeRows(tx, editor, draft, "manufacturers", byKey("manufacturers", manufacturers));
  if (series.length > 0) await writeRows(tx, editor, draft, "series", byKey("series", series));
  const writes: RowWrites<Name> = new Map();
  for (const { row, status, renamedFrom } of merge.rows) {
    if (renamedFrom) writes.set(renamedFrom, null);
    if (status !== "unchanged") writes.set(rowKey(table, row), row);
  }
  await writeRows(tx, editor, draft, table, writes);
  if (read.lesson) await rememberLesson(tx, table, read.lesson, editor.now);

  const counts = countRows(merge);
  if (writes.size > 0) {
    await recordAudit(tx, editor, `${publicationOf(table)}.imported`, TABLES[table].label[editor.locale], {
      ...counts,
    });
  }
  return counts;
}

export async function importTable(ctx: AdminContext & Editor, input: z.output<typeof importInput>): Promise<RowCounts> {
  const { table, digest } = input;
  const read = await readSource(ctx, input);
  return ctx.db.transaction((tx) =>
    writeImport(tx, ctx, input, read, async (merge) => {
      if (digest === undefined || digest === (await digestOf(table, merge))) return;
      throw new Refusal("conflict", importFaultTexts[ctx.locale].previewOutdated);
    }),
  );
}
