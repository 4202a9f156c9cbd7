import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { INKS } from "@/lib/drawing/pens";
import type { Locale } from "@/lib/i18n";
import { formatCents } from "@/lib/quantities/money";
import { DASH, formatNumber } from "@/lib/quantities/numbers";
import type { Display } from "@/lib/quantities/units";
import type { QuoteDocument, QuoteLine } from "@/lib/quote/document";
import { quoteTexts } from "@/lib/quote/texts";
import { type TotalRow, totalRows } from "@/lib/quote/total-rows";
import type { Totals } from "@/lib/quote/totals";
import { verdictSummary } from "@/lib/report/summary";
import { reportTexts } from "@/lib/report/texts";
import { warningRows } from "@/lib/report/warnings";
import { orderDescription } from "@/lib/sheet/order";
import { orderTexts } from "@/lib/sheet/order.texts";
import { BOLD, MUTED, oneLine, ROW, Table, TONES } from "../blocks";
import { verdictTone } from "../sheet/findings";

/** Holds the usual amounts; a larger one widens its column. */
const NARROWEST_AMOUNT = 66;
const DIGIT_WIDTH = 4.9;

function Description({ line, display }: { line: QuoteLine; display: Display }): ReactNode {
  const { name, sheet, replacesNutCode } = line;
  const { locale } = display;
  const cautions = warningRows(sheet.warnings, display).filter(({ severity }) => severity === "caution").length;
  return (
    <Text>
      <Text style={BOLD}>{oneLine(name)}</Text>
      {`\n${orderDescription(sheet, locale)}`}
      {replacesNutCode !== null && ` ${quoteTexts[locale].replaces(replacesNutCode)}`}
      {sheet.report?.verdict !== "pass" && (
        <Text style={[BOLD, { color: TONES[verdictTone(sheet)].color }]}>
          {`\n${verdictSummary(sheet.report, display).title}`}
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

/** The table of screws and free lines, with the totals once there are prices. */
export function Lines({ document }: { document: QuoteDocument }): ReactNode {
  const { lines, freeLines, totals, locale } = document;
  const t = quoteTexts[locale];
  const heads = orderTexts[locale].columns;
  const price = (cents: number | null): string => (cents === null ? t.onRequest : formatCents(cents, locale));
  const all = [
    ...lines.map((line) => ({ ...line, description: <Description line={line} display={document} /> })),
    ...freeLines.map((line) => ({ ...line, description: oneLine(line.description), leadTimeDays: null })),
  ];
  const widthFor = (amounts: (number | null)[]): number =>
    Math.max(NARROWEST_AMOUNT, ...amounts.map((cents) => price(cents).length * DIGIT_WIDTH));
  const columns = [
    { title: heads.position, width: 20 },
    { title: heads.description },
    { title: heads.quantity, width: 36, isFigure: true },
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
