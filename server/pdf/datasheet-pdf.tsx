import { Document, renderToBuffer, Text } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { SellerParty } from "@/lib/quote/document";
import { quoteTexts } from "@/lib/quote/texts";
import { type CaveatSummary, caveatSummary } from "@/lib/report/caveat";
import { alternativeText, remedyRow } from "@/lib/report/remedies";
import { sheetSections } from "@/lib/report/sections";
import { reportTexts } from "@/lib/report/texts";
import type { Caveat } from "@/lib/sheet/caveat";
import { orderCodeLine, orderDescription } from "@/lib/sheet/order";
import type { Candidate } from "@/lib/sizing/candidates";
import { BOLD, Facts, Heading, Note, Notice, TONES } from "./blocks";
import { printable } from "./font";
import { Letterhead, Pages, type Stationery } from "./paper";
import { ProductionPage } from "./production-pdf";
import { CalculationSection } from "./sheet/calculation";
import { SheetDrawing } from "./sheet/drawing";
import { type SheetProps, Verdict } from "./sheet/findings";
import { KeyFigures, SheetFindings } from "./sheet/summary";
import { pdfTexts } from "./texts";

interface RemediesProps extends SheetProps {
  /** The nearest nuts that pass, for one that does not. */
  alternatives: Candidate[];
}

function Remedies({ sheet: { application, report, remedies }, alternatives, display }: RemediesProps): ReactNode {
  if (!application || report?.verdict === "pass") return null;
  const t = reportTexts[display.locale];
  const others = alternatives.map((nut) => ({
    label: nut.code,
    value: alternativeText(nut, display) + (nut.hasDoubt ? ` · ${t.hasDoubt}` : ""),
  }));
  return (
    <>
      <Heading>{t.headings.remedies}</Heading>
      <Facts facts={remedies.map((remedy) => remedyRow(remedy, application, display))} />
      <Note>{remedies.length > 0 ? t.remedyHelp : t.noRemedy}</Note>
      <Heading>{t.headings.alternatives}</Heading>
      {others.length > 0 ? <Facts facts={others} /> : <Note>{t.noAlternative}</Note>}
    </>
  );
}

function CaveatNotice({ tone, title, reasons, cause }: CaveatSummary): ReactNode {
  return (
    <Notice tone={tone}>
      <Text style={[BOLD, { color: TONES[tone].color }]}>{title}</Text>
      {["", ...reasons, cause].join("\n")}
    </Notice>
  );
}

/** The whole report of one nut under the seller's letterhead. */
export async function writeDatasheet(
  content: RemediesProps & { seller: SellerParty; caveat?: Caveat | null },
): Promise<Buffer> {
  const { sheet, caveat, alternatives, seller, display } = await printable(content);
  const { locale } = display;
  const t = pdfTexts[locale];
  const { headings, method } = reportTexts[locale];
  const title = `${t.datasheet} ${sheet.nut.code}`;
  const version = quoteTexts[locale].catalogVersion(sheet.catalogVersion);
  const footer = [title, version, seller.name].join(" · ");
  const stationery: Stationery = {
    locale,
    footer,
    accent: seller.accent,
    watermark: seller.isSample ? t.sample : null,
  };
  const sections = sheetSections(sheet, display).map((section) => <CalculationSection key={section.id} {...section} />);
  const job = { seller: seller.name, quote: null, quantity: sheet.assembly.screwCount };
  return renderToBuffer(
    <Document title={title} author={seller.name} creator="Fuso" language={locale}>
      <Pages stationery={stationery}>
        <Letterhead seller={seller} locale={locale} title={t.datasheet} reference={sheet.nut.code} details={version} />
        <Text style={{ marginTop: 6, marginBottom: 2 }}>{orderDescription(sheet, locale)}</Text>
        {sheet.orderCode && <Text style={BOLD}>{orderCodeLine(sheet, locale)}</Text>}
        {caveat && <CaveatNotice {...caveatSummary(caveat, "printed", display)} />}
        <Verdict sheet={sheet} display={display} />
        <KeyFigures sheet={sheet} display={display} />
        <SheetDrawing sheet={sheet} locale={locale} inQuote={false} />
        <SheetFindings sheet={sheet} display={display}>
          <Remedies sheet={sheet} alternatives={alternatives} display={display} />
        </SheetFindings>
        {!sheet.report && sections}
      </Pages>
      {sheet.edition > 1 && <ProductionPage line={{ sheet, job }} stationery={stationery} />}
      {sheet.report && (
        <Pages stationery={stationery}>
          <Text style={[BOLD, { fontSize: 12 }]}>{headings.calculation}</Text>
          <Note>{method}</Note>
          {sections}
        </Pages>
      )}
    </Document>,
  );
}
