import { z } from "zod";
import type { Transaction } from "@/db/client";
import { isBlocking } from "@/lib/tables/finding";
import { countRows, type Merge, type RowCounts } from "@/lib/tables/import/merge";
import type { ReadTable } from "@/lib/tables/import/read-table";
import { importFaultTexts } from "@/lib/tables/import/texts";
import { publicationOf, type Rows, type TableName } from "@/lib/tables/rows";
import { TABLES } from "@/lib/tables/tables";
import { recordAudit } from "../audit/record";
import { changeDraft, type Editor } from "../catalog/draft";
import type { AdminContext } from "../request/context";
import { Refusal } from "../request/refusal";
import { digestOf, mergeIntoDraft } from "./merge-into-draft";
import { readSource, sourceInput } from "./source";

export const importInput = sourceInput.extend({ digest: z.string().max(100).optional() });

/** Merges a file into the locked draft, unless it has an error. `inspect` sees the outcome first, and may throw. */
export async function writeImport<Name extends TableName>(
  tx: Transaction,
  editor: Editor,
  table: Name,
  read: ReadTable,
  inspect: (merge: Merge<Rows[Name]>) => void,
): Promise<RowCounts> {
  let counts = countRows({ rows: [] });
  const written = await changeDraft(tx, editor, { table }, async (draft) => {
    const merge = await mergeIntoDraft(tx, draft, table, read);
    inspect(merge);
    const errors = merge.findings.filter(isBlocking).length;
    if (errors > 0) throw new Refusal("invalid", importFaultTexts[editor.locale].refused(errors));
    counts = countRows(merge);
    return merge.rows.filter(({ status }) => status !== "unchanged").map(({ row }) => row);
  });
  if (written > 0)
    await recordAudit(tx, editor, `${publicationOf(table)}.imported`, TABLES[table].label[editor.locale], {
      ...counts,
    });
  return counts;
}

export async function importTable(ctx: AdminContext, input: z.output<typeof importInput>): Promise<RowCounts> {
  const { table, digest } = input;
  const read = await readSource(input, ctx.locale);
  return ctx.db.transaction((tx) =>
    writeImport(tx, ctx, table, read, (merge) => {
      if (digest === undefined || digest === digestOf(table, merge)) return;
      throw new Refusal("conflict", importFaultTexts[ctx.locale].previewOutdated);
    }),
  );
}
