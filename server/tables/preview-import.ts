import { z } from "zod";
import { codeKey } from "@/lib/catalog/lookup";
import { listInput, type Page } from "@/lib/input/paging";
import type { CellChange } from "@/lib/tables/cells";
import { isBlocking } from "@/lib/tables/finding";
import { type DescribedFinding, describeFinding } from "@/lib/tables/import/describe";
import { rawText } from "@/lib/tables/import/grid";
import { countRows } from "@/lib/tables/import/merge";
import type { TypedNewcomers } from "@/lib/tables/import/newcomers";
import { PREVIEW_VIEWS, type PreviewView } from "@/lib/tables/import/views";
import { publicationOf, type Rows, type TableName } from "@/lib/tables/rows";
import { TABLES } from "@/lib/tables/tables";
import { type Editor, readDraft } from "../catalog/draft";
import { pageOf } from "../catalog/inputs";
import type { AdminContext } from "../request/context";
import { digestOf, mergeIntoDraft } from "./merge-into-draft";
import { readSource, sourceInput } from "./source";

export const previewInput = sourceInput.extend({ ...listInput.shape, view: z.enum(PREVIEW_VIEWS).optional() });

const LOOK_AT_COLUMNS = new Set(["ignoredColumn", "ambiguousUnit", "rememberedColumn", "inferredColumn"]);

interface ImportPreview {
  /** Pass it to `table.import` to apply these very changes or none. */
  digest: string;
  firstLine: number;
  columns: { header: string; samples: string[]; key: string | null; unit: string | null }[];
  /** A column is left out or something is wrong, so the columns deserve a look. */
  needsMapping: boolean;
  /** The manufacturers and series that the draft lacks. Send them back in `create`, with their other cells. */
  missing: TypedNewcomers;
  /** How many nuts `estimateRoot` gives a root diameter. */
  estimable: number;
  counts: Record<PreviewView, number>;
  /** The list of which a page follows: the one asked for, or else the first that holds anything. */
  view: PreviewView;
  findings: Page<DescribedFinding>;
  rows: Page<{ line: number; name: string; changes: CellChange[] }>;
}

export async function previewImport(
  ctx: AdminContext & Editor,
  input: z.output<typeof previewInput>,
): Promise<ImportPreview> {
  const { db, locale } = ctx;
  const read = await readSource(ctx, input);
  const { table, page } = input;
  const { layout, samples } = read;
  const merge = await mergeIntoDraft(db, ctx, await readDraft(db, publicationOf(table)), input, read);
  const errors = merge.findings.filter(isBlocking).length;
  const counts = { error: errors, warning: merge.findings.length - errors, ...countRows(merge) };
  const view = input.view ?? PREVIEW_VIEWS.find((name) => counts[name] > 0) ?? "unchanged";

  const search = codeKey(input.search);
  const findings = merge.findings.filter(
    ({ severity, rowName }) => severity === view && codeKey(rowName ?? "").includes(search),
  );
  const listed = pageOf(findings, page);
  const rows = merge.rows
    .filter(({ status }) => status === view)
    .map(({ line, row, changes }) => ({ line, name: nameOf(table, row), changes }))
    .filter(({ name }) => codeKey(name).includes(search));
  return {
    digest: await digestOf(table, merge),
    firstLine: layout.firstLine,
    columns: layout.columns.map((column, position) => ({
      ...column,
      header: (layout.headers[position] ?? "").slice(0, 80),
      samples: samples.map(({ cells }) => rawText(cells[position]).slice(0, 40)),
    })),
    needsMapping: errors > 0 || merge.findings.some(({ rule }) => LOOK_AT_COLUMNS.has(rule)),
    missing: merge.missing,
    estimable: merge.estimable,
    counts,
    view,
    findings: { ...listed, rows: listed.rows.map((finding) => describeFinding(finding, table, layout, locale)) },
    rows: pageOf(rows, page),
  };
}

function nameOf<Name extends TableName>(table: Name, row: Rows[Name]): string {
  return TABLES[table].nameOf(row);
}
