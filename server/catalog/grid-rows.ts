import { z } from "zod";
import { findEntry } from "@/lib/catalog/lookup";
import { listInput, type Page } from "@/lib/input/paging";
import { changedCells } from "@/lib/tables/cells";
import { isBlocking } from "@/lib/tables/finding";
import { type DraftStatus, GRID_FILTERS, GRID_PAGE_SIZE, type GridRow } from "@/lib/tables/grid";
import { earlierRow } from "@/lib/tables/renames";
import { publicationOf, byKey, rowKey, type Rows, type TableName, type Tables } from "@/lib/tables/rows";
import { rowMatches } from "@/lib/tables/search-rows";
import { TABLES } from "@/lib/tables/tables";
import type { AdminContext } from "../request/context";
import { sha256 } from "../runtime/secrets";
import { readDraft } from "./draft";
import { checkDraft, type CheckedDraft } from "./findings";
import { tableName } from "./inputs";

export function stampOf<Name extends TableName>(table: Name, row: Rows[Name]): string {
  const cells = TABLES[table].columns.map(({ read }) => read(row));
  return sha256(JSON.stringify(cells)).slice(0, 16);
}

export function gridRowMaker<Name extends TableName>(draft: CheckedDraft, table: Name): (row: Rows[Name]) => GridRow {
  const description = TABLES[table];
  const published = byKey(table, (draft.published as Tables)[table]);
  return (row) => {
    const key = rowKey(table, row);
    const old = earlierRow(table, published, row);
    const changed = old && changedCells(description, old, row);
    const entry = table === "nuts" || table === "prices" ? findEntry(draft.catalog, key) : undefined;
    return {
      key,
      name: description.nameOf(row),
      stamp: stampOf(table, row),
      cells: Object.fromEntries(description.columns.map((column) => [column.key, column.read(row)])),
      published: changed ? Object.fromEntries(changed.map(({ column, before }) => [column, before])) : null,
      drawn: entry ? { nut: entry.nut, series: entry.series } : null,
    };
  };
}

export function statusOf({ edits, findings }: CheckedDraft, table: TableName, keysInView: string[]): DraftStatus {
  const inView = new Set(keysInView);
  return {
    changedRows: edits.length,
    errors: findings.filter(isBlocking).length,
    findings: findings.filter((finding) => finding.table === table && inView.has(finding.rowKey)),
  };
}

export const gridRowsInput = listInput.extend({ table: tableName, show: z.enum(GRID_FILTERS).default("all") });
type GridRowsInput = z.output<typeof gridRowsInput>;

function keysToShow(
  { edits, findings, tables }: CheckedDraft,
  { table, show }: GridRowsInput,
): Set<string> | undefined {
  if (show === "all") return undefined;
  if (show === "changed") return new Set(edits.filter((edit) => edit.tableName === table).map(({ key }) => key));
  const wanted = findings.filter((finding) => finding.table === table && isBlocking(finding) === (show === "errors"));
  const doubted = table === "nuts" && show === "warnings" ? tables.nuts.filter((nut) => nut.doubt) : [];
  return new Set([...wanted.map((finding) => finding.rowKey), ...byKey("nuts", doubted).keys()]);
}

export interface GridPage extends Page<GridRow> {
  publishedVersion: number;
  revision: number;
  status: DraftStatus;
}

export async function listGridRows({ db }: AdminContext, input: GridRowsInput): Promise<GridPage> {
  const { table, search, page } = input;
  const draft = await checkDraft(db, await readDraft(db, publicationOf(table)));
  const keys = keysToShow(draft, input);
  const found = draft.tables[table].filter(
    (row) => (keys?.has(rowKey(table, row)) ?? true) && rowMatches(table, row, search, draft.catalog),
  );
  const end = page * GRID_PAGE_SIZE;
  const rows = found.slice(end - GRID_PAGE_SIZE, end).map(gridRowMaker(draft, table));
  return {
    rows,
    page,
    hasMore: found.length > end,
    publishedVersion: draft.published.version,
    revision: draft.revision,
    status: statusOf(
      draft,
      table,
      rows.map(({ key }) => key),
    ),
  };
}
