import { type ServedFile, servedFile } from "@/lib/files/served-file";
import type { PricedDocument } from "@/lib/quote/document";
import { type LineRecheck, recheckItem } from "@/lib/quote/recheck";
import { quoteTexts } from "@/lib/quote/texts";
import { mapPaced } from "../catalog/pace";
import { readCatalog } from "../catalog/published";
import type { StaffContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { notFound } from "../request/refusal";
import type { QuoteInput } from "./find";
import { nextRevision, readBasis } from "./next-revision";
import { printDocument, unprintableCharacters } from "./pdf";
import { completed, storedDraft } from "./stored-draft";

/** The saved draft as it would be issued, and the characters in it that its PDF could not print. */
export async function previewDraft(
  ctx: StaffContext,
  { id }: QuoteInput,
): Promise<{ document: PricedDocument; standings: LineRecheck[]; stamp: string; unprintable: string }> {
  const basis = await readBasis(ctx, id);
  const saved = await storedDraft(ctx.db, basis.quote.id);
  if (!saved) throw notFound(ctx.locale);
  const document = await nextRevision(ctx, basis, completed(saved.draft, ctx.locale), "preview");
  const catalog = await readCatalog(ctx);
  const standings = await mapPaced(document.lines, (line) => recheckItem(catalog, line));
  return { document, standings, stamp: saved.stamp, unprintable: await unprintableCharacters(ctx, document) };
}

export async function previewPdf(ctx: StaffContext, input: QuoteInput): Promise<ServedFile> {
  await limitRate(ctx, "file");
  const { document } = await previewDraft(ctx, input);
  const name = `${quoteTexts[ctx.locale].preview} ${document.number}`.toLowerCase();
  return servedFile(name, "pdf", await printDocument(ctx, document));
}
