import { and, desc, or, type SQL, sql } from "drizzle-orm";
import { quoteRevisions, quotes } from "@/db/schema/quotes";
import { matchingWords } from "@/db/search";
import type { Catalog } from "@/lib/catalog/model";
import { type ListInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
import type { Status } from "@/lib/quote/status";
import { type Caveat, caveatOf } from "@/lib/sheet/caveat";
import { readCatalog } from "../catalog/published";
import { type QuoteRow, sellersToday } from "../quotes/find";
import { hasStatus, LATEST_REVISION, WAITING_FOR_SALES } from "../quotes/scope";
import type { StaffContext } from "../request/context";
import { anyAwaitsRecheck, recheckBatch, scheduleRecheck } from "./recheck-quotes";

export interface ConcernedQuote extends Pick<QuoteRow, "id" | "number" | "customerName" | "customerCompany"> {
  status: Status;
  lines: { position: number; name: string; nutCode: string; caveat: Caveat }[];
}

interface Progress {
  /** Some open quotes have yet to be judged again, so more may turn up. */
  isChecking: boolean;
}

/** A few quotes are judged at once, which is all of them at a small desk. The worker takes the rest. */
async function catchUp(ctx: StaffContext): Promise<Progress & { catalog: Catalog; isConcerned: SQL | undefined }> {
  const { db } = ctx;
  const [catalog, today] = await Promise.all([readCatalog(ctx), sellersToday(db, ctx.now)]);
  const isOpen = or(WAITING_FOR_SALES, hasStatus("issued", today));
  const found = { catalog, isConcerned: and(sql`${quotes.concerned}`, isOpen) };
  if (!(await anyAwaitsRecheck(db, catalog))) return { ...found, isChecking: false };
  await recheckBatch(db, catalog, isOpen);
  await scheduleRecheck(db);
  return { ...found, isChecking: await anyAwaitsRecheck(db, catalog, isOpen) };
}

export async function anyConcerned(ctx: StaffContext): Promise<Progress & { hasAny: boolean }> {
  const { isChecking, isConcerned } = await catchUp(ctx);
  const found = await ctx.db
    .select({ id: quotes.id })
    .from(quotes)
    .where(isConcerned)
    .orderBy(desc(quotes.number))
    .limit(1);
  return { hasAny: found.length > 0, isChecking };
}

/** The open quotes with a screw that is judged worse today than their latest revision says, the newest first. */
export async function listConcerned(
  ctx: StaffContext,
  { search, page }: ListInput,
): Promise<Page<ConcernedQuote> & Progress> {
  const { catalog, isChecking, isConcerned } = await catchUp(ctx);
  const { limit, offset } = pageWindow(page);
  const { id, number, status, customerName, customerCompany } = quotes;
  const fetched = await ctx.db
    .select({ id, number, status, customerName, customerCompany, document: quoteRevisions.document })
    .from(quotes)
    .innerJoin(quoteRevisions, LATEST_REVISION)
    .where(and(isConcerned, await matchingWords(ctx.db, quotes, search)))
    .orderBy(desc(number))
    .limit(limit)
    .offset(offset);
  const { rows, hasMore } = toPage(fetched, page);
  const judged = rows.map(({ document, ...quote }) => ({
    ...quote,
    lines: document.lines.flatMap(({ name, sheet }, index) => {
      const caveat = sheet && caveatOf(sheet, catalog);
      return caveat ? { position: index + 1, name, nutCode: sheet.nut.code, caveat } : [];
    }),
  }));
  // A catalog that has just been published may have cleared a quote whose turn has not come.
  return { rows: judged.filter(({ lines }) => lines.length > 0), page, hasMore, isChecking };
}
