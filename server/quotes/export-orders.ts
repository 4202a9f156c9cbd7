import { sql } from "drizzle-orm";
import { z } from "zod";
import { quotes } from "@/db/schema/quotes";
import { type ServedFile, servedFile } from "@/lib/files/served-file";
import type { Locale } from "@/lib/i18n";
import { dayIn } from "@/lib/i18n/dates";
import { formatNumber } from "@/lib/quantities/numbers";
import { monthSchema } from "@/lib/quote/month";
import type { Order } from "@/lib/quote/order";
import { ORDER_HEADINGS, orderTexts } from "@/lib/quote/orders.texts";
import { afterDiscount } from "@/lib/quote/totals";
import { recordAudit } from "../audit/record";
import type { StaffContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { Refusal } from "../request/refusal";
import { readBrand } from "../seller/brand";
import { writeWorkbook } from "../tables/workbook/pool";
import { type CsvValue, toCsv } from "../tables/write-csv";
import { FILE_FORMATS } from "../tables/write-table";
import { listOrders, ordersInput } from "./orders";

const MOST_ORDERS = 5000;

export const exportOrdersInput = ordersInput.extend({
  /** Of the acceptance, in the seller's time zone. */
  month: monthSchema.optional(),
  format: z.enum(FILE_FORMATS).default("csv"),
});

type Row = Record<keyof typeof ORDER_HEADINGS, CsvValue>;
const COLUMNS = Object.keys(ORDER_HEADINGS) as (keyof Row)[];

/** An ERP would take a guard for a part of the code, and digits are no formula. People get the workbook. */
function forPrograms(value: CsvValue): CsvValue | { unguarded: string } {
  return typeof value === "string" && /^\d[\d./-]*$/.test(value) ? { unguarded: value } : value;
}

function rowsOf({ customer, lines, totals, ...order }: Order, timeZone: string, locale: Locale): Row[] {
  const netCents = afterDiscount(
    lines.map((line) => line.totalCents),
    totals.discountPercent,
  );
  const addedCents = totals.taxes.reduce((sum, tax) => sum + (tax.included ? 0 : tax.amountCents), 0);
  return lines.map((line, index) => ({
    sequence: order.sequence,
    quote: order.number,
    accepted_on: dayIn(timeZone, new Date(order.acceptedAt)),
    purchase_order: order.purchaseOrder,
    customer: customer.company || customer.name,
    tax_id: customer.taxId,
    item: line.position,
    kind: orderTexts[locale].kinds[line.kind],
    item_code: line.itemCode,
    catalog_code: line.code,
    order_code: line.orderCode,
    description: line.description,
    length_mm: line.lengthMm,
    grade: line.grade,
    ncm: line.ncm,
    quantity: line.quantity,
    screw_count: line.screwCount,
    unit_price: line.unitPriceCents / 100,
    discount_percent: line.discountPercent,
    item_total: line.totalCents / 100,
    item_net: (netCents[index] ?? 0) / 100,
    order_added_taxes: addedCents / 100,
    order_freight: totals.freightCents / 100,
    order_total: totals.totalCents / 100,
    payment_terms: order.terms.paymentTerms,
  }));
}

/** `quote.orders` with a row for each item. It reads a few orders at a time, so other requests get their turn. */
export async function exportOrders(ctx: StaffContext, input: z.output<typeof exportOrdersInput>): Promise<ServedFile> {
  const { db, now, locale } = ctx;
  const { month, format } = input;
  const t = orderTexts[locale];
  await limitRate(ctx, "file");
  const { timeZone } = await readBrand(db);
  const inMonth = month
    ? sql`to_char(${quotes.statusSince} at time zone ${timeZone}, 'YYYY-MM') = ${month}`
    : undefined;
  const body: CsvValue[][] = [];
  for (let after = input.after, count = 0; ;) {
    const { orders, next } = await listOrders(ctx, { after }, inMonth);
    if (orders.length === 0) break;
    count += orders.length;
    if (count > MOST_ORDERS) throw new Refusal("tooLarge", t.tooMany(formatNumber(MOST_ORDERS, locale)));
    body.push(
      ...orders.flatMap((order) => rowsOf(order, timeZone, locale)).map((row) => COLUMNS.map((key) => row[key])),
    );
    after = next;
  }
  const header = locale === "en" ? COLUMNS : Object.values(ORDER_HEADINGS);
  const content =
    format === "csv"
      ? toCsv([header, ...body.map((row) => row.map(forPrograms))], locale)
      : await writeWorkbook(t.orders, header, body);
  await recordAudit(db, ctx, "quote.exported", month ?? format.toUpperCase(), { rows: body.length });
  return servedFile(`${t.orders} ${month ?? dayIn(timeZone, now)}`.toLowerCase(), format, content);
}
