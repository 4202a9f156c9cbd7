import { z } from "zod";
import { erpCodeOf, findPrice, shaftCode } from "../prices/lookup";
import type { PriceList } from "../prices/model";
import { orderCodeOf } from "../sheet/order";
import { takenPositions } from "./alternatives";
import type { PricedDocument } from "./document";
import { codeOf, type Item, ITEM_KINDS, itemDescription, summaryOfItem } from "./item";
import { rateOf, type TaxRates } from "./totals";

const orderLineSchema = z.object({
  position: z.int().describe("As printed."),
  kind: z.enum([...ITEM_KINDS, "free"]),
  itemCode: z.string().nullable().describe("The seller's own code, from today's price list. A screw has its nut's."),
  code: z.string().nullable().describe("The catalog's code. A shaft and a screw have their nut's."),
  orderCode: z.string().nullable().describe("Of a whole screw: nut, grade, lengths and ends."),
  series: z.string().nullable(),
  lengthMm: z.number().nullable(),
  grade: z.string().nullable(),
  name: z.string(),
  description: z.string(),
  quantity: z.number(),
  screwCount: z.int().describe("How many screws each one of `quantity` holds. 1 for anything else."),
  unitPriceCents: z.int(),
  discountPercent: z.number(),
  totalCents: z.int().describe("After the line's discount, before the order's."),
  leadTimeDays: z.number().nullable(),
  ncm: z.string(),
  taxRates: z.record(z.string(), z.number()).describe("In percent, by the tax's label."),
});
type OrderLine = z.output<typeof orderLineSchema>;

const text = z.string();
const taxLine = z.object({ label: text, ratePercent: z.number(), included: z.boolean() });

/** An accepted quote, as programs get it. */
export const orderSchema = z.object({
  id: text,
  number: text,
  revision: z.int(),
  sequence: z.int().describe("Its place in the order of acceptance."),
  acceptedAt: z.iso.datetime(),
  purchaseOrder: text.nullable(),
  totalCents: z.int(),
  customer: z.object({ name: text, company: text, taxId: text, address: text, email: text, phone: text }),
  lines: z.array(orderLineSchema),
  totals: z.object({
    subtotalCents: z.int(),
    discountPercent: z.number(),
    discountCents: z.int(),
    taxes: z.array(taxLine.extend({ baseCents: z.int(), amountCents: z.int() })),
    freightCents: z.int(),
    totalCents: z.int(),
  }),
  terms: z.object({
    validUntil: text,
    paymentTerms: text,
    freight: text,
    ncm: text,
    taxLines: z.array(taxLine),
    remarks: text,
  }),
});
export type Order = z.output<typeof orderSchema>;

function itemCodeOf(item: Item, prices: PriceList): string {
  const shaft = item.part?.kind === "shaft" ? item.part : undefined;
  const [listedAs, grade] = shaft ? [shaftCode(shaft.nut), shaft.grade] : [codeOf(item), "C7" as const];
  const price = findPrice(prices, listedAs);
  return (price && erpCodeOf(price, grade)) ?? (grade === "C7" ? listedAs : `${listedAs}-${grade}`);
}

/** What was bought, free lines included, each with the NCM and rates that hold for it. */
export function orderLines(document: PricedDocument, chosenLines: number[], prices: PriceList): OrderLine[] {
  const { lines, freeLines, terms, locale } = document;
  const ratesOf = (line: { taxRates?: TaxRates }): TaxRates =>
    Object.fromEntries(terms.taxLines.map((tax) => [tax.label, rateOf(line, tax)]));
  const taken = takenPositions(lines, chosenLines);
  const items = lines.map((line, index): OrderLine => {
    const { name, quantity, unitPriceCents, discountPercent, totalCents, leadTimeDays } = line;
    const screwCount = line.sheet?.assembly.screwCount ?? 1;
    const figures = { quantity, screwCount, unitPriceCents, discountPercent, totalCents, leadTimeDays };
    const fiscal = { ncm: line.ncm || terms.ncm, taxRates: ratesOf(line) };
    const codes = { itemCode: itemCodeOf(line, prices), orderCode: line.sheet ? orderCodeOf(line.sheet) : null };
    const description = itemDescription(line, locale);
    return { position: index + 1, ...summaryOfItem(line), ...codes, name, description, ...figures, ...fiscal };
  });
  const free = freeLines.map((line, index): OrderLine => ({
    position: lines.length + index + 1,
    kind: "free",
    ...{ itemCode: null, code: null, orderCode: null, series: null, lengthMm: null, grade: null },
    name: line.description,
    ...line,
    ...{ screwCount: 1, discountPercent: 0, leadTimeDays: null, ncm: "", taxRates: ratesOf({}) },
  }));
  return [...items.filter(({ position }) => taken.includes(position)), ...free];
}
