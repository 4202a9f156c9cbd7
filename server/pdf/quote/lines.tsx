import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { INKS } from "@/lib/drawing/pens";
import type { Locale } from "@/lib/i18n";
import { formatCents } from "@/lib/money";
import { DASH, formatNumber } from "@/lib/numbers";
import type { QuoteDocument, QuoteLine } from "@/lib/quote/document";
import type { Totals } from "@/lib/quote/totals";
import { commonTexts } from "@/lib/texts/common";
import { pdfTexts } from "@/lib/texts/pdf";
import { BOLD, MUTED, ROW, Table, TONES } from "../blocks";

/** Holds the usual amounts; a larger one widens its column. */
const NARROWEST_AMOUNT = 66;
const DIGIT_WIDTH = 4.9;

function Description({ line, locale }: { line: QuoteLine; locale: Locale }): ReactNode {
  const { name, sheet, replacesNutCode } = line;
  const t = pdfTexts[locale];
  const verdict = sheet.report?.verdict;
  return (
    <>
      <Text style={BOLD}>{name}</Text>
      {`\n${sheet.nut.code}`}
      {replacesNutCode !== null && `\n${t.quote.inPlaceOf(replacesNutCode)}`}
      {verdict !== "pass" && (
        <Text style={[BOLD, { color: TONES[verdict === "fail" ? "fail" : "warn"].color }]}>
          {`\n${verdict ? commonTexts[locale].verdict[verdict] : t.notChecked}`}
        </Text>
      )}
    </>
  );
}

function TotalRows({ totals, locale }: { totals: Totals; locale: Locale }): ReactNode {
  const t = pdfTexts[locale].quote;
  const percent = (value: number): string => `${formatNumber(value, locale, 4)}%`;
  const taxes = (included: boolean): [string, number][] =>
    totals.taxes
      .filter((tax) => tax.included === included)
      .map((tax) => [`${tax.label} ${percent(tax.ratePercent)}${included ? ` (${t.included})` : ""}`, tax.amountCents]);
  const discount: [string, number][] =
    totals.discountCents > 0 ? [[`${t.discount} ${percent(totals.discountPercent)}`, -totals.discountCents]] : [];
  const amounts = (rows: [string, number][]): ReactNode =>
    rows.map(([label, cents], index) => (
      <View key={index} style={[ROW, { gap: 10, paddingVertical: 2, paddingHorizontal: 4 }]}>
        <Text style={{ flex: 1 }}>{label}</Text>
        <Text>{formatCents(cents, locale)}</Text>
      </View>
    ));
  return (
    <View wrap={false} style={{ alignSelf: "flex-end", width: 270, marginTop: 5 }}>
      {amounts([[t.subtotal, totals.subtotalCents], ...discount, ...taxes(false)])}
      <View style={[BOLD, { fontSize: 10.5, backgroundColor: INKS.tint, paddingVertical: 2 }]}>
        {amounts([[t.total, totals.totalCents]])}
      </View>
      <View style={MUTED}>{amounts(taxes(true))}</View>
    </View>
  );
}

/** The table of screws and free lines, with the totals once there are prices. */
export function Lines({ document }: { document: QuoteDocument }): ReactNode {
  const { lines, freeLines, totals, locale } = document;
  const t = pdfTexts[locale].quote;
  const price = (cents: number | null): string => (cents === null ? t.onRequest : formatCents(cents, locale));
  const all = [
    ...lines.map((line) => ({ ...line, description: <Description line={line} locale={locale} /> })),
    ...freeLines.map((line) => ({ ...line, leadTimeDays: null })),
  ];
  const widthFor = (amounts: (number | null)[]): number =>
    Math.max(NARROWEST_AMOUNT, ...amounts.map((cents) => price(cents).length * DIGIT_WIDTH));
  const columns = [
    { title: t.item, width: 20 },
    { title: t.description },
    { title: t.quantity, width: 36, isFigure: true },
    { title: t.leadTime, width: 44, isFigure: true },
    { title: t.unitPrice, width: widthFor(all.map((line) => line.unitPriceCents)), isFigure: true },
    { title: t.total, width: widthFor(all.map((line) => line.totalCents)), isFigure: true },
  ];
  const rows = all.map(({ description, quantity, leadTimeDays, unitPriceCents, totalCents }, index) => [
    String(index + 1),
    description,
    formatNumber(quantity, locale),
    leadTimeDays === null ? DASH : t.days(leadTimeDays),
    price(unitPriceCents),
    price(totalCents),
  ]);
  return (
    <>
      <Table columns={columns} rows={rows} />
      {totals && <TotalRows totals={totals} locale={locale} />}
    </>
  );
}
