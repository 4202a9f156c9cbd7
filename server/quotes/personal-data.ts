import { and, eq, inArray, isNotNull, type SQL, sql } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/client";
import { webhookDeliveries } from "@/db/schema/integrations";
import { quoteAttachments, quoteDrafts, quoteEvents, quoteRevisions, quotes } from "@/db/schema/quotes";
import type { QuoteDocument } from "@/lib/quote/document";
import { STORED_STATUSES, statusAfter } from "@/lib/quote/status";
import type { QuoteRow } from "./find";
import { readTimeline, type TimelineEvent } from "./timeline";

export interface ExportedQuote extends Pick<QuoteRow, "number" | "status" | "purchaseOrder" | "chosenLines"> {
  documents: QuoteDocument[];
  timeline: TimelineEvent[];
  /** Only the customer's own files come with their content: the seller's are on the quote's page. */
  attachments: { name: string; side: string; sizeBytes: number; contentBase64: string | null }[];
}

/** Past this, files are listed without their content, so that an export fits in memory. */
const MOST_EXPORTED_BYTES = 100 * 2 ** 20;

/** Everything that the customer can see of these quotes. */
export async function exportQuotesWhere(db: Queryable, where: SQL): Promise<ExportedQuote[]> {
  const exported: ExportedQuote[] = [];
  let bytesLeft = MOST_EXPORTED_BYTES;
  for (const quote of await db.select().from(quotes).where(where).orderBy(quotes.number)) {
    const { id, number, status, purchaseOrder, chosenLines } = quote;
    const revisions = await db
      .select({ document: quoteRevisions.document })
      .from(quoteRevisions)
      .where(eq(quoteRevisions.quoteId, id))
      .orderBy(quoteRevisions.revision);
    const documents = revisions.map(({ document }) => document);
    const files = await db.select().from(quoteAttachments).where(eq(quoteAttachments.quoteId, id));
    const attachments = files.map(({ name, side, sizeBytes, content }) => {
      const isWhole = side === "customer" && (bytesLeft -= sizeBytes) >= 0;
      return { name, side, sizeBytes, contentBase64: isWhole ? content.toString("base64") : null };
    });
    const timeline = await readTimeline(db, id, "customer");
    exported.push({ number, status, purchaseOrder, chosenLines, documents, timeline, attachments });
  }
  return exported;
}

/**
 * Before a customer's data is deleted. Quotes never issued go with it. Issued revisions stay as printed, with their
 * purchase orders, as the seller's commercial records. They lose the request, all messages, notes and files, the
 * approval link and their owner; open ones are withdrawn.
 */
export async function detachQuotes(tx: Transaction, theirs: SQL): Promise<void> {
  await tx.select({ id: quotes.id }).from(quotes).where(theirs).for("update");
  await tx.delete(quotes).where(and(theirs, eq(quotes.revision, 0)));

  const kept = tx.select({ id: quotes.id }).from(quotes).where(theirs);
  await tx.delete(quoteRevisions).where(and(inArray(quoteRevisions.quoteId, kept), eq(quoteRevisions.revision, 0)));
  await tx.delete(quoteDrafts).where(inArray(quoteDrafts.quoteId, kept));
  await tx.delete(quoteAttachments).where(inArray(quoteAttachments.quoteId, kept));
  await tx.delete(webhookDeliveries).where(inArray(webhookDeliveries.quoteId, kept));
  const theirEvents = inArray(quoteEvents.quoteId, kept);
  await tx.delete(quoteEvents).where(and(theirEvents, inArray(quoteEvents.kind, ["message", "note", "attach"])));
  await tx.update(quoteEvents).set({ text: "" }).where(theirEvents);
  await tx
    .update(quoteEvents)
    .set({ signedBy: "" })
    .where(and(theirEvents, isNotNull(quoteEvents.signedBy)));
  for (const from of STORED_STATUSES) {
    const status = statusAfter(from, "withdraw");
    if (status)
      await tx
        .update(quotes)
        .set({ status })
        .where(and(theirs, eq(quotes.status, from)));
  }
  await tx
    .update(quotes)
    .set({
      ...{ customerId: null, startedForEmail: null, recordId: null, contactId: null },
      ...{ approvalToken: null, followUpOn: null, unread: false },
      searchWords: sql`array_to_tsvector(string_to_array(${quotes.number}, '-'))`,
    })
    .where(theirs);
}
