import { and, eq, or, type SQL, sql } from "drizzle-orm";
import { quoteRevisions, quotes } from "@/db/schema/quotes";
import type { Actor } from "../context";

/** Anybody can sign up with any address, so a quote started for one waits until its owner has verified it. */
export function ownedBy(actor: Actor): SQL | undefined {
  return or(eq(quotes.customerId, actor.id), actor.emailVerified ? eq(quotes.startedForEmail, actor.email) : undefined);
}

/** Joins a quote to its latest revision. */
export const LATEST_REVISION = and(eq(quoteRevisions.quoteId, quotes.id), eq(quoteRevisions.revision, quotes.revision));

/** Waiting for sales, or for an answer that can still be given. */
export function openOn(today: string): SQL {
  return sql`(${quotes.status} in ('requested', 'changesRequested')
    or ${quotes.status} = 'issued' and ${quotes.validUntil} >= ${today}::date)`;
}
