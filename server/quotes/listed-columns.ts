import type { QuoteDocument } from "@/lib/quote/document";
import { wordsOfQuote } from "@/lib/quote/search";
import type { QuoteRow } from "./find";

type Listed =
  "revision" | "validUntil" | "totalCents" | "customerName" | "customerCompany" | "nutCodes" | "searchWords";

/** What a quote's row repeats of its latest document, so that lists need not open the documents. */
export function listedColumns(document: QuoteDocument): Pick<QuoteRow, Listed> {
  return {
    revision: document.revision,
    validUntil: document.terms?.validUntil ?? null,
    totalCents: document.totals?.totalCents ?? null,
    customerName: document.customer.name,
    customerCompany: document.customer.company,
    nutCodes: document.lines.map(({ sheet }) => sheet.nut.code),
    searchWords: wordsOfQuote(document).join(" "),
  };
}
