import { and, eq, ne } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { quoteEvents, quotes } from "@/db/schema/quotes";
import type { EventKind, Side } from "@/lib/quote/status";
import type { WebhookEvent } from "@/lib/webhooks/events";
import type { Actor, Context } from "../request/context";
import { announce } from "./announce";

const ANNOUNCED: Partial<Record<EventKind, WebhookEvent>> = {
  request: "quote.requested",
  issue: "quote.issued",
  requestChanges: "quote.changesRequested",
  accept: "quote.accepted",
  decline: "quote.declined",
  withdraw: "quote.withdrawn",
};

export interface TimelineEvent {
  kind: EventKind;
  /** An acceptance or a refusal from the seller's side is one that sales recorded. */
  side: Side;
  /** Null once the author's data is deleted. */
  authorName: string | null;
  /** Through the approval link, under a name that its author typed. */
  byLink: boolean;
  revision: number;
  text: string;
  at: string;
}

export type NewEvent<Kind = EventKind> = Pick<TimelineEvent, "side" | "text"> & { kind: Kind; signedBy?: string };

/** No actor stands for whoever holds the approval link. */
export type AuthorContext = Context & { actor?: Actor };

/** The only reader of a quote's events, and so the one place that keeps what staff wrote for staff from the customer. */
export async function readTimeline(db: Queryable, quoteId: string, reader: Side): Promise<TimelineEvent[]> {
  const { id, kind, side, signedBy, revision, text, createdAt } = quoteEvents;
  const events = await db
    .select({ kind, side, userName: users.name, signedBy, revision, text, createdAt })
    .from(quoteEvents)
    .leftJoin(users, eq(users.id, quoteEvents.authorId))
    .where(and(eq(quoteEvents.quoteId, quoteId), reader === "seller" ? undefined : ne(kind, "note")))
    .orderBy(id);
  return events.map(({ createdAt: at, userName, signedBy: signature, ...event }) => {
    const isSellersReason = event.kind === "decline" && event.side === "seller";
    return {
      ...event,
      text: isSellersReason && reader === "customer" ? "" : event.text,
      authorName: signature || userName,
      byLink: signature !== null,
      at: at.toISOString(),
    };
  });
}

/** Whatever the customer does after requesting is unread, until sales opens the quote or replies. */
export async function recordEvent(
  tx: Transaction,
  ctx: AuthorContext,
  quote: { id: string; revision: number },
  event: NewEvent,
): Promise<void> {
  await tx
    .insert(quoteEvents)
    .values({ ...event, quoteId: quote.id, revision: quote.revision, authorId: ctx.actor?.id, createdAt: ctx.now });
  const announced = ANNOUNCED[event.kind];
  if (announced) await announce(tx, ctx, quote.id, announced);
  if (["request", "start", "note"].includes(event.kind)) return;
  await tx
    .update(quotes)
    .set({ unread: event.side === "customer" })
    .where(eq(quotes.id, quote.id));
}
