import { z } from "zod";
import { numberIn, textUpTo } from "@/lib/input";
import { type Page, pageWindow, toPage } from "@/lib/input/paging";
import { PUBLICATIONS, TABLE_NAMES } from "@/lib/tables/rows";

/** Procedures take it as `book`, its released name. */
export const publicationName = z.enum(PUBLICATIONS);
export const tableName = z.enum(TABLE_NAMES);
export const keyOfRow = z.string().max(400);
export const revisionNumber = numberIn({ min: 0, max: 2 ** 31 - 1, integer: true });
export const versionNote = textUpTo(500).min(1);

export function pageOf<Row>(rows: Row[], page: number): Page<Row> {
  const { offset, limit } = pageWindow(page);
  return toPage(rows.slice(offset, offset + limit), page);
}
