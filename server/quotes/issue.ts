import { eq } from "drizzle-orm";
import { z } from "zod";
import { quoteDrafts, quoteRevisions } from "@/db/schema/quotes";
import { failsACheck } from "@/lib/quote/document";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { type Proposal, proposalSchema } from "@/lib/quote/proposal";
import { failsToday, recheckLine } from "@/lib/quote/recheck";
import { recordAudit } from "../audit/record";
import { readCatalog } from "../catalog/published";
import type { StaffContext } from "../request/context";
import { invalidField } from "../request/refusal";
import { lockQuote, quoteInput, revisionSchema } from "./find";
import { listedColumns } from "./listed-columns";
import { mailIssued } from "./mail";
import { applyMove, quoteChanged } from "./move";
import { type Basis, checkLines, nextRevision, readBasis } from "./next-revision";
import { printDocument } from "./pdf";
import { completed, storedDraft } from "./stored-draft";

const confirmFailing = z.boolean().default(false);

export const issueInput = proposalSchema
  .partial()
  .required({ unitPricesCents: true, validUntil: true })
  .extend({ ...quoteInput.shape, expectedRevision: revisionSchema.optional(), confirmFailing });

export const issueDraftInput = quoteInput.extend({ stamp: z.string().max(100), confirmFailing });

interface Issued {
  revision: number;
}

interface Consent {
  /** To lines that fail a check. */
  confirmed: boolean;
  /** That of the draft, where one is being issued. */
  stamp?: string;
}

/** Prints first and locks after, so it refuses if anything has happened to the quote in between. */
async function issue(
  ctx: StaffContext,
  basis: Basis,
  proposal: Proposal,
  { confirmed, stamp }: Consent,
): Promise<Issued> {
  const { db, actor, locale } = ctx;
  const document = await nextRevision(ctx, basis, proposal, "issued");
  const { revision, totals, terms } = document;
  const failing = document.lines.flatMap((line, index) => (failsACheck(line) ? index + 1 : [])).join(", ");
  if (failing && !confirmed) throw invalidField("confirmFailing", quoteFaultTexts[locale].failing(failing));
  const pdf = await printDocument(db, document);

  await db.transaction(async (tx) => {
    const found = await lockQuote(tx, ctx, basis.quote.id);
    if (found.revision !== basis.quote.revision || found.status !== basis.quote.status) throw quoteChanged(locale);
    if (stamp && stamp !== (await storedDraft(tx, found.id))?.stamp) throw quoteChanged(locale);
    const quote = { ...found, revision };
    const changes = { ...listedColumns(document), assigneeId: quote.assigneeId ?? actor.id };
    await applyMove(tx, ctx, quote, { kind: "issue", side: "seller", text: "" }, changes);
    await tx.insert(quoteRevisions).values({ quoteId: quote.id, revision, document, pdf });
    await tx.delete(quoteDrafts).where(eq(quoteDrafts.quoteId, quote.id));
    const { totalCents } = totals;
    const details = { revision, totalCents, ...(failing && { confirmedFailingLines: failing }) };
    await recordAudit(tx, ctx, "quote.issued", quote.number, details);
    await mailIssued(tx, quote, { totalCents, validUntil: terms.validUntil }, pdf);
  });
  return { revision };
}

/** What is left out stays as in the latest revision, or at first as in the request and the seller's defaults. */
export async function issueQuote(ctx: StaffContext, input: z.output<typeof issueInput>): Promise<Issued> {
  const { id, expectedRevision, confirmFailing: confirmed, ...given } = input;
  const basis = await readBasis(ctx, id, expectedRevision);
  return issue(ctx, basis, { ...basis.defaults, ...given }, { confirmed });
}

/** A new PDF must not say "passes" of a nut whose figures have since been corrected. */
async function refuseStalePasses(ctx: StaffContext, basis: Basis, proposal: Proposal): Promise<void> {
  const [catalog, lines] = await Promise.all([readCatalog(ctx), checkLines(ctx, basis, proposal)]);
  const stale = lines.flatMap(({ sheet }, index) => (failsToday(sheet, recheckLine(catalog, sheet)) ? index + 1 : []));
  if (stale.length > 0) throw invalidField("lines", quoteFaultTexts[ctx.locale].failingToday(stale.join(", ")));
}

/** Issues the saved draft, if it is still the one that was previewed. */
export async function issueDraft(ctx: StaffContext, input: z.output<typeof issueDraftInput>): Promise<Issued> {
  const basis = await readBasis(ctx, input.id);
  const saved = await storedDraft(ctx.db, basis.quote.id);
  if (saved?.stamp !== input.stamp) throw quoteChanged(ctx.locale);
  const proposal = completed(saved.draft, ctx.locale);
  await refuseStalePasses(ctx, basis, proposal);
  return issue(ctx, basis, proposal, { confirmed: input.confirmFailing, stamp: input.stamp });
}
