import { and, desc, eq, isNotNull } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { quoteItems, quotes } from "@/db/schema/quotes";
import { dayIn } from "@/lib/i18n/dates";
import type { ItemSummary } from "@/lib/quote/item";
import { readBrand } from "../seller/brand";

/** A customer's latest purchases are searched, so that the work does not grow with their history. */
const ORDERS_SEARCHED = 200;

export interface Purchase extends Omit<ItemSummary, "series"> {
  quoteId: string;
  number: string;
  /** Of the acceptance, in the seller's time zone. */
  day: string;
  quantity: number;
  /** After every discount, before added taxes and freight. */
  eachCents: number;
}

async function purchases(db: Queryable, recordId: string): Promise<Purchase[]> {
  const orders = db
    .select({ id: quotes.id, number: quotes.number, at: quotes.statusSince, place: quotes.orderNumber })
    .from(quotes)
    .where(and(eq(quotes.recordId, recordId), isNotNull(quotes.orderNumber)))
    .orderBy(desc(quotes.orderNumber))
    .limit(ORDERS_SEARCHED)
    .as("orders");
  const rows = await db
    .select({ item: quoteItems, number: orders.number, at: orders.at })
    .from(orders)
    .innerJoin(quoteItems, eq(quoteItems.quoteId, orders.id))
    .orderBy(desc(orders.place), quoteItems.position);
  const { timeZone } = await readBrand(db);
  return rows.map(({ item: { position, series, netCents, ...item }, number, at }) => ({
    ...item,
    number,
    day: dayIn(timeZone, at),
    eachCents: Math.round(netCents / item.quantity),
  }));
}

/** The last purchase of each item, newest first. A shaft of another length or grade is another item. */
export async function lastPurchases(db: Queryable, recordId: string): Promise<Purchase[]> {
  const seen = new Set<string>();
  return (await purchases(db, recordId)).filter(({ kind, code, lengthMm, grade }) => {
    const key = JSON.stringify([kind, code, lengthMm, grade]);
    return !seen.has(key) && seen.add(key);
  });
}
