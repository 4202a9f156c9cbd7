import { eq } from "drizzle-orm";
import type { z } from "zod";
import type { Queryable } from "@/db/client";
import { quotes } from "@/db/schema/quotes";
import type { Catalog } from "@/lib/catalog/model";
import { dayIn } from "@/lib/i18n/dates";
import { taxIdSchema } from "@/lib/input/tax-id";
import { type Comparison, compareWithOriginal } from "@/lib/quote/comparison";
import type { CustomerParty } from "@/lib/quote/document";
import { type Item, itemName, itemOf, priceItem, sourceOf } from "@/lib/quote/item";
import { buildPartSheet, partOf } from "@/lib/quote/part";
import { type Draft, draftAfter, startingTerms } from "@/lib/quote/proposal";
import { withNut } from "@/lib/quote/recheck";
import { buildSheet } from "@/lib/sheet/build";
import { keptChoiceOf } from "@/lib/sheet/kept-unit";
import { readCatalog, readPriceList } from "../catalog/published";
import { usualTermsOf } from "../customers/records";
import type { StaffContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { readSeller } from "../seller/settings";
import { readEditor } from "./draft";
import { findQuote, type Quote, quoteInput, type QuoteInput, readDocument } from "./find";
import { requireCustomer } from "./move";
import { type OpenedQuote, openingInput, openQuote } from "./open";
import { presentAddress } from "./recipients";
import { printableItem, unpricedLine } from "./requested-lines";
import { type Addressee, addresseeInput, readAddressee, sellersOpening } from "./start";

/** With `contactId`, the copy is for another customer. */
export const duplicateInput = quoteInput.extend({
  contactId: addresseeInput.shape.contactId,
  idempotencyKey: openingInput.shape.idempotencyKey,
});

/** Checked again by today's method and catalog. What the catalog has lost stays as it was, and shows as retired. */
function asOfToday(catalog: Catalog, item: Item): Item {
  if (item.part) return { part: buildPartSheet(catalog, partOf(item.part)) ?? item.part };
  return { sheet: buildSheet(catalog, withNut(keptChoiceOf(item.sheet), item.sheet.nut.code)) ?? item.sheet };
}

async function sameAddressee(db: Queryable, quote: Quote, party: CustomerParty): Promise<Addressee> {
  const { customerId, recordId, contactId } = quote;
  const { email, ...printed } = { ...party, email: await presentAddress(db, quote) };
  const contact = { ...printed, taxId: taxIdSchema.safeParse(printed.taxId).data ?? "" };
  return { contact, email, recordId, customerId, file: () => Promise.resolve({ recordId, contactId }) };
}

/**
 * A new quote with the lines of another's latest revision, and a draft at today's prices. For the same customer it
 * keeps the terms and discounts; for another, it takes theirs.
 */
export function duplicateQuote(ctx: StaffContext, input: z.output<typeof duplicateInput>): Promise<OpenedQuote> {
  const { db } = ctx;
  return openQuote(ctx, input.idempotencyKey, async () => {
    await limitRate(ctx, "request");
    const quote = await findQuote(ctx, input.id);
    const isSame = !input.contactId;
    if (isSame) requireCustomer(quote, ctx.locale);
    const [original, catalog, prices, seller] = await Promise.all([
      readDocument(ctx, quote),
      readCatalog(ctx),
      readPriceList(db),
      readSeller(db),
    ]);
    const addressee = await (isSame ? sameAddressee(db, quote, original.customer) : readAddressee(ctx, input));
    const starting = startingTerms(seller, await usualTermsOf(db, addressee.recordId), dayIn(seller.timeZone, ctx.now));
    const before = draftAfter(original, starting);

    const today = await Promise.all(
      original.lines.map(async (line) => {
        const item = await printableItem(ctx, asOfToday(catalog, itemOf(line)));
        // A line's name is the first customer's own word.
        const name = isSame ? line.name : itemName(item, original.locale);
        return { line: { ...line, name }, item, listed: priceItem(prices, item) };
      }),
    );
    const draft: Draft = {
      ...before,
      ...(!isSame && { ...starting, ncm: before.ncm, taxLines: before.taxLines }),
      lines: today.map(({ line: { name, quantity, discountPercent, ncm, taxRates, alternativeTo }, item, listed }) => ({
        ...{ name, ...sourceOf(item), quantity, ncm, taxRates, alternativeTo, requestedNutCode: null },
        discountPercent: isSame ? discountPercent : 0,
        leadTimeDays: listed?.leadTimeDays ?? null,
      })),
      unitPricesCents: today.map(({ listed }) => listed?.unitPriceCents ?? null),
      customer: addressee.contact,
    };
    const lines = today.map(({ line: { name, quantity, alternativeTo }, item }) => ({
      ...unpricedLine({ name, quantity, ...item }),
      alternativeTo,
    }));
    const { locale, units } = original;
    return sellersOpening(ctx, addressee, { lines, locale, units, draft, originalId: quote.id });
  });
}

/** How a duplicate's draft differs from the quote that it came from. Null for any other quote, and once it is issued. */
export async function readComparison(
  ctx: StaffContext,
  input: QuoteInput,
): Promise<(Comparison & { id: string; number: string }) | null> {
  const { originalId, revision } = await findQuote(ctx, input.id);
  const [original] =
    originalId && revision === 0 ? await ctx.db.select().from(quotes).where(eq(quotes.id, originalId)) : [];
  if (!original) return null;
  const [document, editor] = await Promise.all([readDocument(ctx, original), readEditor(ctx, input)]);
  return { id: original.id, number: original.number, ...compareWithOriginal(document, editor) };
}
