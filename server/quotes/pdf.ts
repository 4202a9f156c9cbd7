import { and, eq, isNull } from "drizzle-orm";
import { quoteRevisions } from "@/db/schema/quotes";
import { type ServedFile, servedFile } from "@/lib/files/served-file";
import type { Locale } from "@/lib/i18n";
import type { QuoteDocument } from "@/lib/quote/document";
import { quoteTexts } from "@/lib/quote/texts";
import { render } from "../render/pool";
import type { Context, UserContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { notFound } from "../request/refusal";
import { readSeller } from "../seller/settings";
import { findQuote, type Quote, readDocument, type RevisionInput } from "./find";
import { letterheadOf } from "./parties";
import { printableItem } from "./requested-lines";

export function pdfFile(of: { number: string; revision: number }, locale: Locale, pdf: Buffer): ServedFile {
  const t = quoteTexts[locale];
  return servedFile(`${t.quote(of.number)} ${t.revisionName(of.revision)}`.toLowerCase(), "pdf", pdf);
}

/** The fonts have all of Latin-1 and Latin Extended-A, so most documents need no render process to tell. */
export async function unprintableCharacters(ctx: Context, document: QuoteDocument): Promise<string> {
  const doubtful = [
    ...new Set(
      JSON.stringify(document)
        .normalize("NFC")
        .match(/[^ -~\u00a0-\u017f–—]/gu),
    ),
  ].join("");
  return doubtful && (await render("unprintable", [doubtful], ctx)).toString();
}

/** Takes a while: never call it while holding a lock. */
export async function printDocument(ctx: Context, document: QuoteDocument): Promise<Buffer> {
  const letterhead = letterheadOf(await readSeller(ctx.db));
  return render("quotePdf", [{ ...document, seller: { ...document.seller, ...letterhead } }], ctx);
}

/**
 * The stored bytes. A request is printed at its first download, so that requesting stays quick, with the verdicts of
 * that day. The first print stands.
 */
export async function revisionPdf(ctx: Context, quote: Quote, revision: number): Promise<ServedFile> {
  const { db, locale } = ctx;
  const thisRevision = and(eq(quoteRevisions.quoteId, quote.id), eq(quoteRevisions.revision, revision));
  const stored = async (): Promise<Buffer | null | undefined> =>
    (await db.select({ pdf: quoteRevisions.pdf }).from(quoteRevisions).where(thisRevision))[0]?.pdf;

  let pdf = await stored();
  if (pdf === null) {
    await limitRate(ctx, "file");
    const document = await readDocument(ctx, quote, revision);
    const lines = await Promise.all(document.lines.map((line) => printableItem(ctx, line)));
    const printed = await printDocument(ctx, { ...document, lines });
    await db
      .update(quoteRevisions)
      .set({ pdf: printed })
      .where(and(thisRevision, isNull(quoteRevisions.pdf)));
    pdf = await stored();
  }
  if (!pdf) throw notFound(locale);
  return pdfFile({ number: quote.number, revision }, locale, pdf);
}

export async function quotePdf(ctx: UserContext, { id, revision }: RevisionInput): Promise<ServedFile> {
  const quote = await findQuote(ctx, id);
  return revisionPdf(ctx, quote, revision ?? quote.revision);
}
