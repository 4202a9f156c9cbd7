import { or, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { quoteRevisions, quotes } from "@/db/schema/quotes";
import type { QuoteLine } from "@/lib/quote/document";
import type { Sheet } from "@/lib/sheet/model";
import { sellersToday } from "./find";
import { hasStatus, LATEST_REVISION, WAITING_FOR_SALES } from "./scope";

interface OpenQuoteLine {
  quoteId: string;
  number: string;
  customerName: string;
  name: string;
  sheet: Sheet;
}

/** The lines of every quote that may still become an order, for the impact of a new catalog. */
export async function openQuoteLines(db: Queryable, now: Date): Promise<OpenQuoteLine[]> {
  const today = await sellersToday(db, now);
  const open = await db
    .select({
      quoteId: quotes.id,
      number: quotes.number,
      customerName: quotes.customerName,
      lines: sql<QuoteLine[]>`${quoteRevisions.document} -> 'lines'`,
    })
    .from(quotes)
    .innerJoin(quoteRevisions, LATEST_REVISION)
    .where(or(WAITING_FOR_SALES, hasStatus("issued", today)))
    .orderBy(quotes.number);
  return open.flatMap(({ lines, ...quote }) => lines.map(({ name, sheet }) => ({ ...quote, name, sheet })));
}
