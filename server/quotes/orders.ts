import { and, eq, gt } from "drizzle-orm";
import { z } from "zod";
import { quoteRevisions, quotes } from "@/db/schema/quotes";
import { takenPositions, totalsWith } from "@/lib/quote/alternatives";
import { type CustomerParty, isPriced, type PricedDocument, type Terms } from "@/lib/quote/document";
import { itemDescription, type ItemSummary, summaryOfItem } from "@/lib/quote/item";
import { rateOf, type TaxRates, type Totals } from "@/lib/quote/totals";
import { orderCodeOf } from "@/lib/sheet/order";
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

interface OrderLine extends Omit<ItemSummary, "kind" | "code"> {
  /** As printed. */
  position: number;
  kind: ItemSummary["kind"] | "free";
  code: string | null;
  /** Of a whole screw. */
  orderCode: string | null;
  name: string;
  description: string;
  quantity: number;
  unitPriceCents: number;
  discountPercent: number;
  totalCents: number;
  leadTimeDays: number | null;
  ncm: string;
  taxRates: TaxRates;
}

export interface Order extends Pick<QuoteRow, "id" | "number" | "revision" | "purchaseOrder"> {
  acceptedAt: string;
  totalCents: number;
  customer: CustomerParty;
  lines: OrderLine[];
  totals: Totals;
  terms: Terms;
}

/** What was bought, free lines included, each with the NCM and rates that hold for it. */
function orderLines({ lines, freeLines, terms, locale }: PricedDocument, chosenLines: number[]): OrderLine[] {
  const ratesOf = (line: { taxRates?: TaxRates }): TaxRates =>
    Object.fromEntries(terms.taxLines.map((tax) => [tax.label, rateOf(line, tax)]));
  const taken = takenPositions(lines, chosenLines);
  const items = lines.map((line, index): OrderLine => {
    const { name, quantity, unitPriceCents, discountPercent, totalCents, leadTimeDays } = line;
    const figures = { quantity, unitPriceCents, discountPercent, totalCents, leadTimeDays };
    const fiscal = { ncm: line.ncm || terms.ncm, taxRates: ratesOf(line) };
    const description = itemDescription(line, locale);
    const orderCode = line.sheet ? orderCodeOf(line.sheet) : null;
    return { position: index + 1, ...summaryOfItem(line), orderCode, name, description, ...figures, ...fiscal };
  });
  const free = freeLines.map((line, index): OrderLine => ({
    position: lines.length + index + 1,
    kind: "free",
    ...{ code: null, orderCode: null, series: null, lengthMm: null, grade: null },
    name: line.description,
    ...line,
    ...{ discountPercent: 0, leadTimeDays: null, ncm: "", taxRates: ratesOf({}) },
  }));
  return [...items.filter(({ position }) => taken.includes(position)), ...free];
}

export function orderOf(quote: QuoteRow, document: PricedDocument): Order {
  const { id, number, revision, purchaseOrder, chosenLines, statusSince } = quote;
  const { customer, terms } = document;
  const totals = chosenLines.length > 0 ? totalsWith(document, chosenLines) : document.totals;
  const lines = orderLines(document, chosenLines);
  const acceptedAt = statusSince.toISOString();
  return {
    id,
    number,
    revision,
    acceptedAt,
    purchaseOrder,
    totalCents: totals.totalCents,
    customer,
    lines,
    totals,
    terms,
  };
}

/** Accepted quotes in the order of acceptance. With none left, `next` stays where it was, to ask again later. */
export async function listOrders(
  { db }: StaffContext,
  input: z.output<typeof ordersInput>,
): Promise<{ orders: Order[]; next: string }> {
  const after = Number(input.after ?? 0);
  const rows = await db
    .select({ quote: quotes, document: quoteRevisions.document })
    .from(quotes)
    .innerJoin(quoteRevisions, LATEST_REVISION)
    .where(and(eq(quotes.status, "accepted"), gt(quotes.orderNumber, after)))
    .orderBy(quotes.orderNumber)
    .limit(ORDERS_AT_ONCE);
  return {
    orders: rows.flatMap(({ quote, document }) => (isPriced(document) ? orderOf(quote, document) : [])),
    next: String(rows.at(-1)?.quote.orderNumber ?? after),
  };
}
