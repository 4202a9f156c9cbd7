import type { QuoteDocument } from "@/lib/quote/document";
import { render } from "./pool";

export function renderQuotePdf(document: QuoteDocument): Promise<Buffer> {
  return render("quotePdf", [document], document.locale);
}
