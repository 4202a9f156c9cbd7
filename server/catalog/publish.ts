import { z } from "zod";
import type { Transaction } from "@/db/client";
import { isBlocking } from "@/lib/tables/finding";
import { PUBLICATION_TABLES, type Tables } from "@/lib/tables/rows";
import { recordAudit } from "../audit/record";
import { Refusal } from "../request/refusal";
import { clearDraft, type Draft, type Editor, lockDraft } from "./draft";
import { checkDraft } from "./findings";
import { renamePriceRows } from "./follow-renames";
import { publicationName, revisionNumber, versionNote } from "./inputs";
import { versionTexts } from "./texts";
import { VERSION_TABLES } from "./versions";

/** Makes these tables the publication's next version. The draft must be locked. */
export async function appendVersion(
  tx: Transaction,
  editor: Editor,
  { publication, published }: Draft,
  { tables, note, restoredFrom }: { tables: Tables; note: string; restoredFrom?: number },
): Promise<number> {
  const { actor, now } = editor;
  const version = published.version + 1;
  const content = {
    format: 1 as const,
    ...Object.fromEntries(PUBLICATION_TABLES[publication].map((table) => [table, tables[table]])),
  };
  await tx
    .insert(VERSION_TABLES[publication])
    .values({ version, content, note, publishedBy: actor?.name, publishedAt: now, restoredFrom });
  await clearDraft(tx, publication);
  await renamePriceRows(tx, editor, published.nuts, tables.nuts);
  return version;
}

export const publishInput = z.strictObject({ book: publicationName, note: versionNote, revision: revisionNumber });

/** `revision` is the one that was reviewed. A caller that holds the lock already may leave it out. */
export async function publishDraft(
  tx: Transaction,
  editor: Editor,
  { book: publication, note, revision }: Omit<z.output<typeof publishInput>, "revision"> & { revision?: number },
): Promise<{ version: number }> {
  const texts = versionTexts[editor.locale];
  const draft = await lockDraft(tx, editor, publication, revision);
  if (draft.edits.length === 0) throw new Refusal("invalid", texts.nothingToPublish);
  const errors = (await checkDraft(tx, draft, editor.onProgress)).findings.filter(isBlocking);
  const [first] = errors;
  if (first)
    throw new Refusal(
      "invalid",
      texts.impossibleRows(errors.length, `${first.rowName}: ${first.message[editor.locale]}`),
    );

  editor.onProgress?.({ stage: "saving", done: 0, total: 0 });
  const version = await appendVersion(tx, editor, draft, { tables: draft.tables, note });
  await recordAudit(tx, editor, `${publication}.published`, `v${version}`, { note, rows: draft.edits.length });
  return { version };
}
