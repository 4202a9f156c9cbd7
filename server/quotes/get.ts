import { totalsWith } from "@/lib/quote/alternatives";
import { isPriced, type QuoteDocument } from "@/lib/quote/document";
import { type LineRecheck, recheckItem } from "@/lib/quote/recheck";
import { type Move, MOVES, type Side, statusAfter } from "@/lib/quote/status";
import type { Totals } from "@/lib/quote/totals";
import { mapPaced } from "../catalog/pace";
import { readCatalog } from "../catalog/published";
import type { Context, StaffContext, UserContext } from "../request/context";
import { approvalUrl } from "./approval-link";
import { type Attachment, listAttachments } from "./attachments";
import { findQuote, hasCustomer, type Quote, readDocument, type RevisionInput } from "./find";
import { canBeReaddressed } from "./readdress";
import { customerRecipients } from "./recipients";
import { storedDraft } from "./stored-draft";
import { readTimeline, type TimelineEvent } from "./timeline";

type Shown = "number" | "status" | "revision" | "totalCents" | "validUntil" | "purchaseOrder" | "chosenLines";

/** A document, and where its quote stands. */
export interface ProposalView extends Pick<Quote, Shown> {
  /** What the table of transitions allows now, to either side. */
  moves: Move[];
  /** The revision asked for; by default the latest. */
  document: QuoteDocument;
  /** One for each of the document's lines. */
  standings: LineRecheck[];
  /** Where this revision was accepted with alternatives, and so at another total than its own. */
  acceptedTotals: Totals | null;
}

export interface QuoteView extends ProposalView, Pick<Quote, "id" | "side"> {
  /** False once the customer's data is deleted, and with it the request. */
  hasCustomer: boolean;
  timeline: TimelineEvent[];
  attachments: Attachment[];
  approvalUrl: string | null;
}

export interface DeskView extends QuoteView, Pick<Quote, "assigneeId" | "recordId" | "followUpOn" | "lossCause"> {
  hasDraft: boolean;
  /** Where the customer's mail goes. Null if they have no address that takes it. */
  customerAddress: string | null;
  canBeReaddressed: boolean;
}

export async function proposalOf(ctx: Context, quote: Quote, shown?: number): Promise<ProposalView> {
  const { number, status, revision, totalCents, validUntil, purchaseOrder, chosenLines } = quote;
  const [document, catalog] = await Promise.all([readDocument(ctx, quote, shown), readCatalog(ctx)]);
  const tookAlternatives = chosenLines.length > 0 && document.revision === revision;
  return {
    number,
    status,
    revision,
    totalCents,
    validUntil,
    purchaseOrder,
    chosenLines,
    moves: MOVES.filter((move) => hasCustomer(quote) && statusAfter(status, move)),
    document,
    standings: await mapPaced(document.lines, (line) => recheckItem(catalog, line)),
    acceptedTotals: tookAlternatives && isPriced(document) ? totalsWith(document, chosenLines) : null,
  };
}

async function viewOf(ctx: UserContext, quote: Quote, shown: number | undefined, reader: Side): Promise<QuoteView> {
  const { id, side, approvalToken } = quote;
  const [proposal, timeline, attachments] = await Promise.all([
    proposalOf(ctx, quote, shown),
    readTimeline(ctx.db, id, reader),
    listAttachments(ctx.db, id),
  ]);
  return {
    id,
    ...proposal,
    side,
    hasCustomer: hasCustomer(quote),
    timeline,
    attachments,
    // Whoever holds the link can accept.
    approvalUrl: approvalToken && !ctx.actor.apiKey?.readOnly ? approvalUrl(approvalToken) : null,
  };
}

/** What the customer sees, whoever asks: a program that passes this on cannot leak a note. */
export async function getQuote(ctx: UserContext, { id, revision }: RevisionInput): Promise<QuoteView> {
  return viewOf(ctx, await findQuote(ctx, id), revision, "customer");
}

export async function getDeskQuote(ctx: StaffContext, { id, revision }: RevisionInput): Promise<DeskView> {
  const quote = await findQuote(ctx, id);
  const { assigneeId, recordId, followUpOn, lossCause } = quote;
  const [view, draft, [recipient]] = await Promise.all([
    viewOf(ctx, quote, revision, "seller"),
    storedDraft(ctx.db, quote.id),
    customerRecipients(ctx.db, quote),
  ]);
  const customerAddress = recipient?.email ?? null;
  return {
    ...view,
    assigneeId,
    recordId,
    followUpOn,
    lossCause,
    customerAddress,
    hasDraft: draft !== undefined,
    canBeReaddressed: canBeReaddressed(quote),
  };
}
