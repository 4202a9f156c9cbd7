import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { quotes } from "@/db/schema/quotes";
import { type Need, NEEDS } from "@/lib/quote/status";
import { lockQuote, quoteInput, type QuoteInput, sellersToday } from "../quotes/find";
import { type InboxQuote, inboxRows } from "../quotes/list";
import { requireCustomer } from "../quotes/move";
import { refusePastDay } from "../quotes/next-revision";
import { inCareOf } from "../quotes/scope";
import type { StaffContext } from "../request/context";
import { knownId } from "../request/refusal";

const SHOWN = 8;

export const followUpInput = quoteInput.extend({ on: z.iso.date().nullable() });

/** The head of each list of what needs this person. The inbox has the rest, under the same `need`. */
export function readToday(ctx: StaffContext): Promise<{ need: Need; rows: InboxQuote[]; hasMore: boolean }[]> {
  return Promise.all(
    NEEDS.map(async (need) => {
      const rows = await inboxRows(ctx, { search: "", order: "oldest", need }, { limit: SHOWN + 1, offset: 0 });
      return { need, rows: rows.slice(0, SHOWN), hasMore: rows.length > SHOWN };
    }),
  );
}

/** A colleague who only looks at somebody else's quote leaves it unread for them. */
export async function markRead({ db, actor, locale }: StaffContext, { id }: QuoteInput): Promise<void> {
  await db
    .update(quotes)
    .set({ unread: false })
    .where(and(eq(quotes.id, knownId(id, locale)), eq(quotes.unread, true), inCareOf(actor)));
}

/** The day on which to get back to the customer; null once that is done. Closing a quote clears it. */
export async function setFollowUp(ctx: StaffContext, { id, on }: z.output<typeof followUpInput>): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, id);
    requireCustomer(quote, ctx.locale);
    if (on !== null) refusePastDay("on", on, await sellersToday(tx, ctx.now), ctx.locale);
    await tx.update(quotes).set({ followUpOn: on }).where(eq(quotes.id, quote.id));
  });
}
