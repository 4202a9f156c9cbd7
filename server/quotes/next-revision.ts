import { isDeepStrictEqual } from "node:util";
import { codeKey } from "@/lib/catalog/lookup";
import type { Locale } from "@/lib/i18n";
import { dayIn, formatDay } from "@/lib/i18n/dates";
import { DOCUMENT_FORMAT, needsAnnex, type PricedDocument, type QuoteDocument } from "@/lib/quote/document";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { codeOf, type Item, itemOf, type ItemSource, sourceOf } from "@/lib/quote/item";
import { buildPartSheet, type Part } from "@/lib/quote/part";
import { type Draft, draftAfter, type DraftLine, type Proposal, startingTerms } from "@/lib/quote/proposal";
import { computeTotals, lineTotalCents } from "@/lib/quote/totals";
import type { Seller } from "@/lib/seller/model";
import type { Choice } from "@/lib/sheet/choice";
import { readCatalog } from "../catalog/published";
import { usualTermsOf } from "../customers/records";
import type { StaffContext } from "../request/context";
import { invalidField } from "../request/refusal";
import { readSeller } from "../seller/settings";
import { findQuote, type Quote, readDocument } from "./find";
import { quoteChanged, requireMove } from "./move";
import { customerParty, sellerParty } from "./parties";
import { presentAddress } from "./recipients";
import { itemOfLine, printableItem } from "./requested-lines";

/** What a new revision is built on. */
export interface Basis {
  quote: Quote;
  latest: QuoteDocument;
  seller: Seller;
  today: string;
  defaults: Draft;
}

/** A draft's line with what it sells and its price. A screw keeps its `choice` beside its sheet. */
export type CheckedLine = Omit<DraftLine, "choice" | "part"> &
  Item & { choice?: Choice; unitPriceCents: number | null };

export async function readBasis(ctx: StaffContext, id: string, expectedRevision?: number): Promise<Basis> {
  const quote = await findQuote(ctx, id);
  if (expectedRevision !== undefined && expectedRevision !== quote.revision) throw quoteChanged(ctx.locale);
  requireMove(quote, "issue", ctx.locale);
  const [latest, seller] = await Promise.all([readDocument(ctx, quote), readSeller(ctx.db)]);
  const today = dayIn(seller.timeZone, ctx.now);
  const starting = startingTerms(seller, await usualTermsOf(ctx.db, quote.recordId), today);
  return { quote, latest, seller, today, defaults: draftAfter(latest, starting) };
}

function requireSoundLine({ lines, taxLines }: Draft, line: DraftLine, index: number, locale: Locale): void {
  const t = quoteFaultTexts[locale];
  if (line.alternativeTo !== null && lines[line.alternativeTo - 1]?.alternativeTo !== null) {
    throw invalidField(`lines.${index}.alternativeTo`, t.alternative);
  }
  const unknown = Object.keys(line.taxRates).find((label) => !taxLines.some((tax) => tax.label === label));
  if (unknown !== undefined) throw invalidField(`lines.${index}.taxRates.${unknown}`, t.unknownTax(unknown));
}

/**
 * A screw that is as it was keeps its snapshot, unless it is judged worse today. A part names no catalog version, so it
 * keeps one only once it is gone.
 */
async function keptItem(ctx: StaffContext, earlier: Item[], { choice, part }: ItemSource): Promise<Item | undefined> {
  if (part && buildPartSheet(await readCatalog(ctx), part)) return undefined;
  const kept = earlier.find((item) => isDeepStrictEqual(sourceOf(item), choice ? { choice } : { part }));
  return kept && printableItem(ctx, itemOf(kept));
}

/** For a part that could not be saved today: as the last catalog that had it shows it. */
async function lastKnownPart(ctx: StaffContext, part: Part): Promise<Item | undefined> {
  for (let { version } = await readCatalog(ctx); version > 0; version--) {
    const sheet = buildPartSheet(await readCatalog(ctx, version), part);
    if (sheet) return { part: sheet };
  }
  return undefined;
}

/** Any line that does not keep its snapshot is checked again. To be mended, a part that is refused must still be shown. */
export async function checkLines(
  ctx: StaffContext,
  { latest }: { latest: Pick<QuoteDocument, "lines"> },
  draft: Draft,
  purpose: "toKeep" | "toMend" = "toKeep",
): Promise<CheckedLine[]> {
  if (draft.unitPricesCents.length !== draft.lines.length) {
    throw invalidField("unitPricesCents", quoteFaultTexts[ctx.locale].priceCount(draft.lines.length));
  }
  const checked: CheckedLine[] = [];
  for (const [index, line] of draft.lines.entries()) {
    requireSoundLine(draft, line, index, ctx.locale);
    const item =
      (await keptItem(ctx, latest.lines, line)) ??
      (purpose === "toMend" && line.part ? await lastKnownPart(ctx, line.part) : undefined) ??
      (await itemOfLine(ctx, line, index));
    const { choice, part, ...fields } = line;
    const unitPriceCents = draft.unitPricesCents[index] ?? null;
    checked.push({ ...fields, ...(item.sheet && { choice: sourceOf(item).choice }), ...item, unitPriceCents });
  }
  return checked;
}

/** The line as a draft keeps it. */
export function draftLineOf(line: CheckedLine): DraftLine {
  const { sheet, part, choice, unitPriceCents, ...fields } = line;
  return { ...fields, ...sourceOf(line) };
}

export function refusePastDay(field: string, day: string, today: string, locale: Locale): void {
  if (day < today) throw invalidField(field, quoteFaultTexts[locale].pastDate(formatDay(today, locale)));
}

/** The preview and the issued revision are this one document, but for its `kind`. */
export async function nextRevision(
  ctx: StaffContext,
  basis: Basis,
  proposal: Proposal,
  kind: "preview" | "issued",
): Promise<PricedDocument> {
  const { latest, seller, today } = basis;
  const { validUntil, paymentTerms, freight, ncm, taxLines, remarks, discountPercent, freightCents } = proposal;
  refusePastDay("validUntil", validUntil, today, ctx.locale);
  const lines = (await checkLines(ctx, basis, proposal)).map((line) => {
    const { choice, requestedNutCode, unitPriceCents, ...printed } = line;
    if (unitPriceCents === null) throw new Error("A proposal has a line without a price.");
    const replaced = requestedNutCode !== null && codeKey(requestedNutCode) !== codeKey(codeOf(line));
    const totalCents = lineTotalCents({ ...line, unitPriceCents });
    return { ...printed, unitPriceCents, totalCents, replacesNutCode: replaced ? requestedNutCode : null };
  });
  const counted = lines.filter(({ alternativeTo }) => alternativeTo === null);
  const freeLines = proposal.freeLines.map((line) => ({ ...line, totalCents: lineTotalCents(line) }));
  return {
    format: DOCUMENT_FORMAT,
    kind,
    number: latest.number,
    revision: latest.revision + 1,
    date: today,
    locale: proposal.locale,
    units: latest.units,
    seller: sellerParty(seller),
    customer: customerParty(proposal.customer, await presentAddress(ctx.db, basis.quote)),
    salesperson: { name: ctx.actor.name, email: ctx.actor.email },
    message: "",
    lines,
    freeLines,
    totals: computeTotals([...counted, ...freeLines], discountPercent, taxLines, freightCents),
    terms: { validUntil, paymentTerms, freight, ncm, taxLines, remarks },
    ...(seller.termsOfSale && { termsOfSale: seller.termsOfSale }),
    ...(proposal.omitAnnex && !lines.some(needsAnnex) && { omitsAnnex: true }),
  };
}
