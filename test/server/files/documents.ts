import { extractText, getDocumentProxy } from "unpdf";
import { PRESETS } from "@/lib/link/presets";
import { DEFAULT_UNITS } from "@/lib/quantities/units";
import type { QuoteDocument, QuoteLine } from "@/lib/quote/document";
import { readQuoteDocument } from "@/lib/quote/stored";
import { render } from "@/server/render/pool";
import { sheetFor } from "../../support/sheets";

/** OBR's horizontal example. */
export const HORIZONTAL = PRESETS.obrHorizontal;

export function lineOf(changes: Partial<QuoteLine> = {}): QuoteLine {
  const sheet = sheetFor("RFSW2510-2.5P", { application: HORIZONTAL });
  const unpriced = { unitPriceCents: null, totalCents: null, leadTimeDays: null };
  return { name: "Eixo X", sheet, quantity: 2, replacesNutCode: null, ...unpriced, ...changes };
}

export function documentOf(changes: Partial<QuoteDocument> = {}): QuoteDocument {
  const party = { address: "", phone: "", email: "exemplo@example.com" };
  return readQuoteDocument({
    format: 1,
    kind: "request",
    number: "2026-00012",
    revision: 0,
    date: "2026-03-02",
    locale: "pt-BR",
    units: DEFAULT_UNITS,
    seller: { ...party, name: "Fornecedor de exemplo", taxId: "00.000.000/0001-91", logo: null, isSample: false },
    customer: { ...party, name: "Cliente de exemplo", company: "", taxId: "529.982.247-25" },
    salesperson: null,
    message: "",
    lines: [lineOf()],
    freeLines: [],
    totals: null,
    terms: null,
    ...changes,
  });
}

export const VISITOR = { locale: "en", clientAddress: "127.0.0.1", currentActor: async () => null } as const;

export function renderQuotePdf(document: QuoteDocument) {
  return render("quotePdf", [document], VISITOR);
}

export async function pageTexts(pdf: Buffer) {
  return (await extractText(new Uint8Array(pdf))).text;
}

/** The level texts that leave the page's margins or lie over one another, as an independent reader places them. */
export async function misplacedTexts(pdf: Buffer) {
  const document = await getDocumentProxy(new Uint8Array(pdf));
  const faults: string[] = [];
  for (let page = 1; page <= document.numPages; page++) {
    const paper = await document.getPage(page);
    const [, , width, height] = paper.view;
    const margin = width > height ? 24 : 37;
    const boxes = (await paper.getTextContent()).items
      .filter(({ str, transform }) => str.trim() !== "" && transform[1] === 0)
      .map(({ str, width, height, transform: [, , , , x, y] }) => ({
        str,
        x,
        y,
        right: x + width,
        top: y + 0.7 * height,
      }));
    boxes.forEach((a, index) => {
      if (a.x < margin || a.right > width - margin || a.y < 18 || a.top > height - margin)
        faults.push(`page ${page}: ${a.str} is out`);
      const under = boxes
        .slice(0, index)
        .find((b) => a.x < b.right - 1 && b.x < a.right - 1 && a.y < b.top && b.y < a.top);
      if (under) faults.push(`page ${page}: ${a.str} over ${under.str}`);
    });
  }
  return faults;
}
