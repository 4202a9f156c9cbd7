import type { QuoteDocument } from "@/lib/quote/document";
import { type LineRecheck, recheckLine } from "@/lib/quote/recheck";
import { type Move, MOVES, type Status, statusAfter } from "@/lib/quote/status";
import { readCatalog } from "../catalog/published";
import type { StaffContext, UserContext } from "../request/context";
import { findQuote, hasCustomer, type Quote, readDocument, type RevisionInput } from "./find";
import { storedDraft } from "./stored-draft";
import { readTimeline, type Side, type TimelineEvent } from "./timeline";

export interface QuoteView extends Pick<Quote, "id" | "number" | "revision" | "totalCents" | "validUntil" | "side"> {
  status: Status;
  /** False once the customer has deleted their account, and with it the request. */
  hasCustomer: boolean;
  /** What the table of transitions allows now, to either side. */
  moves: Move[];
  /** The revision asked for; by default the latest. */
  document: QuoteDocument;
  /** One for each of the document's lines. */
  standings: LineRecheck[];
  timeline: TimelineEvent[];
}

interface DeskView extends QuoteView {
  assigneeId: string | null;
  hasDraft: boolean;
}

async function viewOf(ctx: UserContext, quote: Quote, shown: number | undefined, reader: Side): Promise<QuoteView> {
  const { id, number, status, revision, totalCents, validUntil, side } = quote;
  const [document, catalog, timeline] = await Promise.all([
    readDocument(ctx, quote, shown),
    readCatalog(ctx),
    readTimeline(ctx.db, id, reader),
  ]);
  return {
    id,
    number,
    status,
    revision,
    totalCents,
    validUntil,
    side,
    hasCustomer: hasCustomer(quote),
    moves: MOVES.filter((move) => hasCustomer(quote) && statusAfter(status, move)),
    document,
    standings: document.lines.map(({ sheet }) => recheckLine(catalog, sheet)),
    timeline,
  };
}

/** What the customer sees, whoever asks: a program that passes this on cannot leak a note. */
export async function getQuote(ctx: UserContext, { id, revision }: RevisionInput): Promise<QuoteView> {
  return viewOf(ctx, await findQuote(ctx, id), revision, "customer");
}

export async function getDeskQuote(ctx: StaffContext, { id, revision }: RevisionInput): Promise<DeskView> {
  const quote = await findQuote(ctx, id);
  const [view, draft] = await Promise.all([viewOf(ctx, quote, revision, "seller"), storedDraft(ctx.db, quote.id)]);
  return { ...view, assigneeId: quote.assigneeId, hasDraft: draft !== undefined };
}
