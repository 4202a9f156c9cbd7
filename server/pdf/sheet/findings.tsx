import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { INKS } from "@/lib/drawing/pens";
import type { Display } from "@/lib/quantities/units";
import { quoteTexts } from "@/lib/quote/texts";
import { checkRow, type CheckRow } from "@/lib/report/checks";
import { checkTexts } from "@/lib/report/checks.texts";
import { verdictSummary } from "@/lib/report/summary";
import { reportTexts } from "@/lib/report/texts";
import { warningRows } from "@/lib/report/warnings";
import type { Sheet } from "@/lib/sheet/model";
import type { Report } from "@/lib/sizing/model";
import { BOLD, Heading, Note, Notice, Table, type Tone, TONES } from "../blocks";

export interface SheetProps {
  sheet: Sheet;
  display: Display;
}

const BAR_WIDTH = 60;
const toneOf = (outcome?: string): Tone => (outcome === "pass" || outcome === "fail" ? outcome : "warn");

export function verdictTone({ report }: Sheet): Tone {
  return toneOf(report?.verdict);
}

export function Verdict({ sheet, display }: SheetProps): ReactNode {
  const { title, detail } = verdictSummary(sheet.report, display);
  const tone = verdictTone(sheet);
  return (
    <Notice tone={tone}>
      <Text style={[BOLD, { color: TONES[tone].color }]}>{`${title}. `}</Text>
      {detail}
    </Notice>
  );
}

export function Warnings({ sheet, display }: SheetProps): ReactNode {
  const rows = warningRows(sheet.warnings, display);
  if (rows.length === 0) return null;
  return (
    <>
      <Heading>{reportTexts[display.locale].headings.warnings}</Heading>
      {rows.map(({ code, severity, text }) => (
        <Notice key={code} tone={severity === "caution" ? "warn" : "info"}>
          {text}
        </Notice>
      ))}
    </>
  );
}

function MarginBar({ usedShare, status }: CheckRow): ReactNode {
  if (usedShare === null) return null;
  return (
    <View style={{ marginTop: 3, backgroundColor: INKS.faint }}>
      <View
        style={{ width: usedShare * BAR_WIDTH, height: 4, backgroundColor: INKS[status === "fail" ? "red" : "accent"] }}
      />
    </View>
  );
}

export function Checks({
  report: { checks, methodVersion },
  display,
}: {
  report: Report;
  display: Display;
}): ReactNode {
  const { locale } = display;
  const heads = checkTexts[locale].columns;
  const columns = [
    { title: heads.check },
    { title: heads.demand, width: 76, isFigure: true },
    { title: heads.capacity, width: 76, isFigure: true },
    { title: heads.margin, width: 52, isFigure: true },
    { title: "", width: BAR_WIDTH },
    { title: quoteTexts[locale].statusLabel, width: 56 },
  ];
  const rows = checks
    .map((check) => checkRow(check, display, methodVersion))
    .map((row) => [
      row.note ? `${row.name}\n${row.note}` : row.name,
      row.demand,
      row.capacity,
      row.margin,
      <MarginBar {...row} />,
      <Text style={[BOLD, { color: TONES[toneOf(row.status)].color }]}>{row.statusText}</Text>,
    ]);
  return (
    <View wrap={false}>
      <Heading>{reportTexts[locale].headings.checks}</Heading>
      <Table columns={columns} rows={rows} />
      <Note>{reportTexts[locale].barHelp}</Note>
    </View>
  );
}
