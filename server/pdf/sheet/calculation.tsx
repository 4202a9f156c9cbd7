import { Text, View } from "@react-pdf/renderer";
import { type ReactNode, useContext } from "react";
import type { Chart } from "@/lib/report/charts/line-chart";
import type { Section, Working } from "@/lib/report/model";
import { Accent, BOLD, Facts, Heading, LABEL_WIDTH, MUTED, Note, ROW, RULE, Table } from "../blocks";
import { TEXT_WIDTH } from "../paper";
import { PdfPicture } from "../picture";

const CHART_WIDTH = 0.48 * TEXT_WIDTH;

function WorkedFormula({ label, formula, numbers, result }: Working): ReactNode {
  const color = useContext(Accent);
  return (
    <View wrap={false} style={[ROW, RULE, { gap: 6, paddingVertical: 3 }]}>
      <Text style={{ width: LABEL_WIDTH }}>{label}</Text>
      <Text style={{ flex: 1 }}>
        <Text style={MUTED}>{`${formula}\n`}</Text>
        {numbers && `= ${numbers} `}
        <Text style={[BOLD, { color }]}>{`=\u00a0${result}`}</Text>
      </Text>
    </View>
  );
}

/** Two across, a row at a time, so that a page break falls between charts. */
function Charts({ charts }: { charts: Chart[] }): ReactNode {
  return Array.from({ length: Math.ceil(charts.length / 2) }, (_, row) => (
    <View key={row} wrap={false} style={[ROW, { justifyContent: "space-between", marginTop: 8 }]}>
      {charts.slice(2 * row, 2 * row + 2).map(({ title, picture }) => (
        <View key={title} style={{ width: CHART_WIDTH, gap: 3 }}>
          <Text style={BOLD}>{title}</Text>
          <PdfPicture picture={picture} width={CHART_WIDTH} />
        </View>
      ))}
    </View>
  ));
}

export function CalculationSection({ title, rows, table, workings = [], charts = [], notes = [] }: Section): ReactNode {
  const figureWidth = (TEXT_WIDTH - LABEL_WIDTH - 20) / ((table?.columns.length ?? 2) - 1);
  const columns = table?.columns.map((head, index) =>
    index === 0 ? { title: head } : { title: head, width: figureWidth, isFigure: true },
  );
  return (
    <>
      <Heading keep={60}>{title}</Heading>
      {rows && <Facts facts={rows} />}
      {table && columns && <Table columns={columns} rows={table.rows} />}
      {workings.map((working) => (
        <WorkedFormula key={working.label} {...working} />
      ))}
      <Charts charts={charts} />
      {notes.map((note) => (
        <Note key={note}>{note}</Note>
      ))}
    </>
  );
}
