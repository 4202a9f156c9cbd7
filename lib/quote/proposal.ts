import { z } from "zod";
import { contactSchema, type UsualTerms } from "../customers/model";
import { LOCALES } from "../i18n";
import { addDays } from "../i18n/dates";
import { numberIn, problem, textUpTo } from "../input";
import { lineUpTo } from "../input/contact";
import { isInRange, jsonSchemaOf } from "../input/range";
import { formatCents } from "../quantities/money";
import { type Seller, TAX_RATE_PERCENT } from "../seller/model";
import { choiceSchema, nutCodeSchema } from "../sheet/choice";
import type { QuoteDocument } from "./document";
import { quoteFaultTexts } from "./faults.texts";
import { type ItemSource, sourceOf } from "./item";
import { DISCOUNT_PERCENT, LEAD_TIME_DAYS, MAX_FREE_LINES, MAX_LINES, QUANTITY, UNIT_PRICE_CENTS } from "./limits";
import { partSchema } from "./part";
import { termsFields } from "./terms";

export const positionSchema = numberIn({ min: 1, max: MAX_LINES, integer: true });

const priceSchema = z
  .custom<number>(
    (cents) => isInRange(cents, UNIT_PRICE_CENTS),
    problem((locale) =>
      quoteFaultTexts[locale].price(formatCents(0, locale), formatCents(UNIT_PRICE_CENTS.max, locale)),
    ),
  )
  .meta(jsonSchemaOf(UNIT_PRICE_CENTS));

/** Spread these into an input, and transform it with `withOneSource`. */
export const sourceFields = { choice: choiceSchema.optional(), part: partSchema.optional() };

export function withOneSource<Fields extends z.output<z.ZodObject<typeof sourceFields>>>(
  { choice, part, ...rest }: Fields,
  ctx: z.RefinementCtx,
): Omit<Fields, "choice" | "part"> & ItemSource {
  if (choice && !part) return { ...rest, choice };
  if (part && !choice) return { ...rest, part };
  ctx.addIssue({ code: "custom", path: ["choice"], ...problem((locale) => quoteFaultTexts[locale].choiceOrPart) });
  return z.NEVER;
}

const lineSchema = z
  .strictObject({
    name: textUpTo(200).min(1),
    ...sourceFields,
    quantity: numberIn(QUANTITY),
    leadTimeDays: numberIn(LEAD_TIME_DAYS).nullable().default(null),
    /** What the customer asked for, so that a line that holds another nut says so. */
    requestedNutCode: nutCodeSchema.nullable().default(null),
    discountPercent: numberIn(DISCOUNT_PERCENT).default(0),
    ncm: termsFields.ncm.default(""),
    taxRates: z.record(lineUpTo(40), numberIn(TAX_RATE_PERCENT)).default({}),
    alternativeTo: positionSchema.nullable().default(null),
  })
  .transform(withOneSource);
export type DraftLine = z.output<typeof lineSchema>;

const freeLineSchema = z.strictObject({
  description: textUpTo(400).min(1),
  quantity: numberIn(QUANTITY),
  unitPriceCents: priceSchema,
});

/** All that sales decides about a revision. */
export const proposalSchema = z.strictObject({
  lines: z
    .array(lineSchema)
    .max(MAX_LINES)
    .refine(
      (lines) => lines.length > 0,
      problem((locale) => quoteFaultTexts[locale].noLines),
    ),
  /** One for each line. */
  unitPricesCents: z.array(priceSchema).max(MAX_LINES),
  freeLines: z.array(freeLineSchema).max(MAX_FREE_LINES),
  discountPercent: numberIn(DISCOUNT_PERCENT),
  freightCents: priceSchema,
  validUntil: z.iso.date(),
  ...termsFields,
  remarks: textUpTo(2000),
  /** Has no effect while a line does not pass. */
  omitAnnex: z.boolean().optional(),
  customer: contactSchema,
  locale: z.enum(LOCALES),
});
export type Proposal = z.output<typeof proposalSchema>;

/** A proposal in the making: some of its lines may still lack a price. */
export const draftSchema = proposalSchema.extend({
  unitPricesCents: z.array(priceSchema.nullable()).max(MAX_LINES),
  freightCents: priceSchema.default(0),
});
export type Draft = z.output<typeof draftSchema>;

export type StartingTerms = Pick<
  Draft,
  "paymentTerms" | "freight" | "ncm" | "taxLines" | "discountPercent" | "freightCents" | "validUntil" | "remarks"
>;

/** What a first revision starts with: the customer's usual terms, and the seller's for the rest. */
export function startingTerms(seller: Seller, usual: UsualTerms | undefined, today: string): StartingTerms {
  return {
    paymentTerms: usual?.paymentTerms || seller.paymentTerms,
    freight: usual?.freight ?? seller.freight,
    ncm: seller.ncm,
    taxLines: seller.taxLines,
    discountPercent: usual?.discountPercent ?? 0,
    freightCents: 0,
    validUntil: addDays(today, seller.validityDays),
    remarks: "",
  };
}

/** What the next revision starts from: the latest one with a new validity, or the request with the starting terms. */
export function draftAfter(latest: QuoteDocument, starting: StartingTerms): Draft {
  const { totals, terms } = latest;
  const { email, ...customer } = latest.customer;
  return {
    lines: latest.lines.map((line) => {
      const { name, quantity, leadTimeDays, discountPercent, ncm, taxRates, alternativeTo, sheet, part } = line;
      const nutCode = sheet ? sheet.nut.code : part.kind === "nut" ? part.code : null;
      const requestedNutCode = line.replacesNutCode ?? nutCode;
      const lineTerms = { discountPercent, ncm, taxRates, alternativeTo };
      return { name, ...sourceOf(line), quantity, leadTimeDays, requestedNutCode, ...lineTerms };
    }),
    unitPricesCents: latest.lines.map((line) => line.unitPriceCents),
    freeLines: latest.freeLines.map(({ totalCents, ...line }) => line),
    ...starting,
    ...terms,
    ...(totals && { discountPercent: totals.discountPercent, freightCents: totals.freightCents }),
    ...(latest.omitsAnnex && { omitAnnex: true }),
    validUntil: starting.validUntil,
    customer,
    locale: latest.locale,
  };
}
