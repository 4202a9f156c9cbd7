import type { z } from "zod";
import { isStaff } from "@/lib/accounts/roles";
import { textUpTo } from "@/lib/input";
import { MAX_MESSAGE_LENGTH } from "@/lib/quote/limits";
import { recordAudit } from "../audit/record";
import type { UserContext } from "../request/context";
import { lockQuote, quoteInput, revisionSchema } from "./find";
import { mailWithdrawn } from "./mail";
import { applyMove, quoteChanged } from "./move";

export const withdrawInput = quoteInput.extend({
  expectedRevision: revisionSchema.optional(),
  text: textUpTo(MAX_MESSAGE_LENGTH).default(""),
});

/** Sales withdraws any open quote. A customer withdraws a request; once it is priced they decline instead. */
export async function withdrawQuote(ctx: UserContext, input: z.output<typeof withdrawInput>): Promise<void> {
  const { actor, locale } = ctx;
  const staff = isStaff(actor.role);
  await ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, input.id);
    const expectedRevision = staff ? (input.expectedRevision ?? quote.revision) : 0;
    if (quote.revision !== expectedRevision) throw quoteChanged(locale);
    await applyMove(tx, ctx, quote, { kind: "withdraw", side: quote.side, text: input.text });
    if (staff) await recordAudit(tx, ctx, "quote.withdrawn", quote.number);
    const customerNeverHeard = quote.openedBy === "seller" && quote.revision === 0 && quote.side === "seller";
    if (!customerNeverHeard) await mailWithdrawn(tx, quote, actor.name, input.text);
  });
}
