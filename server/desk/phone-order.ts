import { z } from "zod";
import { dayIn } from "@/lib/i18n/dates";
import { type Draft, draftSchema, type StartingTerms, startingTerms } from "@/lib/quote/proposal";
import { usualTermsOf } from "../customers/records";
import { findQuote, sellersToday } from "../quotes/find";
import { issueDraft } from "../quotes/issue";
import { checkLines, draftLineOf, refusePastDay } from "../quotes/next-revision";
import { type OpenedQuote, openingInput, openQuote } from "../quotes/open";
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

/** A repeated call finds the quote issued, finishes what the first one began, or loses the race to it. */
async function issueOnce(ctx: StaffContext, id: string): Promise<void> {
  const isIssued = async (): Promise<boolean> => (await findQuote(ctx, id)).revision > 0;
  const saved = !(await isIssued()) && (await storedDraft(ctx.db, id));
  try {
    if (saved) await issueDraft(ctx, { id, stamp: saved.stamp, confirmFailing: false, strict: true });
  } catch (error) {
    if (!(error instanceof Refusal && (await isIssued()))) throw error;
  }
}

/** Starts, prices and issues a quote. All is checked first, so that a mistake uses up no number. */
export async function takePhoneOrder(ctx: StaffContext, input: z.output<typeof phoneOrderInput>): Promise<OpenedQuote> {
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
  if (issue) await issueOnce(ctx, opened.id);
  return opened;
}
