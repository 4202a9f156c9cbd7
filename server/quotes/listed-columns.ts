import { eq } from "drizzle-orm";
import type { Transaction } from "@/db/client";
import { quoteItems } from "@/db/schema/quotes";
import { takenPositions } from "@/lib/quote/alternatives";
import type { PricedDocument, QuoteDocument } from "@/lib/quote/document";
import { codeOf, summaryOfItem } from "@/lib/quote/item";
import { wordsOfCodes, wordsOfQuote } from "@/lib/quote/search";
import { afterDiscount } from "@/lib/quote/totals";
import { METHOD_VERSION } from "@/lib/sizing/model";
import type { QuoteRow } from "./find";

type Listed =
  | "revision"
  | "validUntil"
  | "totalCents"
  | "customerName"
  | "customerCompany"
  | "nutCodes"
  | "searchWords"
  | "recheckedMethod"
  | "recheckedCatalog"
  | "concerned";

/** What a quote's row repeats of its latest document, so that lists need not open the documents. */
export function listedColumns(document: QuoteDocument, purchaseOrder = ""): Pick<QuoteRow, Listed> {
  const reports = document.lines.flatMap(({ sheet }) => sheet?.report ?? []);
  return {
    revision: document.revision,
    validUntil: document.terms?.validUntil ?? null,
    totalCents: document.totals?.totalCents ?? null,
    customerName: document.customer.name,
    customerCompany: document.customer.company,
    nutCodes: document.lines.map(codeOf),
    searchWords: [...wordsOfQuote(document), ...wordsOfCodes([purchaseOrder])].join(" "),
    recheckedMethod: Math.min(METHOD_VERSION, ...reports.map(({ methodVersion }) => methodVersion)),
    recheckedCatalog: Math.min(...document.lines.map(({ sheet, part }) => (sheet ?? part).catalogVersion)),
    concerned: false,
  };
}

/** Likewise for the lines that count in its total. */
export async function listItems(
  tx: Transaction,
  quoteId: string,
  { lines, totals }: PricedDocument,
  chosenLines: number[] = [],
): Promise<void> {
  const positions = takenPositions(lines, chosenLines);
  const taken = lines
    .map((line, index) => ({ line, position: index + 1 }))
    .filter(({ position }) => positions.includes(position));
  const net = afterDiscount(
    taken.map(({ line }) => line.totalCents),
    totals.discountPercent,
  );
  await tx.delete(quoteItems).where(eq(quoteItems.quoteId, quoteId));
  await tx.insert(quoteItems).values(
    taken.map(({ line, position }, index) => ({
      quoteId,
      position,
      ...summaryOfItem(line),
      quantity: line.quantity,
      netCents: net[index] ?? 0,
    })),
  );
}
