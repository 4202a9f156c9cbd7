import { Document, renderToBuffer, Text } from "@react-pdf/renderer";
import type { QuoteDocument } from "@/lib/quote/document";
import { pdfTexts } from "@/lib/texts/pdf";
import { BOLD, MUTED } from "../blocks";
import { printable } from "../font";
import { Pages, type Stationery } from "../paper";
import { SheetDrawing } from "../sheet/drawing";
import { Cover } from "./cover";

export async function writeQuotePdf(quote: QuoteDocument): Promise<Buffer> {
  const document = await printable(quote);
  const { kind, number, revision, seller, lines, locale } = document;
  const t = pdfTexts[locale];
  const title = `${t.quote.titles[kind]} ${number}${kind === "request" ? "" : ` · ${t.quote.revision(revision)}`}`;
  const watermark = kind === "preview" ? t.quote.preview : seller.isSample ? t.sample : null;
  const stationery: Stationery = { locale, footer: `${title} · ${seller.name}`, watermark };
  return renderToBuffer(
    <Document title={title} author={seller.name} creator="Fuso" language={locale}>
      <Pages stationery={stationery}>
        <Cover document={document} />
      </Pages>
      {lines.map(({ name, sheet }, index) => (
        <Pages key={index} stationery={stationery}>
          <Text style={[BOLD, { fontSize: 12 }]}>{`${t.quote.item} ${index + 1} · ${name}`}</Text>
          <Text style={MUTED}>{`${sheet.nut.code} · ${t.catalogVersion(sheet.catalogVersion)}`}</Text>
          <SheetDrawing sheet={sheet} locale={locale} />
        </Pages>
      ))}
    </Document>,
  );
}
