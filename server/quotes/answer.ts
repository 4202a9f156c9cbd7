import type { z } from "zod";
import { textUpTo } from "@/lib/input";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { MAX_MESSAGE_LENGTH } from "@/lib/quote/limits";
import type { Answer } from "@/lib/quote/status";
import type { UserContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { notFound, Refusal } from "../request/refusal";
import { lockQuote, quoteInput, revisionSchema } from "./find";
import { mailAnswered } from "./mail";
import { applyMove } from "./move";

/** `text` may give a purchase order's number. */
export const acceptInput = quoteInput.extend({
  revision: revisionSchema,
  text: textUpTo(MAX_MESSAGE_LENGTH).default(""),
});

/** `text` gives the reason, or the changes wanted. */
export const objectInput = acceptInput.extend({ text: textUpTo(MAX_MESSAGE_LENGTH).min(1) });

/** Only the customer answers, and only to the revision in force. */
export async function answerQuote(
  ctx: UserContext,
  answer: Answer,
  input: z.output<typeof acceptInput>,
): Promise<void> {
  const { id, revision, text } = input;
  await limitRate(ctx, "message");
  await ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, id);
    if (quote.side !== "customer") throw notFound(ctx.locale);
    if (quote.revision > 0 && revision !== quote.revision) {
      throw new Refusal("conflict", quoteFaultTexts[ctx.locale].oldRevision(quote.revision));
    }
    await applyMove(tx, ctx, quote, { kind: answer, side: "customer", text });
    await mailAnswered(tx, quote, answer, text);
  });
}
