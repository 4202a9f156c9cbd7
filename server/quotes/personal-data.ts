import { and, eq, inArray, sql } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/client";
import { quoteDrafts, quoteEvents, quoteRevisions, quotes } from "@/db/schema/quotes";
import type { QuoteDocument } from "@/lib/quote/document";
import type { StoredStatus } from "@/lib/quote/status";
import type { Actor } from "../request/context";
import { ownedBy } from "./scope";
import { readTimeline, type TimelineEvent } from "./timeline";

interface ExportedQuote {
  number: string;
  status: StoredStatus;
  documents: QuoteDocument[];
  timeline: TimelineEvent[];
}

/** Everything that the customer can see of their quotes. */
export async function exportQuotes(db: Queryable, actor: Actor): Promise<ExportedQuote[]> {
  const exported: ExportedQuote[] = [];
  for (const { id, number, status } of await db.select().from(quotes).where(ownedBy(actor)).orderBy(quotes.number)) {
    const revisions = await db
      .select({ document: quoteRevisions.document })
      .from(quoteRevisions)
      .where(eq(quoteRevisions.quoteId, id))
      .orderBy(quoteRevisions.revision);
    const documents = revisions.map(({ document }) => document);
    exported.push({ number, status, documents, timeline: await readTimeline(db, id, "customer") });
  }
  return exported;
}

/**
 * Before an account is deleted. Quotes never issued go with it. Issued revisions stay as printed, as the seller's
 * commercial records, but lose the request, all messages and notes, and their owner; open ones are withdrawn.
 */
export async function detachQuotes(tx: Transaction, actor: Actor): Promise<void> {
  const owned = ownedBy(actor);
  await tx.select({ id: quotes.id }).from(quotes).where(owned).for("update");
  await tx.delete(quotes).where(and(owned, eq(quotes.revision, 0)));

  const kept = tx.select({ id: quotes.id }).from(quotes).where(owned);
  await tx.delete(quoteRevisions).where(and(inArray(quoteRevisions.quoteId, kept), eq(quoteRevisions.revision, 0)));
  await tx.delete(quoteDrafts).where(inArray(quoteDrafts.quoteId, kept));
  const theirEvents = inArray(quoteEvents.quoteId, kept);
  await tx.delete(quoteEvents).where(and(theirEvents, inArray(quoteEvents.kind, ["message", "note"])));
  await tx.update(quoteEvents).set({ text: "" }).where(theirEvents);
  await tx
    .update(quotes)
    .set({ status: "withdrawn" })
    .where(and(owned, inArray(quotes.status, ["issued", "changesRequested"])));
  await tx
    .update(quotes)
    .set({
      customerId: null,
      startedForEmail: null,
      searchWords: sql`array_to_tsvector(string_to_array(${quotes.number}, '-'))`,
    })
    .where(owned);
}
