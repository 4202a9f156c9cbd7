import { z } from "zod";
import { LOCALES } from "../i18n";
import { addDays } from "../i18n/dates";
import { numberIn, problem, textUpTo } from "../input";
import { lineUpTo, nameSchema, phoneSchema } from "../input/contact";
import { isInRange } from "../input/range";
import { taxIdSchema } from "../input/tax-id";
import { formatCents } from "../quantities/money";
import type { Seller } from "../seller/model";
import { choiceOf, choiceSchema, nutCodeSchema } from "../sheet/choice";
import type { QuoteDocument } from "./document";
import { quoteFaultTexts } from "./faults.texts";
import { DISCOUNT_PERCENT, LEAD_TIME_DAYS, MAX_FREE_LINES, MAX_LINES, QUANTITY, UNIT_PRICE_CENTS } from "./limits";
import { termsFields } from "./terms";

export const contactSchema = z.object({
  name: nameSchema,
  company: lineUpTo(200),
  taxId: taxIdSchema,
  phone: phoneSchema,
  address: textUpTo(400),
});
export type Contact = z.output<typeof contactSchema>;

const priceSchema = z.custom<number>(
  (cents) => isInRange(cents, UNIT_PRICE_CENTS),
  problem((locale) => quoteFaultTexts[locale].price(formatCents(0, locale), formatCents(UNIT_PRICE_CENTS.max, locale))),
);

const lineSchema = z.strictObject({
  name: textUpTo(200).min(1),
  choice: choiceSchema,
  quantity: numberIn(QUANTITY),
  leadTimeDays: numberIn(LEAD_TIME_DAYS).nullable().default(null),
  /** What the customer asked for, so that a line that holds another nut says so. */
  requestedNutCode: nutCodeSchema.nullable().default(null),
});

const freeLineSchema = z.strictObject({
  description: textUpTo(400).min(1),
  quantity: numberIn(QUANTITY),
  unitPriceCents: priceSchema,
});

/** All that sales decides about a revision. */
export const proposalSchema = z.strictObject({
  lines: z.array(lineSchema).min(1).max(MAX_LINES),
  /** One for each line. */
  unitPricesCents: z.array(priceSchema).max(MAX_LINES),
  freeLines: z.array(freeLineSchema).max(MAX_FREE_LINES),
  discountPercent: numberIn(DISCOUNT_PERCENT),
  validUntil: z.iso.date(),
  ...termsFields,
  remarks: textUpTo(2000),
  customer: contactSchema,
  locale: z.enum(LOCALES),
});
export type Proposal = z.output<typeof proposalSchema>;

/** A proposal in the making: some of its lines may still lack a price. */
export const draftSchema = proposalSchema.extend({ unitPricesCents: z.array(priceSchema.nullable()).max(MAX_LINES) });
export type Draft = z.output<typeof draftSchema>;

/** What the next revision starts from: the latest one, or the request with the seller's defaults. */
export function draftAfter(latest: QuoteDocument, seller: Seller, today: string): Draft {
  const { paymentTerms, freight, ncm } = latest.terms ?? seller;
  const { email, ...customer } = latest.customer;
  return {
    lines: latest.lines.map(({ name, sheet, quantity, leadTimeDays, replacesNutCode }) => ({
      name,
      choice: choiceOf(sheet),
      quantity,
      leadTimeDays,
      requestedNutCode: replacesNutCode ?? sheet.nut.code,
    })),
    unitPricesCents: latest.lines.map((line) => line.unitPriceCents),
    freeLines: latest.freeLines.map(({ totalCents, ...line }) => line),
    discountPercent: latest.totals?.discountPercent ?? 0,
    taxLines: latest.totals?.taxes.map(({ amountCents, ...tax }) => tax) ?? seller.taxLines,
    validUntil: addDays(today, seller.validityDays),
    paymentTerms,
    freight,
    ncm,
    remarks: latest.terms?.remarks ?? "",
    customer,
    locale: latest.locale,
  };
}
