import { z } from "zod";
import { numberIn, textUpTo } from "../input";
import { emailSchema, lineUpTo, nameSchema, phoneSchema, withAsciiDomain } from "../input/contact";
import type { Range } from "../input/range";
import { CPF_LENGTH, taxIdSchema } from "../input/tax-id";
import { FREIGHT_TERMS } from "../seller/model";
import { wordKey } from "../tables/words";

export const MAX_CONTACTS = 30;
export const DISCOUNT_PERCENT: Range = { min: 0, max: 100, unit: "%" };

/** Whom a quote is addressed to. */
export const contactSchema = z.object({
  name: nameSchema,
  company: lineUpTo(200),
  taxId: taxIdSchema,
  phone: phoneSchema,
  address: textUpTo(400),
});
export type Contact = z.output<typeof contactSchema>;

export const optionalEmailSchema = textUpTo(254)
  .toLowerCase()
  .overwrite(withAsciiDomain)
  .superRefine((email, ctx) => {
    if (email === "" || emailSchema.safeParse(email).success) return;
    ctx.addIssue({ code: "invalid_format", format: "email", input: email });
  });

/** Somebody at a customer. */
export const personSchema = z.object({
  name: nameSchema,
  email: optionalEmailSchema.default(""),
  phone: phoneSchema.default(""),
});
export type Person = z.output<typeof personSchema>;

/** The seller's own record of a customer. Empty terms stand for the seller's defaults. */
export const customerSchema = z.object({
  company: contactSchema.shape.company.default(""),
  taxId: taxIdSchema.default(""),
  address: contactSchema.shape.address.default(""),
  paymentTerms: textUpTo(500).default(""),
  freight: z.enum(FREIGHT_TERMS).nullable().default(null),
  discountPercent: numberIn(DISCOUNT_PERCENT).default(0),
});
export type CustomerDetails = z.output<typeof customerSchema>;
export type UsualTerms = Pick<CustomerDetails, "paymentTerms" | "freight" | "discountPercent">;

/** Without the legal form, which people add or leave out. */
const firmOf = (company: string): string =>
  wordKey(company.replace(/(?:[\s,.-]+(?:ltda|me|epp|eireli|s[./]?a)\.?)+$/i, ""));

/** Branches share a name, and a buyer or an accountant may serve several companies, and private people too. */
export function isAnotherCustomer(
  known: CustomerDetails,
  { taxId = "", company = "" }: Partial<CustomerDetails>,
): boolean {
  if (known.taxId && taxId) return known.taxId !== taxId;
  if (known.company && company) return firmOf(known.company) !== firmOf(company);
  return known.company !== "" && taxId.length === CPF_LENGTH;
}
