import { and, eq } from "drizzle-orm";
import type { z } from "zod";
import { quoteEvents } from "@/db/schema/quotes";
import { textUpTo } from "@/lib/input";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { MAX_MESSAGE_LENGTH, MAX_MESSAGES } from "@/lib/quote/limits";
import { recordAudit } from "../audit/record";
import type { StaffContext, UserContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { Refusal } from "../request/refusal";
import { lockQuote, quoteInput } from "./find";
import { mailMessage } from "./mail";
import { requireCustomer } from "./move";
import { recordEvent } from "./timeline";

export const writeInput = quoteInput.extend({ text: textUpTo(MAX_MESSAGE_LENGTH).min(1) });
type WriteInput = z.output<typeof writeInput>;

async function write(ctx: UserContext, kind: "message" | "note", { id, text }: WriteInput): Promise<void> {
  await limitRate(ctx, "message");
  await ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, id);
    requireCustomer(quote, ctx.locale);
    const written = await tx.$count(quoteEvents, and(eq(quoteEvents.quoteId, quote.id), eq(quoteEvents.kind, kind)));
    if (written >= MAX_MESSAGES) {
      throw new Refusal("tooLarge", quoteFaultTexts[ctx.locale].tooManyMessages(MAX_MESSAGES));
    }
    const side = kind === "note" ? "seller" : quote.side;
    await recordEvent(tx, ctx, quote, { kind, side, text });
    if (side === "seller") await recordAudit(tx, ctx, kind === "note" ? "quote.noted" : "quote.messaged", quote.number);
    if (kind === "message") await mailMessage(tx, quote, ctx.actor.name, text);
  });
}

/** From either side to the other, who gets it by mail too. */
export function sendMessage(ctx: UserContext, input: WriteInput): Promise<void> {
  return write(ctx, "message", input);
}

/** For staff only, and never mailed. */
export function addNote(ctx: StaffContext, input: WriteInput): Promise<void> {
  return write(ctx, "note", input);
}
