import { or } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { quoteRevisions, quotes } from "@/db/schema/quotes";
import { namingUnit } from "@/lib/sheet/kept-unit";
import type { Application } from "@/lib/sizing/application";
import { sellersToday } from "./find";
import { hasStatus, LATEST_REVISION, WAITING_FOR_SALES } from "./scope";

interface OpenQuoteLine {
  quoteId: string;
  number: string;
  customerName: string;
  name: string;
  nutCode: string;
  /** With the support unit that the line has. */
  application: Application | null;
}

/** The lines that name a nut, of every quote that may still become an order, for the impact of a new catalog. */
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
  return open.flatMap(({ document, ...quote }) =>
    document.lines.flatMap(({ name, sheet, part }) => {
      const nut = sheet ? sheet.nut : part.kind === "supportUnit" ? undefined : part.nut;
      const application = sheet?.application ? namingUnit(sheet.application, sheet.assembly.supportUnit) : null;
      return nut ? { ...quote, name, nutCode: nut.code, application } : [];
    }),
  );
}
