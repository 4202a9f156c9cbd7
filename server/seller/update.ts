import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { numberIn, problem, textUpTo } from "@/lib/input";
import { emailSchema, nameSchema, phoneSchema } from "@/lib/input/contact";
import { taxIdSchema } from "@/lib/input/tax-id";
import { inputTexts } from "@/lib/input/texts";
import { termsFields } from "@/lib/quote/terms";
import { type Seller, TIME_ZONES, VALIDITY_DAYS } from "@/lib/seller/model";
import { sellerTexts } from "@/lib/seller/texts";
import { recordAudit } from "../audit/record";
import type { AdminContext } from "../request/context";
import { readSeller, writeSeller } from "./settings";

export const sellerInput = z.object({
  name: nameSchema,
  taxId: taxIdSchema,
  address: textUpTo(400),
  email: textUpTo(254).refine(
    (email) => email === "" || emailSchema.safeParse(email).success,
    problem((locale) => inputTexts[locale].email),
  ),
  phone: phoneSchema,
  timeZone: textUpTo(100).refine(
    (zone) => TIME_ZONES.includes(zone),
    problem((locale) => sellerTexts[locale].unknownTimeZone),
  ),
  showEstimates: z.boolean(),
  ...termsFields,
  validityDays: numberIn(VALIDITY_DAYS),
});

export async function updateSeller(ctx: AdminContext, settings: Partial<Seller>): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    const before = await readSeller(tx);
    const changed = (Object.keys(settings) as (keyof Seller)[]).filter(
      (field) => !isDeepStrictEqual(before[field], settings[field]),
    );
    if (changed.length === 0) return;
    await writeSeller(tx, settings);
    await recordAudit(tx, ctx, "seller.updated", settings.name ?? before.name, { fields: changed.join(", ") });
  });
}
