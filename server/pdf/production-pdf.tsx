import { Document, renderToBuffer } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { type Job, productionSheet } from "@/lib/drawing/production-sheet";
import { productionTexts } from "@/lib/drawing/production.texts";
import type { Locale } from "@/lib/i18n";
import type { Sheet } from "@/lib/sheet/model";
import { printable } from "./font";
import { DRAWING_WIDTH, DrawingPage, type Stationery } from "./paper";
import { PdfPicture } from "./picture";
import { pdfTexts } from "./texts";

export function ProductionPage({
  sheet,
  job,
  stationery,
}: {
  sheet: Sheet;
  job: Job;
  stationery: Stationery;
}): ReactNode {
  return (
    <DrawingPage stationery={stationery}>
      <PdfPicture picture={productionSheet(sheet, job, stationery.locale)} width={DRAWING_WIDTH} />
    </DrawingPage>
  );
}

/** It holds no price, so none can be printed. */
export interface ProductionOrder {
  number: string;
  locale: Locale;
  isSample: boolean;
  lines: { sheet: Sheet; job: Job }[];
}

/** A page for each line, for the workshop. */
export async function writeProductionPdf(order: ProductionOrder): Promise<Buffer> {
  const { number, locale, isSample, lines } = await printable(order);
  const title = `${productionTexts[locale].title} ${number}`;
  const stationery = { locale, footer: title, watermark: isSample ? pdfTexts[locale].sample : null };
  return renderToBuffer(
    <Document title={title} creator="Fuso" language={locale}>
      {lines.map((line, index) => (
        <ProductionPage key={index} {...line} stationery={stationery} />
      ))}
    </Document>,
  );
}
