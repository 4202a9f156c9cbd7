import { z } from "zod";
import { numberIn, textUpTo } from "./index";

export const PAGE_SIZE = 25;
export const LAST_PAGE = 100_000;

/** What every list takes. */
export const listInput = z.object({
  search: textUpTo(200).default(""),
  page: numberIn({ min: 1, max: LAST_PAGE, integer: true }).default(1),
});
export type ListInput = z.output<typeof listInput>;

/** Lists say whether more follows and give no total: counting costs time in step with the table's size. */
export interface Page<Row> {
  rows: Row[];
  page: number;
  hasMore: boolean;
}

/** The window to fetch: one row more than a page, which tells whether another page follows. */
export function pageWindow(page: number): { limit: number; offset: number } {
  return { limit: PAGE_SIZE + 1, offset: (page - 1) * PAGE_SIZE };
}

export function toPage<Row>(fetched: Row[], page: number): Page<Row> {
  return { rows: fetched.slice(0, PAGE_SIZE), page, hasMore: fetched.length > PAGE_SIZE };
}
