import { Document, renderToBuffer } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { productionTexts } from "@/lib/drawing/production.texts";
import { type ProductionLine, type ProductionOrder, productionPicture } from "@/lib/quote/production";
import { printable } from "./font";
import { DRAWING_WIDTH, DrawingPage, type Stationery } from "./paper";
import { PdfPicture } from "./picture";
import { pdfTexts } from "./texts";

export function ProductionPage({ line, stationery }: { line: ProductionLine; stationery: Stationery }): ReactNode {
  return (
    <DrawingPage stationery={stationery}>
      <PdfPicture picture={productionPicture(line, stationery.locale)} width={DRAWING_WIDTH} />
    </DrawingPage>
  );
}

/** A page for each line, for the workshop. */
export async function writeProductionPdf(order: ProductionOrder): Promise<Buffer> {
  const { number, locale, isSample, lines } = await printable(order);
  const title = `${productionTexts[locale].title} ${number}`;
  const stationery = { locale, footer: title, watermark: isSample ? pdfTexts[locale].sample : null };
  return renderToBuffer(
    <Document title={title} creator="Fuso" language={locale}>
      {lines.map((line, index) => (
        <ProductionPage key={index} line={line} stationery={stationery} />
      ))}
    </Document>,
  );
}
