import { or } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { quoteRevisions, quotes } from "@/db/schema/quotes";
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
      document: quoteRevisions.document,
    })
    .from(quotes)
    .innerJoin(quoteRevisions, LATEST_REVISION)
    .where(or(WAITING_FOR_SALES, hasStatus("issued", today)))
    .orderBy(quotes.number);
  return open.flatMap(({ document, ...quote }) => document.lines.map(({ name, sheet }) => ({ ...quote, name, sheet })));
}
