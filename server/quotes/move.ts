import { eq } from "drizzle-orm";
import type { PgUpdateSetSource } from "drizzle-orm/pg-core";
import type { Transaction } from "@/db/client";
import { quotes } from "@/db/schema/quotes";
import type { Locale } from "@/lib/i18n";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { type Move, statusAfter, type StoredStatus } from "@/lib/quote/status";
import { quoteTexts } from "@/lib/quote/texts";
import { Refusal } from "../request/refusal";
import { hasCustomer, type Quote } from "./find";
import { type AuthorContext, type NewEvent, recordEvent } from "./timeline";

export function quoteChanged(locale: Locale): Refusal {
  return new Refusal("conflict", quoteFaultTexts[locale].changed);
}

export function requireCustomer(quote: Quote, locale: Locale): void {
  if (!hasCustomer(quote)) throw new Refusal("conflict", quoteFaultTexts[locale].noCustomer);
}

export function notInThisStatus({ status }: Quote, locale: Locale): Refusal {
  return new Refusal("conflict", quoteFaultTexts[locale].notAllowed(quoteTexts[locale].status[status].toLowerCase()));
}

/** Where the table of transitions takes the quote, or a refusal that says why it does not. */
export function requireMove(quote: Quote, move: Move, locale: Locale): StoredStatus {
  requireCustomer(quote, locale);
  const next = statusAfter(quote.status, move);
  if (next) return next;
  throw quote.status === "expired"
    ? new Refusal("conflict", quoteFaultTexts[locale].expired)
    : notInThisStatus(quote, locale);
}

/** Moves a locked quote, with any columns that change along, and puts the move on its timeline. */
export async function applyMove(
  tx: Transaction,
  ctx: AuthorContext,
  quote: Quote,
  event: NewEvent<Move>,
  changes: PgUpdateSetSource<typeof quotes> = {},
): Promise<void> {
  const status = requireMove(quote, event.kind, ctx.locale);
  const isClosed = !statusAfter(status, "withdraw");
  await tx
    .update(quotes)
    .set({ lossCause: null, ...(isClosed && { followUpOn: null }), ...changes, status, statusSince: ctx.now })
    .where(eq(quotes.id, quote.id));
  await recordEvent(tx, ctx, quote, event);
}
