import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { INKS } from "@/lib/drawing/pens";
import type { Locale } from "@/lib/i18n";
import { formatCents } from "@/lib/quantities/money";
import { DASH, formatNumber } from "@/lib/quantities/numbers";
import { NO_LINE_TERMS, type QuoteDocument, type QuoteLine } from "@/lib/quote/document";
import { itemDescription } from "@/lib/quote/item";
import { partTexts } from "@/lib/quote/part.texts";
import { quoteTexts } from "@/lib/quote/texts";
import { alternativeNote, fiscalNote, formatPercent, type TotalRow, totalRows } from "@/lib/quote/total-rows";
import type { Totals } from "@/lib/quote/totals";
import { verdictSummary } from "@/lib/report/summary";
import { reportTexts } from "@/lib/report/texts";
import { warningRows } from "@/lib/report/warnings";
import { orderCodeLine } from "@/lib/sheet/order";
import { orderTexts } from "@/lib/sheet/order.texts";
import { BOLD, MUTED, oneLine, ROW, Table, TONES } from "../blocks";
import { verdictTone } from "../sheet/findings";

/** Holds the usual amounts; a larger one widens its column. */
const NARROWEST_AMOUNT = 66;
const DIGIT_WIDTH = 4.9;

function Description({
  line,
  position,
  document,
}: {
  line: QuoteLine;
  position: number;
  document: QuoteDocument;
}): ReactNode {
  const { name, sheet, replacesNutCode } = line;
  const { locale } = document;
  const cautions = warningRows(sheet?.warnings ?? [], document).filter(({ severity }) => severity === "caution").length;
  const [alternative, fiscal] = [alternativeNote(document, position, locale), fiscalNote(document, line, locale)];
  return (
    <Text>
      <Text style={BOLD}>{oneLine(name)}</Text>
      {alternative !== "" && <Text style={[BOLD, { color: TONES.info.color }]}>{`\n${alternative}`}</Text>}
      {`\n${itemDescription(line, locale)}`}
      {replacesNutCode !== null && ` ${quoteTexts[locale].replaces(replacesNutCode)}`}
      {sheet?.orderCode && `\n${orderCodeLine(sheet, locale)}`}
      {fiscal !== "" && <Text style={MUTED}>{`\n${fiscal}`}</Text>}
      {!sheet && <Text style={{ color: TONES.warn.color }}>{`\n${partTexts[locale].notChecked}`}</Text>}
      {sheet && sheet.report?.verdict !== "pass" && (
        <Text style={[BOLD, { color: TONES[verdictTone(sheet)].color }]}>
          {`\n${verdictSummary(sheet.report, document).title}`}
        </Text>
      )}
      {cautions > 0 && <Text style={{ color: TONES.warn.color }}>{`\n${reportTexts[locale].cautions(cautions)}`}</Text>}
    </Text>
  );
}

function TotalRows({ totals, locale }: { totals: Totals; locale: Locale }): ReactNode {
  const { parts, total, included } = totalRows(totals, locale);
  const amounts = (rows: TotalRow[]): ReactNode =>
    rows.map(({ label, amount }, index) => (
      <View key={index} style={[ROW, { gap: 10, paddingVertical: 2, paddingHorizontal: 4 }]}>
        <Text style={{ flex: 1 }}>{oneLine(label)}</Text>
        <Text>{amount}</Text>
      </View>
    ));
  return (
    <View wrap={false} style={{ alignSelf: "flex-end", width: 270, marginTop: 5 }}>
      {amounts(parts)}
      <View style={[BOLD, { fontSize: 10.5, backgroundColor: INKS.tint, paddingVertical: 2 }]}>{amounts([total])}</View>
      <View style={MUTED}>{amounts(included)}</View>
    </View>
  );
}

/** The table of lines, with the totals once there are prices. An alternative's amount is in brackets. */
export function Lines({ document }: { document: QuoteDocument }): ReactNode {
  const { lines, freeLines, totals, locale } = document;
  const t = quoteTexts[locale];
  const heads = orderTexts[locale].columns;
  const price = (cents: number | null): string => (cents === null ? t.onRequest : formatCents(cents, locale));
  const all = [
    ...lines.map((line, index) => ({
      ...line,
      description: <Description line={line} position={index + 1} document={document} />,
    })),
    ...freeLines.map((line) => ({
      ...line,
      ...NO_LINE_TERMS,
      description: oneLine(line.description),
      leadTimeDays: null,
    })),
  ];
  const hasDiscounts = all.some(({ discountPercent }) => discountPercent > 0);
  const widthFor = (amounts: (number | null)[]): number =>
    Math.max(NARROWEST_AMOUNT, ...amounts.map((cents) => (price(cents).length + 1) * DIGIT_WIDTH));
  const columns = [
    { title: heads.position, width: 20 },
    { title: heads.description },
    { title: heads.quantity, width: 36, isFigure: true },
    { title: t.leadTime, width: 44, isFigure: true },
    { title: t.unitPrice, width: widthFor(all.map((line) => line.unitPriceCents)), isFigure: true },
    ...(hasDiscounts ? [{ title: t.discount, width: 42, isFigure: true }] : []),
    { title: t.total, width: widthFor(all.map((line) => line.totalCents)), isFigure: true },
  ];
  const rows = all.map(({ description, quantity, leadTimeDays, unitPriceCents, totalCents, ...terms }, index) => [
    String(index + 1),
    description,
    formatNumber(quantity, locale),
    leadTimeDays === null ? DASH : t.days(leadTimeDays),
    price(unitPriceCents),
    ...(hasDiscounts ? [terms.discountPercent > 0 ? formatPercent(terms.discountPercent, locale) : DASH] : []),
    terms.alternativeTo === null ? price(totalCents) : `(${price(totalCents)})`,
  ]);
  return (
    <>
      <Table columns={columns} rows={rows} />
      {totals && <TotalRows totals={totals} locale={locale} />}
    </>
  );
}
