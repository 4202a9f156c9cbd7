import { z } from "zod";
import { dayIn } from "@/lib/i18n/dates";
import { type Draft, draftSchema, type StartingTerms, startingTerms } from "@/lib/quote/proposal";
import { usualTermsOf } from "../customers/records";
import { findQuote, sellersToday } from "../quotes/find";
import { issueDraft } from "../quotes/issue";
import { checkLines, draftLineOf, refusePastDay } from "../quotes/next-revision";
import { type OpenedQuote, openingInput, openQuote } from "../quotes/open";
import { previewDraft } from "../quotes/preview";
import { unpricedLine } from "../quotes/requested-lines";
import { addresseeInput, readAddressee, sellersOpening } from "../quotes/start";
import { completed, storedDraft } from "../quotes/stored-draft";
import type { StaffContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { Refusal } from "../request/refusal";
import { readSeller } from "../seller/settings";

export const termsInput = z.object({ recordId: z.uuid().nullish() });

/** Terms that are left out are the customer's usual ones, or the seller's. */
export const phoneOrderInput = draftSchema
  .omit({ customer: true })
  .partial()
  .required({ lines: true, unitPricesCents: true })
  .extend({
    ...addresseeInput.shape,
    ...openingInput.pick({ units: true, idempotencyKey: true }).shape,
    /** False leaves it as a draft, for the editor. */
    issue: z.boolean().default(true),
  });

export async function readStartingTerms(
  { db, now }: StaffContext,
  { recordId }: z.output<typeof termsInput>,
): Promise<StartingTerms> {
  const seller = await readSeller(db);
  return startingTerms(seller, await usualTermsOf(db, recordId ?? null), dayIn(seller.timeZone, now));
}

/**
 * A repeated call finds the quote issued, finishes what the first one began, or loses the race to it. Gives the
 * characters that its PDF could not print, and then issues nothing.
 */
async function issueOnce(ctx: StaffContext, id: string): Promise<string> {
  const isIssued = async (): Promise<boolean> => (await findQuote(ctx, id)).revision > 0;
  if ((await isIssued()) || !(await storedDraft(ctx.db, id))) return "";
  try {
    const { stamp, unprintable } = await previewDraft(ctx, { id });
    if (!unprintable) await issueDraft(ctx, { id, stamp, confirmFailing: false, strict: true });
    return unprintable;
  } catch (error) {
    if (error instanceof Refusal && (await isIssued())) return "";
    throw error;
  }
}

/**
 * Starts, prices and issues a quote. All is checked first, so that a mistake uses up no number. One whose PDF could not
 * print some characters names them, and stays a draft for sales to look at.
 */
export async function takePhoneOrder(
  ctx: StaffContext,
  input: z.output<typeof phoneOrderInput>,
): Promise<OpenedQuote & { unprintable?: string }> {
  const { contactId, contact, email, units, idempotencyKey, issue, ...given } = input;
  const opened = await openQuote(ctx, idempotencyKey, async () => {
    await limitRate(ctx, "request");
    const addressee = await readAddressee(ctx, input);
    const terms = await readStartingTerms(ctx, addressee);
    const typed: Draft = { ...terms, freeLines: [], locale: ctx.locale, ...given, customer: addressee.contact };
    const checked = await checkLines(ctx, { latest: { lines: [] } }, typed);
    const draft = { ...typed, lines: checked.map(draftLineOf) };
    if (issue) {
      const { validUntil } = completed(draft, ctx.locale);
      refusePastDay("validUntil", validUntil, await sellersToday(ctx.db, ctx.now), ctx.locale);
    }
    const lines = checked.map((line) => ({ ...unpricedLine(line), alternativeTo: line.alternativeTo }));
    return sellersOpening(ctx, addressee, { lines, locale: draft.locale, units, draft });
  });
  const unprintable = issue && (await issueOnce(ctx, opened.id));
  if (unprintable) return { ...opened, unprintable };
  return opened;
}
