import { eq } from "drizzle-orm";
import { z } from "zod";
import { quoteDrafts, quoteRevisions } from "@/db/schema/quotes";
import { formatDay } from "@/lib/i18n/dates";
import { failsACheck } from "@/lib/quote/document";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { hasChanged } from "@/lib/quote/part";
import { type Proposal, proposalSchema } from "@/lib/quote/proposal";
import { canBeExtended } from "@/lib/quote/status";
import { caveatOf } from "@/lib/sheet/caveat";
import { recordAudit } from "../audit/record";
import { readCatalog } from "../catalog/published";
import type { StaffContext } from "../request/context";
import { invalidField } from "../request/refusal";
import { ensureApprovalUrl } from "./approval-link";
import { failedInFirstRelease, positionsOf } from "./consent";
import { lockQuote, quoteInput, revisionSchema } from "./find";
import { listedColumns, listItems } from "./listed-columns";
import { mailIssued } from "./mail";
import { applyMove, notInThisStatus, quoteChanged } from "./move";
import { type Basis, checkLines, nextRevision, readBasis } from "./next-revision";
import { printDocument } from "./pdf";
import { completed, storedDraft } from "./stored-draft";

const consentFields = {
  confirmFailing: z.boolean().default(false),
  /** Every line that fails then needs `confirmFailing`, also one that release 1.0 would have issued without it. */
  strict: z.boolean().default(false),
};

export const issueInput = proposalSchema
  .partial()
  .required({ unitPricesCents: true, validUntil: true })
  .extend({ ...quoteInput.shape, expectedRevision: revisionSchema.optional(), ...consentFields });

export const issueDraftInput = quoteInput.extend({ stamp: z.string().max(100), ...consentFields });

/** Without a date, the seller's usual validity from today. */
export const extendInput = quoteInput.extend({ revision: revisionSchema, validUntil: z.iso.date().optional() });

interface Issued {
  revision: number;
}

interface Consent {
  /** To lines that fail a check. */
  confirmed: boolean;
  strict: boolean;
  /** That of the draft, where one is being issued. */
  stamp?: string;
  /** For a revision that only extends the last, which must not cost anybody their work on the next. */
  keepsDraft?: boolean;
}

/** Prints first and locks after, so it refuses if anything has happened to the quote in between. */
async function issue(
  ctx: StaffContext,
  basis: Basis,
  proposal: Proposal,
  { confirmed, strict, stamp, keepsDraft }: Consent,
): Promise<Issued> {
  const { db, actor, locale } = ctx;
  const document = await nextRevision(ctx, basis, proposal, "issued");
  const { revision, totals, terms } = document;
  const failing = await positionsOf(document.lines, failsACheck);
  const needsConsent = strict ? failing : await positionsOf(document.lines, (line) => failedInFirstRelease(ctx, line));
  if (needsConsent && !confirmed) throw invalidField("confirmFailing", quoteFaultTexts[locale].failing(failing));
  const pdf = await printDocument(ctx, document);

  await db.transaction(async (tx) => {
    const found = await lockQuote(tx, ctx, basis.quote.id);
    if (found.revision !== basis.quote.revision || found.status !== basis.quote.status) throw quoteChanged(locale);
    if (stamp && stamp !== (await storedDraft(tx, found.id))?.stamp) throw quoteChanged(locale);
    const quote = { ...found, revision };
    const firsts = { assigneeId: quote.assigneeId ?? actor.id, firstIssuedAt: quote.firstIssuedAt ?? ctx.now };
    const changes = { ...listedColumns(document), ...firsts };
    await applyMove(tx, ctx, quote, { kind: "issue", side: "seller", text: "" }, changes);
    await tx.insert(quoteRevisions).values({ quoteId: quote.id, revision, document, pdf });
    await listItems(tx, quote.id, document);
    if (!keepsDraft) await tx.delete(quoteDrafts).where(eq(quoteDrafts.quoteId, quote.id));
    const { totalCents } = totals;
    const details = {
      revision,
      totalCents,
      ...(failing && { [confirmed ? "confirmedFailingLines" : "failingLines"]: failing }),
    };
    await recordAudit(tx, ctx, "quote.issued", quote.number, details);
    await mailIssued(tx, quote, { totalCents, validUntil: terms.validUntil }, pdf, await ensureApprovalUrl(tx, quote));
  });
  return { revision };
}

/**
 * What is left out stays as in the latest revision, or at first as in the request and the seller's defaults. A
 * duplicate has its original's terms in its draft, and starts from that.
 */
export async function issueQuote(ctx: StaffContext, input: z.output<typeof issueInput>): Promise<Issued> {
  const { id, expectedRevision, confirmFailing: confirmed, strict, ...given } = input;
  const basis = await readBasis(ctx, id, expectedRevision);
  const copied = basis.quote.originalId && basis.quote.revision === 0 ? await storedDraft(ctx.db, id) : undefined;
  return issue(ctx, basis, { ...(copied?.draft ?? basis.defaults), ...given }, { confirmed, strict });
}

/** A catalog that was published after the draft was saved fails a line: sales must look at it in the editor. */
async function refuseUnseenFailures(ctx: StaffContext, basis: Basis, proposal: Proposal): Promise<void> {
  const stale = await positionsOf(await checkLines(ctx, basis, proposal), (line, index) => {
    const version = line.sheet?.catalogVersion;
    return version !== proposal.lines[index]?.choice?.catalogVersion && failedInFirstRelease(ctx, line, version);
  });
  if (stale) throw invalidField("lines", quoteFaultTexts[ctx.locale].failingToday(stale));
}

/** Issues the saved draft, if it is still the one that was previewed. */
export async function issueDraft(ctx: StaffContext, input: z.output<typeof issueDraftInput>): Promise<Issued> {
  const basis = await readBasis(ctx, input.id);
  const saved = await storedDraft(ctx.db, basis.quote.id);
  if (saved?.stamp !== input.stamp) throw quoteChanged(ctx.locale);
  const proposal = completed(saved.draft, ctx.locale);
  await refuseUnseenFailures(ctx, basis, proposal);
  return issue(ctx, basis, proposal, { confirmed: input.confirmFailing, strict: input.strict, stamp: input.stamp });
}

/** An issued revision never changes, so a later validity is one more revision with the same lines, prices and terms. */
export async function extendValidity(ctx: StaffContext, input: z.output<typeof extendInput>): Promise<Issued> {
  const { locale } = ctx;
  const basis = await readBasis(ctx, input.id, input.revision);
  const { quote, latest, defaults } = basis;
  if (!canBeExtended(quote.status) || quote.validUntil === null) throw notInThisStatus(quote, locale);
  const { validUntil = defaults.validUntil } = input;
  if (validUntil <= quote.validUntil) {
    throw invalidField("validUntil", quoteFaultTexts[locale].notLater(formatDay(quote.validUntil, locale)));
  }
  const proposal = completed({ ...defaults, validUntil }, locale);
  const catalog = await readCatalog(ctx);
  const stale = await positionsOf(latest.lines, ({ sheet, part }) =>
    sheet ? caveatOf(sheet, catalog) !== null : hasChanged(catalog, part),
  );
  if (stale) throw invalidField("lines", quoteFaultTexts[locale].notAsPrinted(stale));
  // Its lines are as they were, so any that fail were issued as failing before.
  const seller = { ...basis.seller, termsOfSale: latest.termsOfSale ?? "" };
  return issue(ctx, { ...basis, seller }, proposal, { confirmed: true, strict: true, keepsDraft: true });
}
