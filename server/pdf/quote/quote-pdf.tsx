import { Document, renderToBuffer, Text } from "@react-pdf/renderer";
import type { QuoteDocument } from "@/lib/quote/document";
import { quoteTexts } from "@/lib/quote/texts";
import { BOLD, MUTED, oneLine } from "../blocks";
import { printable } from "../font";
import { Pages, type Stationery } from "../paper";
import { SheetDrawing } from "../sheet/drawing";
import { Verdict } from "../sheet/findings";
import { KeyFigures, SheetFindings } from "../sheet/summary";
import { pdfTexts } from "../texts";
import { Cover } from "./cover";
import { PartAnnex } from "./part";

export async function writeQuotePdf(quote: QuoteDocument): Promise<Buffer> {
  const document = await printable(quote);
  const { kind, number, revision, seller, lines, locale } = document;
  const t = quoteTexts[locale];
  const { titles, sample } = pdfTexts[locale];
  const title = `${titles[kind]} ${number}${kind === "request" ? "" : ` · ${t.revisionName(revision)}`}`;
  const watermark = kind === "preview" ? t.preview.toUpperCase() : seller.isSample ? sample : null;
  const stationery = (subject: string): Stationery => ({ locale, footer: `${title} · ${subject}`, watermark });
  const heading = (name: string, index: number): string => `${t.line(index + 1)} · ${oneLine(name)}`;
  return renderToBuffer(
    <Document title={title} author={seller.name} creator="Fuso" language={locale}>
      <Pages stationery={stationery(seller.name)}>
        <Cover document={document} />
      </Pages>
      {lines.some(({ part }) => part) && (
        <Pages stationery={stationery(seller.name)}>
          {lines.map(
            ({ name, part }, index) =>
              part && <PartAnnex key={index} title={heading(name, index)} part={part} display={document} />,
          )}
        </Pages>
      )}
      {lines.map(
        ({ name, sheet }, index) =>
          sheet && (
            <Pages key={index} stationery={stationery(`${t.line(index + 1)} · ${sheet.nut.code}`)}>
              <Text style={[BOLD, { fontSize: 12 }]}>{heading(name, index)}</Text>
              <Text style={MUTED}>{`${sheet.nut.code} · ${t.catalogVersion(sheet.catalogVersion)}`}</Text>
              <Verdict sheet={sheet} display={document} />
              <SheetDrawing sheet={sheet} locale={locale} withEnds />
              <KeyFigures sheet={sheet} display={document} />
              <SheetFindings sheet={sheet} display={document} />
            </Pages>
          ),
      )}
    </Document>,
  );
}
