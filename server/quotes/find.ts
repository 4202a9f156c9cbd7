import { and, eq } from "drizzle-orm";
import { z } from "zod";
import type { Queryable, Transaction } from "@/db/client";
import { quoteRevisions, quotes } from "@/db/schema/quotes";
import { isStaff } from "@/lib/accounts/roles";
import type { Locale } from "@/lib/i18n";
import { dayIn } from "@/lib/i18n/dates";
import { numberIn } from "@/lib/input";
import type { QuoteDocument } from "@/lib/quote/document";
import { type Side, type Status, statusOn } from "@/lib/quote/status";
import type { UserContext } from "../request/context";
import { knownId, notFound } from "../request/refusal";
import { readBrand } from "../seller/brand";
import { ownedBy } from "./scope";

export const quoteInput = z.object({ id: z.string().max(100) });
export type QuoteInput = z.output<typeof quoteInput>;

export const revisionSchema = numberIn({ min: 0, max: 100_000, integer: true });

/** Without `revision`, the latest. */
export const revisionInput = quoteInput.extend({ revision: revisionSchema.optional() });
export type RevisionInput = z.output<typeof revisionInput>;

export type QuoteRow = typeof quotes.$inferSelect;

/** A quote as it stands today for the one who asks. */
export interface Quote extends Omit<QuoteRow, "status"> {
  status: Status;
  /** Staff are the customer of a quote that they requested themselves. */
  side: Side;
}

export async function sellersToday(db: Queryable, now: Date): Promise<string> {
  return dayIn((await readBrand(db)).timeZone, now);
}

async function load(db: Queryable, { actor, now, locale }: UserContext, id: string, lock: boolean): Promise<Quote> {
  const query = db
    .select({ row: quotes, isOwner: ownedBy(actor).mapWith(Boolean) })
    .from(quotes)
    .where(eq(quotes.id, knownId(id, locale)));
  const [found] = await (lock ? query.for("update") : query);
  if (!found || !(found.isOwner || isStaff(actor.role))) throw notFound(locale);
  const status = statusOn(await sellersToday(db, now), found.row);
  return { ...found.row, status, side: found.isOwner ? "customer" : "seller" };
}

/** Staff find every quote. Another customer's is "not found". */
export function findQuote(ctx: UserContext, id: string): Promise<Quote> {
  return load(ctx.db, ctx, id, false);
}

/** Every change of a quote starts here, so changes happen one after another. */
export function lockQuote(tx: Transaction, ctx: UserContext, id: string): Promise<Quote> {
  return load(tx, ctx, id, true);
}

/** False once the customer's data is deleted. */
export function hasCustomer(quote: Pick<Quote, "customerId" | "startedForEmail" | "recordId">): boolean {
  return quote.customerId !== null || quote.startedForEmail !== null || quote.recordId !== null;
}

export async function readDocument(
  { db, locale }: { db: Queryable; locale: Locale },
  quote: Pick<Quote, "id" | "revision">,
  revision = quote.revision,
): Promise<QuoteDocument> {
  const [row] = await db
    .select({ document: quoteRevisions.document })
    .from(quoteRevisions)
    .where(and(eq(quoteRevisions.quoteId, quote.id), eq(quoteRevisions.revision, revision)));
  if (!row) throw notFound(locale);
  return row.document;
}
