import { eq } from "drizzle-orm";
import { z } from "zod";
import { quoteDrafts } from "@/db/schema/quotes";
import type { Locale } from "@/lib/i18n";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { priceItem } from "@/lib/quote/item";
import { type Draft, draftSchema } from "@/lib/quote/proposal";
import { alternativesTo, type LineRecheck, recheckItem } from "@/lib/quote/recheck";
import { type Caveat, caveatOf } from "@/lib/sheet/caveat";
import { type PricedPart, type SheetPrice, unpricedParts } from "@/lib/sheet/price";
import { recordAudit } from "../audit/record";
import { mapPaced } from "../catalog/pace";
import { readCatalog, readPriceList } from "../catalog/published";
import type { StaffContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { Refusal } from "../request/refusal";
import { lockQuote, quoteInput, type QuoteInput, revisionSchema } from "./find";
import { quoteChanged, requireMove } from "./move";
import { type CheckedLine, checkLines, draftLineOf, readBasis } from "./next-revision";
import { storedDraft, writeDraft } from "./stored-draft";

const ALTERNATIVES_SHOWN = 5;

/** Any name for one opening of the editor, which has seen whatever it saved itself. */
const tabSchema = z.string().min(1).max(100).optional();

export const saveDraftInput = quoteInput.extend({
  expectedRevision: revisionSchema,
  /** That of the draft that was edited; null if there was none. */
  stamp: z.string().max(100).nullable(),
  /** With it, one's own draft from another tab is not saved over unseen either. */
  tab: tabSchema,
  draft: draftSchema,
});

export const discardDraftInput = quoteInput.extend({ stamp: z.string().max(100).optional(), tab: tabSchema });

/** Programs send a line back less the fields that they know to be extra, so a new one goes inside `standing`. */
export type EditorLine = CheckedLine & {
  listed: SheetPrice | null;
  standing: LineRecheck & {
    /** How it was judged again, where it is a line of the latest revision that would not be printed that way today. */
    sinceLatest: Caveat | null;
    /** Of a screw: what the price list lacks. */
    unlisted: PricedPart[];
  };
  /** Other nuts that would do. */
  alternatives: string[];
};

export interface Editor extends Omit<Draft, "lines" | "unitPricesCents"> {
  id: string;
  number: string;
  /** The latest revision, which the draft is to follow. */
  revision: number;
  stamp: string | null;
  lines: EditorLine[];
}

function newerDraft(locale: Locale): Refusal {
  return new Refusal("conflict", quoteFaultTexts[locale].newerDraft);
}

/** The saved draft, or a new one. A line without a price takes the current price list's, and its lead time. */
export async function readEditor(ctx: StaffContext, { id }: QuoteInput): Promise<Editor> {
  const basis = await readBasis(ctx, id);
  const { quote } = basis;
  const [saved, catalog, prices] = await Promise.all([
    storedDraft(ctx.db, quote.id),
    readCatalog(ctx),
    readPriceList(ctx.db),
  ]);
  const draft = saved?.draft ?? basis.defaults;
  const lines = await mapPaced(await checkLines(ctx, basis, draft, "toMend"), (line): EditorLine => {
    const listed = priceItem(prices, line);
    const entry = line.sheet ?? (line.part.kind === "nut" ? line.part : undefined);
    const prefill = line.unitPriceCents === null && listed;
    const before = basis.latest.lines.find(
      ({ name, sheet }) => name === line.name && sheet?.nut.code === line.sheet?.nut.code,
    );
    const caveat = before?.sheet ? caveatOf(before.sheet, catalog) : null;
    const sinceLatest = caveat?.verdict === line.sheet?.report?.verdict ? caveat : null;
    const unlisted = line.sheet && !listed ? unpricedParts(prices, line.sheet) : [];
    return {
      ...line,
      ...(prefill && { unitPriceCents: listed.unitPriceCents, leadTimeDays: line.leadTimeDays ?? listed.leadTimeDays }),
      listed,
      standing: { ...recheckItem(catalog, line), sinceLatest, unlisted },
      alternatives: entry ? alternativesTo(catalog, entry, ALTERNATIVES_SHOWN) : [],
    };
  });
  const { unitPricesCents, ...rest } = draft;
  return { ...rest, id: quote.id, number: quote.number, revision: quote.revision, stamp: saved?.stamp ?? null, lines };
}

/**
 * Refused if a revision was issued, or a draft saved elsewhere, that this one does not build on. Whoever saved last may
 * not have learnt the new stamp, as when the answer was lost.
 */
export async function saveDraft(ctx: StaffContext, input: z.output<typeof saveDraftInput>): Promise<{ stamp: string }> {
  const { actor, locale } = ctx;
  await limitRate(ctx, "save");
  const checked = await checkLines(ctx, await readBasis(ctx, input.id, input.expectedRevision), input.draft);
  const draft = { ...input.draft, lines: checked.map(draftLineOf) };
  return ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, input.id);
    const saved = await storedDraft(tx, quote.id);
    if (quote.revision !== input.expectedRevision) throw quoteChanged(locale);
    const savedHere = saved?.savedById === actor.id && (input.tab === undefined || saved.savedFrom === input.tab);
    if (saved && saved.stamp !== input.stamp && !savedHere) throw newerDraft(locale);
    requireMove(quote, "issue", locale);
    await recordAudit(tx, ctx, "quote.edited", quote.number);
    return { stamp: await writeDraft(tx, actor, quote.id, draft, input.tab) };
  });
}

/** Only the draft that was seen, or without a `stamp` one's own. The editor starts again from the latest revision. */
export async function discardDraft(
  ctx: StaffContext,
  { id, stamp, tab }: z.output<typeof discardDraftInput>,
): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, id);
    const saved = await storedDraft(tx, quote.id);
    const isOwn = saved?.savedById === ctx.actor.id;
    const savedHere = isOwn && (tab === undefined ? stamp === undefined : saved.savedFrom === tab);
    if (saved && saved.stamp !== stamp && !savedHere) throw newerDraft(ctx.locale);
    await tx.delete(quoteDrafts).where(eq(quoteDrafts.quoteId, quote.id));
    await recordAudit(tx, ctx, "quote.edited", quote.number, { discarded: true });
  });
}
