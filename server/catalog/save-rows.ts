import { z } from "zod";
import type { Nut } from "@/lib/catalog/model";
import { LOCALES } from "@/lib/i18n";
import type { FieldErrors } from "@/lib/input";
import { DEFAULT_UNITS, type Display } from "@/lib/quantities/units";
import { applyCells } from "@/lib/tables/apply-cells";
import { type DraftStatus, type EditResult, MAX_KEYS_IN_VIEW, MAX_ROW_EDITS, type RowEdit } from "@/lib/tables/grid";
import { alsoKnownAs, earlierRow } from "@/lib/tables/renames";
import { publicationOf, byKey, type Row, rowKey, type Rows, type TableName } from "@/lib/tables/rows";
import { TABLES } from "@/lib/tables/tables";
import { recordAudit } from "../audit/record";
import type { AdminContext } from "../request/context";
import { type Draft, lockDraft, readDraft, type RowWrites, writeRows } from "./draft";
import { checkDraft } from "./findings";
import { followRenames } from "./follow-renames";
import { gridRowMaker, stampOf, statusOf } from "./grid-rows";
import { keyOfRow, tableName } from "./inputs";
import { versionTexts } from "./texts";

const MAX_CELLS = 60;

const rowEdit = z.strictObject({
  of: z.strictObject({ key: keyOfRow, stamp: z.string().max(40) }).optional(),
  copyOf: keyOfRow.optional(),
  cells: z.record(z.string().max(60), z.string().max(10_000)).refine((cells) => Object.keys(cells).length <= MAX_CELLS),
  remove: z.boolean().optional(),
}) satisfies z.ZodType<RowEdit>;

export const saveRowsInput = z.strictObject({
  table: tableName,
  edits: z.array(rowEdit).min(1).max(MAX_ROW_EDITS),
  /** How the cells were typed. The page says so itself, as another tab may have changed the cookies since it opened. */
  typedIn: z.strictObject({ locale: z.enum(LOCALES), force: z.enum(["kgf", "N", "lbf"]) }),
  keysInView: z.array(keyOfRow).max(MAX_KEYS_IN_VIEW).default([]),
});

type Outcome =
  | { status: "saved" | "removed"; before: Row | undefined; after: Row | undefined }
  | { status: "invalid"; errors: FieldErrors }
  | { status: "conflict"; key: string };

/** Tries one edit on the rows as the edits before it left them. */
function tryEdit(
  publishedNuts: ReadonlyMap<string, Nut>,
  table: TableName,
  rows: Map<string, Row>,
  { of, copyOf, cells, remove }: RowEdit,
  display: Display,
): Outcome {
  const texts = versionTexts[display.locale];
  const keyFault = (message: string): Outcome => ({
    status: "invalid",
    errors: { [TABLES[table].keyColumns.at(-1) ?? ""]: message },
  });
  const before = of && rows.get(of.key);
  if (of && (!before || stampOf(table, before) !== of.stamp)) return { status: "conflict", key: of.key };
  const published = table === "nuts" && before && earlierRow("nuts", publishedNuts, before as Nut);
  if (remove) {
    return published ? keyFault(texts.retireInstead) : { status: "removed", before, after: undefined };
  }
  const original = copyOf === undefined ? undefined : rows.get(copyOf);
  const copy = original && "formerCodes" in original ? { ...original, formerCodes: [] } : original;
  const applied = applyCells(table, before ?? copy ?? null, cells, display);
  if ("errors" in applied) return { status: "invalid", errors: applied.errors };
  const key = rowKey(table, applied.row);
  const taken = key === of?.key ? undefined : rows.get(key);
  if (taken) return keyFault(texts.repeatedKey(nameOf(table, taken)));
  // A published nut under another code is still that nut.
  return {
    status: "saved",
    before,
    after: published ? alsoKnownAs(applied.row as Nut, [published.code]) : applied.row,
  };
}

function tryEdits(
  draft: Draft,
  table: TableName,
  edits: RowEdit[],
  display: Display,
): { outcomes: Outcome[]; writes: RowWrites<TableName> } {
  const rows = byKey<TableName>(table, draft.tables[table]);
  const publishedNuts = byKey("nuts", draft.published.nuts);
  const writes: RowWrites<TableName> = new Map();
  const outcomes = edits.map((edit) => {
    const outcome = tryEdit(publishedNuts, table, rows, edit, display);
    if (!("after" in outcome)) return outcome;
    if (edit.of) {
      rows.delete(edit.of.key);
      writes.set(edit.of.key, null);
    }
    if (outcome.after) for (const map of [rows, writes]) map.set(rowKey(table, outcome.after), outcome.after);
    return outcome;
  });
  return { outcomes, writes };
}

/** Saves each row that is valid and that nobody else changed meanwhile, and says for every other why not. */
export async function saveRows(
  ctx: AdminContext,
  { table, edits, typedIn, keysInView }: z.output<typeof saveRowsInput>,
): Promise<{ results: EditResult[]; status: DraftStatus }> {
  const publication = publicationOf(table);
  const display = { locale: typedIn.locale, units: { ...DEFAULT_UNITS, force: typedIn.force } };

  const { outcomes, saved } = await ctx.db.transaction(async (tx) => {
    const draft = await lockDraft(tx, ctx, publication);
    const { outcomes, writes } = tryEdits(draft, table, edits, display);
    const made = outcomes.filter((outcome) => "after" in outcome);
    const edited = made.flatMap(({ before, after }) => (before && after ? { before, after } : []));
    const names = made.flatMap(({ before, after }) => after ?? before ?? []).map((row) => nameOf(table, row));
    await writeRows(tx, ctx, draft, table, writes);
    await followRenames(tx, ctx, draft, edited);
    if (names.length > 0) {
      const subject = names.slice(0, 3).join(", ") + (names.length > 3 ? "…" : "");
      await recordAudit(tx, ctx, `${publication}.edited`, subject, { table, rows: names.length });
    }
    return { outcomes, saved: await readDraft(tx, publication) };
  });

  const draft = await checkDraft(ctx.db, saved);
  const toGridRow = gridRowMaker(draft, table);
  const rows = byKey<TableName>(table, draft.tables[table]);
  const results = outcomes.map((outcome): EditResult => {
    if (outcome.status === "invalid") return outcome;
    if (outcome.status !== "conflict")
      return outcome.after ? { status: "saved", row: toGridRow(outcome.after) } : { status: "removed" };
    const theirs = rows.get(outcome.key);
    const edit = draft.edits.find(({ tableName, key }) => tableName === table && key === outcome.key);
    return { status: "conflict", theirs: theirs ? toGridRow(theirs) : null, editedBy: edit?.editedBy ?? null };
  });
  const savedKeys = results.flatMap((result) => (result.status === "saved" ? result.row.key : []));
  return { results, status: statusOf(draft, table, [...keysInView, ...savedKeys]) };
}

function nameOf<Name extends TableName>(table: Name, row: Rows[Name]): string {
  return TABLES[table].nameOf(row);
}
