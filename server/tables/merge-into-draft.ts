import { createHash } from "node:crypto";
import type { Queryable } from "@/db/client";
import { codeKey } from "@/lib/catalog/lookup";
import type { Nut } from "@/lib/catalog/model";
import { estimateRoots } from "@/lib/tables/import/estimate";
import { type Merge, mergeTable } from "@/lib/tables/import/merge";
import { missingIn, type Newcomers, readNewcomers, type TypedNewcomers } from "@/lib/tables/import/newcomers";
import type { FileRecord, ReadTable } from "@/lib/tables/import/read-table";
import { asPriceRows } from "@/lib/tables/import/sold-by";
import { checkingNuts } from "@/lib/tables/plausibility";
import { byKey, rowKey, type Rows, type TableName } from "@/lib/tables/rows";
import { mapInSteps } from "@/lib/tables/steps";
import type { Draft, Editor } from "../catalog/draft";
import { catalogOf, checkingDraft } from "../catalog/findings";
import { paced } from "../catalog/pace";
import { Refusal } from "../request/refusal";

/** Which of an import's offers the admin takes up. */
export interface Completions {
  estimateRoot?: boolean;
  create?: TypedNewcomers;
}

export interface DraftMerge<Row> extends Merge<Row> {
  /** What the file names and the draft lacks, and those of them that enter with it. */
  missing: TypedNewcomers;
  created: Newcomers;
  /** How many nuts have no root diameter, but what it can be estimated from. */
  estimable: number;
}

const NONE = { manufacturers: [], series: [] };

function newcomersOf({ tables }: Draft, table: TableName, { records }: ReadTable): TypedNewcomers {
  if (table === "series") return { ...missingIn(records, tables, () => undefined), series: [] };
  if (table !== "nuts") return NONE;
  const nuts = byKey("nuts", tables.nuts);
  const makerOf = ({ cells }: FileRecord): string | undefined =>
    nuts.get(codeKey(String(cells.get("code"))))?.manufacturer;
  return missingIn(records, tables, makerOf);
}

/** What a file would make of the draft. Writes nothing. */
export async function mergeIntoDraft<Name extends TableName>(
  db: Queryable,
  { locale, onProgress }: Editor,
  draft: Draft,
  { table, estimateRoot = false, create = NONE }: Completions & { table: Name },
  file: ReadTable,
): Promise<DraftMerge<Rows[Name]>> {
  const catalog = await catalogOf(db, draft);
  const missing = newcomersOf(draft, table, file);
  const { rows: created, errors } = readNewcomers(create, missing, locale);
  const [fault] = Object.values(errors);
  if (fault) throw new Refusal("invalid", fault, errors);
  const tables = {
    ...draft.tables,
    manufacturers: [...draft.tables.manufacturers, ...created.manufacturers],
    series: [...draft.tables.series, ...created.series],
  };
  const { read, estimable } =
    table === "nuts"
      ? await paced(estimateRoots(file, tables.nuts, estimateRoot))
      : { read: table === "prices" ? asPriceRows(file, tables.prices, catalog) : file, estimable: 0 };
  const steps = mergeTable(table, read, {
    ...tables,
    rows: (tables as Draft["tables"])[table],
    check: (rows) => checkingDraft({ ...draft, tables: { ...tables, [table]: rows } }, catalog),
  });
  return { ...(await paced(steps, onProgress)), missing, created, estimable };
}

/** Names the changes cell by cell, with the values that they replace, so that only what was previewed is applied. */
export async function digestOf<Name extends TableName>(
  table: Name,
  { rows, created }: DraftMerge<Rows[Name]>,
): Promise<string> {
  const hash = createHash("sha256").update(JSON.stringify([table, created]));
  await paced(
    mapInSteps("comparing", rows, ({ row, changes }) => hash.update(JSON.stringify([rowKey(table, row), changes]))),
  );
  return hash.digest("base64url");
}

/** A table of nuts on its own, with no database: every row is new, and any manufacturer or series is taken to exist. */
export async function checkNutsFile(
  file: ReadTable,
  { estimateRoot = false }: Completions = {},
): Promise<Merge<Nut> & { estimable: number }> {
  const { read, estimable } = await paced(estimateRoots(file, [], estimateRoot));
  return { ...(await paced(mergeTable("nuts", read, { ...NONE, rows: [], check: checkingNuts }))), estimable };
}
