import { and, eq, ne } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { quoteEvents } from "@/db/schema/quotes";
import type { EventKind } from "@/lib/quote/status";
import type { UserContext } from "../request/context";

export type Side = "customer" | "seller";

export interface TimelineEvent {
  kind: EventKind;
  side: Side;
  /** Null once the author's account is deleted. */
  authorName: string | null;
  revision: number;
  text: string;
  at: string;
}

/** The only reader of a quote's events, and so the one place that keeps internal notes from the customer. */
export async function readTimeline(db: Queryable, quoteId: string, reader: Side): Promise<TimelineEvent[]> {
  const { id, kind, side, revision, text, createdAt } = quoteEvents;
  const events = await db
    .select({ kind, side, authorName: users.name, revision, text, createdAt })
    .from(quoteEvents)
    .leftJoin(users, eq(users.id, quoteEvents.authorId))
    .where(and(eq(quoteEvents.quoteId, quoteId), reader === "seller" ? undefined : ne(kind, "note")))
    .orderBy(id);
  return events.map(({ createdAt: at, ...event }) => ({ ...event, at: at.toISOString() }));
}

export async function recordEvent(
  tx: Transaction,
  { actor, now }: UserContext,
  quote: { id: string; revision: number },
  event: Pick<TimelineEvent, "kind" | "side" | "text">,
): Promise<void> {
  await tx
    .insert(quoteEvents)
    .values({ ...event, quoteId: quote.id, revision: quote.revision, authorId: actor.id, createdAt: now });
}
