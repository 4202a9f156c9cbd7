import { Document, renderToBuffer, Text } from "@react-pdf/renderer";
import { assemblyTexts } from "@/lib/drawing/assembly.texts";
import type { QuoteDocument } from "@/lib/quote/document";
import { quoteTexts } from "@/lib/quote/texts";
import { lookTexts } from "@/lib/seller/look.texts";
import { orderCodeLine } from "@/lib/sheet/order";
import { BOLD, MUTED, oneLine } from "../blocks";
import { printable } from "../font";
import { Pages, type Stationery } from "../paper";
import { SheetDrawing } from "../sheet/drawing";
import { Verdict, Warnings } from "../sheet/findings";
import { KeyFigures, SheetFindings } from "../sheet/summary";
import { pdfTexts } from "../texts";
import { Cover } from "./cover";
import { PartAnnex } from "./part";

const TITLE = [BOLD, { fontSize: 12 }];

/** Prices first, then each line's drawing, then the terms of sale, then the calculation of the screws that were sized. */
export async function writeQuotePdf(quote: QuoteDocument): Promise<Buffer> {
  const document = await printable(quote);
  const { kind, number, revision, seller, lines, locale, termsOfSale } = document;
  const t = quoteTexts[locale];
  const { titles, sample, annex } = pdfTexts[locale];
  const { unit, firstAngle } = assemblyTexts[locale].titleBlock;
  const convention = `${unit} mm · ${firstAngle}`;
  const title = `${titles[kind]} ${number}${kind === "request" ? "" : ` · ${t.revisionName(revision)}`}`;
  const watermark = kind === "preview" ? t.preview.toUpperCase() : seller.isSample ? sample : null;
  const stationery = (subject: string): Stationery => ({
    locale,
    footer: `${title} · ${subject}`,
    watermark,
    accent: seller.accent,
  });
  const heading = (name: string, index: number): string => `${t.line(index + 1)} · ${oneLine(name)}`;
  const screws = lines.flatMap(({ name, sheet }, index) => {
    if (!sheet) return [];
    const paper = stationery(`${t.line(index + 1)} · ${sheet.nut.code}`);
    return { sheet, paper, name: heading(name, index), isAnnexed: sheet.report !== null && !document.omitsAnnex };
  });
  const annexed = screws.filter(({ isAnnexed }) => isAnnexed);
  return renderToBuffer(
    <Document title={title} author={seller.name} creator="Fuso" language={locale}>
      <Pages stationery={stationery(seller.name)}>
        <Cover document={document} hasAnnex={annexed.length > 0} />
      </Pages>
      {screws.map(({ sheet, paper, name, isAnnexed }) => (
        <Pages key={name} stationery={paper}>
          <Text style={TITLE}>{name}</Text>
          <Text style={MUTED}>
            {[orderCodeLine(sheet, locale) || sheet.nut.code, t.catalogVersion(sheet.catalogVersion), convention].join(
              " · ",
            )}
          </Text>
          <Verdict sheet={sheet} display={document} />
          <KeyFigures sheet={sheet} display={document} />
          <SheetDrawing sheet={sheet} locale={locale} inQuote />
          {!isAnnexed && <Warnings sheet={sheet} display={document} />}
        </Pages>
      ))}
      {lines.some(({ part }) => part) && (
        <Pages stationery={stationery(seller.name)}>
          {lines.map(
            ({ name, part }, index) =>
              part && <PartAnnex key={index} title={heading(name, index)} part={part} display={document} />,
          )}
        </Pages>
      )}
      {termsOfSale && (
        <Pages stationery={stationery(seller.name)}>
          <Text style={TITLE}>{lookTexts[locale].termsOfSale.label}</Text>
          {termsOfSale.split(/\n{2,}/).map((paragraph, index) => (
            <Text key={index} style={{ marginTop: 6 }}>
              {paragraph}
            </Text>
          ))}
        </Pages>
      )}
      {annexed.map(({ sheet, paper, name }) => (
        <Pages key={name} stationery={paper}>
          <Text style={TITLE}>{`${annex} · ${name}`}</Text>
          <SheetFindings sheet={sheet} display={document} />
        </Pages>
      ))}
    </Document>,
  );
}
