import { eq, sql } from "drizzle-orm";
import type { Transaction } from "@/db/client";
import { isUniqueViolation } from "@/db/errors";
import { quoteCounters, quoteRevisions, quotes } from "@/db/schema/quotes";
import { dayIn } from "@/lib/i18n/dates";
import { textUpTo, unitsInput } from "@/lib/input";
import { DOCUMENT_FORMAT, type QuoteDocument } from "@/lib/quote/document";
import { MAX_MESSAGE_LENGTH } from "@/lib/quote/limits";
import type { UserContext } from "../request/context";
import { readSeller } from "../seller/settings";
import { uploadSchema } from "./attachments";
import type { QuoteRow } from "./find";
import { listedColumns } from "./listed-columns";
import { sellerParty } from "./parties";
import { requestedLinesInput } from "./requested-lines";

export const openingInput = requestedLinesInput.extend({
  message: textUpTo(MAX_MESSAGE_LENGTH).default(""),
  units: unitsInput,
  /** Such as the drawing of the ends. If it is refused, no quote is made. */
  attachment: uploadSchema.optional(),
  idempotencyKey: textUpTo(200).min(1).optional(),
});

export interface OpenedQuote {
  id: string;
  number: string;
}

export interface Opening {
  owner: Pick<QuoteRow, "customerId" | "startedForEmail" | "assigneeId" | "openedBy"> & { originalId?: string };
  /** Finds or makes the customer's record. It runs under the counter's lock, so two at once make one. */
  file: (tx: Transaction) => Promise<Pick<QuoteRow, "recordId" | "contactId">>;
  content: Pick<QuoteDocument, "customer" | "lines" | "message" | "locale" | "units">;
  /** What else belongs to the same transaction. */
  finish: (tx: Transaction, quote: QuoteRow, document: QuoteDocument) => Promise<void>;
}

/** Locks the year's counter until the transaction ends. */
async function nextNumber(tx: Transaction, year: number): Promise<string> {
  const [counter] = await tx
    .insert(quoteCounters)
    .values({ year, last: 1 })
    .onConflictDoUpdate({ target: quoteCounters.year, set: { last: sql`${quoteCounters.last} + 1` } })
    .returning();
  if (!counter) throw new Error("The counter was not returned.");
  return `${year}-${String(counter.last).padStart(6, "0")}`;
}

async function insertQuote(ctx: UserContext, idempotencyKey: string | null, opening: Opening): Promise<OpenedQuote> {
  const { db, now } = ctx;
  const seller = await readSeller(db);
  const date = dayIn(seller.timeZone, now);
  return db.transaction(async (tx) => {
    const number = await nextNumber(tx, Number(date.slice(0, 4)));
    const document: QuoteDocument = {
      format: DOCUMENT_FORMAT,
      kind: "request",
      number,
      revision: 0,
      date,
      seller: sellerParty(seller),
      salesperson: null,
      ...opening.content,
      freeLines: [],
      totals: null,
      terms: null,
    };
    const [quote] = await tx
      .insert(quotes)
      .values({
        number,
        idempotencyKey,
        ...opening.owner,
        ...(await opening.file(tx)),
        ...listedColumns(document),
        createdAt: now,
        statusSince: now,
      })
      .returning();
    if (!quote) throw new Error("The new quote was not returned.");
    await tx.insert(quoteRevisions).values({ quoteId: quote.id, revision: 0, document });
    await opening.finish(tx, quote, document);
    return { id: quote.id, number };
  });
}

/** Makes a quote, unless this author's key has made one already. `prepare` runs before the counter is locked. */
export async function openQuote(
  ctx: UserContext,
  authorsKey: string | undefined,
  prepare: () => Promise<Opening>,
): Promise<OpenedQuote> {
  if (authorsKey === undefined) return insertQuote(ctx, null, await prepare());
  const key = `${ctx.actor.id} ${authorsKey}`;
  const earlier = async (): Promise<OpenedQuote | undefined> =>
    (
      await ctx.db.select({ id: quotes.id, number: quotes.number }).from(quotes).where(eq(quotes.idempotencyKey, key))
    )[0];
  try {
    return (await earlier()) ?? (await insertQuote(ctx, key, await prepare()));
  } catch (error) {
    const winner = isUniqueViolation(error) && (await earlier());
    if (winner) return winner;
    throw error;
  }
}
