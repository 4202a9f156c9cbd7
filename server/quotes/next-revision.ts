import { isDeepStrictEqual } from "node:util";
import { codeKey } from "@/lib/catalog/lookup";
import { dayIn, formatDay } from "@/lib/i18n/dates";
import type { QuoteDocument, Terms } from "@/lib/quote/document";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { type Draft, draftAfter, type Proposal } from "@/lib/quote/proposal";
import { computeTotals, lineTotalCents, type Totals } from "@/lib/quote/totals";
import type { Seller } from "@/lib/seller/model";
import { choiceOf } from "@/lib/sheet/choice";
import type { Sheet } from "@/lib/sheet/model";
import type { StaffContext } from "../request/context";
import { invalidField } from "../request/refusal";
import { readSeller } from "../seller/settings";
import { findQuote, type Quote, readDocument } from "./find";
import { quoteChanged, requireMove } from "./move";
import { customerParty, sellerParty } from "./parties";
import { sheetOfLine } from "./requested-lines";

/** What a new revision is built on. */
export interface Basis {
  quote: Quote;
  latest: QuoteDocument;
  seller: Seller;
  today: string;
  defaults: Draft;
}

export type CheckedLine = Draft["lines"][number] & { sheet: Sheet; unitPriceCents: number | null };
export type PricedDocument = QuoteDocument & { totals: Totals; terms: Terms };

export async function readBasis(ctx: StaffContext, id: string, expectedRevision?: number): Promise<Basis> {
  const quote = await findQuote(ctx, id);
  if (expectedRevision !== undefined && expectedRevision !== quote.revision) throw quoteChanged(ctx.locale);
  requireMove(quote, "issue", ctx.locale);
  const [latest, seller] = await Promise.all([readDocument(ctx, quote), readSeller(ctx.db)]);
  const today = dayIn(seller.timeZone, ctx.now);
  return { quote, latest, seller, today, defaults: draftAfter(latest, seller, today) };
}

/** A line that is as it was keeps its snapshot. Any other is checked again. */
export async function checkLines(ctx: StaffContext, { latest }: Basis, draft: Draft): Promise<CheckedLine[]> {
  if (draft.unitPricesCents.length !== draft.lines.length) {
    throw invalidField("unitPricesCents", quoteFaultTexts[ctx.locale].priceCount(draft.lines.length));
  }
  const checked: CheckedLine[] = [];
  for (const [index, line] of draft.lines.entries()) {
    const kept = latest.lines.find(({ sheet }) => isDeepStrictEqual(choiceOf(sheet), line.choice))?.sheet;
    const sheet = kept ?? (await sheetOfLine(ctx, line.choice, index));
    checked.push({ ...line, choice: choiceOf(sheet), sheet, unitPriceCents: draft.unitPricesCents[index] ?? null });
  }
  return checked;
}

/** The preview and the issued revision are this one document, but for its `kind`. */
export async function nextRevision(
  ctx: StaffContext,
  basis: Basis,
  proposal: Proposal,
  kind: "preview" | "issued",
): Promise<PricedDocument> {
  const { latest, seller, today } = basis;
  const { validUntil, paymentTerms, freight, ncm, remarks } = proposal;
  if (validUntil < today) {
    throw invalidField("validUntil", quoteFaultTexts[ctx.locale].pastDate(formatDay(today, ctx.locale)));
  }
  const lines = (await checkLines(ctx, basis, proposal)).map((line) => {
    const { name, sheet, quantity, unitPriceCents, leadTimeDays, requestedNutCode } = line;
    if (unitPriceCents === null) throw new Error("A proposal has a line without a price.");
    const replaced = requestedNutCode !== null && codeKey(requestedNutCode) !== codeKey(sheet.nut.code);
    const totalCents = lineTotalCents({ quantity, unitPriceCents });
    const replacesNutCode = replaced ? requestedNutCode : null;
    return { name, sheet, quantity, unitPriceCents, totalCents, leadTimeDays, replacesNutCode };
  });
  const freeLines = proposal.freeLines.map((line) => ({ ...line, totalCents: lineTotalCents(line) }));
  return {
    format: 1,
    kind,
    number: latest.number,
    revision: latest.revision + 1,
    date: today,
    locale: proposal.locale,
    units: latest.units,
    seller: sellerParty(seller),
    customer: customerParty(proposal.customer, latest.customer.email),
    salesperson: { name: ctx.actor.name, email: ctx.actor.email },
    message: "",
    lines,
    freeLines,
    totals: computeTotals([...lines, ...freeLines], proposal.discountPercent, proposal.taxLines),
    terms: { validUntil, paymentTerms, freight, ncm, remarks },
  };
}
