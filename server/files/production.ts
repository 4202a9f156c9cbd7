import { productionTexts } from "@/lib/drawing/production.texts";
import { type ServedFile, servedFile } from "@/lib/files/served-file";
import { productionOrder } from "@/lib/quote/production";
import { findQuote, type QuoteInput, readDocument } from "../quotes/find";
import { notInThisStatus } from "../quotes/move";
import { render } from "../render/pool";
import type { StaffContext } from "../request/context";
import { limitRate } from "../request/rate-limit";

/** Only once it is accepted, so that nothing is cut to a revision that may still change. In the reader's language. */
export async function downloadProduction(ctx: StaffContext, { id }: QuoteInput): Promise<ServedFile> {
  const { locale } = ctx;
  await limitRate(ctx, "file");
  const quote = await findQuote(ctx, id);
  if (quote.status !== "accepted") throw notInThisStatus(quote, locale);
  const order = productionOrder(await readDocument(ctx, quote), quote.chosenLines, locale);
  const name = `${productionTexts[locale].title} ${quote.number}`.toLowerCase();
  return servedFile(name, "pdf", await render("production", [order], ctx));
}
