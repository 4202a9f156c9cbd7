import { and, eq, gt, type SQL } from "drizzle-orm";
import { z } from "zod";
import { quoteRevisions, quotes } from "@/db/schema/quotes";
import type { PriceList } from "@/lib/prices/model";
import { totalsWith } from "@/lib/quote/alternatives";
import { isPriced, type PricedDocument } from "@/lib/quote/document";
import { type Order, orderLines, orderSchema } from "@/lib/quote/order";
import { readPriceList } from "../catalog/published";
import type { StaffContext } from "../request/context";
import type { QuoteRow } from "./find";
import { LATEST_REVISION } from "./scope";

const ORDERS_AT_ONCE = 50;

export const ordersInput = z.object({
  after: z
    .string()
    .regex(/^\d{1,15}$/)
    .nullish(),
});

export const ordersOutput = z.object({ orders: z.array(orderSchema), next: z.string() });

export function orderOf(quote: QuoteRow, document: PricedDocument, prices: PriceList): Order {
  const { id, number, revision, orderNumber, purchaseOrder, chosenLines, statusSince } = quote;
  const { customer, terms } = document;
  const totals = totalsWith(document, chosenLines);
  return {
    id,
    number,
    revision,
    sequence: orderNumber ?? 0,
    acceptedAt: statusSince.toISOString(),
    purchaseOrder,
    totalCents: totals.totalCents,
    customer,
    lines: orderLines(document, chosenLines, prices),
    totals,
    terms,
  };
}

/** Accepted quotes in the order of acceptance. With none left, `next` stays where it was, to ask again later. */
export async function listOrders(
  { db }: StaffContext,
  input: z.output<typeof ordersInput>,
  condition?: SQL,
): Promise<z.output<typeof ordersOutput>> {
  const after = Number(input.after ?? 0);
  const rows = await db
    .select({ quote: quotes, document: quoteRevisions.document })
    .from(quotes)
    .innerJoin(quoteRevisions, LATEST_REVISION)
    .where(and(eq(quotes.status, "accepted"), gt(quotes.orderNumber, after), condition))
    .orderBy(quotes.orderNumber)
    .limit(ORDERS_AT_ONCE);
  const prices = await readPriceList(db);
  return {
    orders: rows.flatMap(({ quote, document }) => (isPriced(document) ? orderOf(quote, document, prices) : [])),
    next: String(rows.at(-1)?.quote.orderNumber ?? after),
  };
}
