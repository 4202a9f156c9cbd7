import type { ReactNode } from "react";
import type { Display } from "@/lib/quantities/units";
import { applicationRows } from "@/lib/report/application";
import type { Row, Sized } from "@/lib/report/model";
import { reportSections } from "@/lib/report/sections";
import { reportTexts } from "@/lib/report/texts";
import { warningRows } from "@/lib/report/warnings";
import { Calculation } from "./calculation";
import { Checks } from "./checks";
import { Verdict, Warnings } from "./verdict";

export function FactsCard({ title, rows }: { title: string; rows: Row[] }): ReactNode {
  return (
    <section className="card stack @container">
      <h2>{title}</h2>
      <dl className="gap-x-8 @2xl:columns-2">
        {rows.map(({ label, value }) => (
          <div key={label} className="flex break-inside-avoid justify-between gap-4 border-b border-line/60 py-1">
            <dt className="text-muted">{label}</dt>
            <dd className="max-w-2/3 shrink-0 text-right font-medium wrap-anywhere">{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

interface ReportFrameProps {
  sized: Sized;
  nutRows: Row[];
  display: Display;
  remedies: ReactNode;
  /** The drawing and the order, which only a catalog nut has. */
  children?: ReactNode;
}

/** From the answer down to its reasons: verdict, remedies, checks, what is ordered, what was asked, the formulas. */
export function ReportFrame({ sized, nutRows, display, remedies, children }: ReportFrameProps): ReactNode {
  const { report } = sized;
  const { headings } = reportTexts[display.locale];
  return (
    <div className="stack @container">
      <Verdict report={report} display={display} />
      {report.verdict !== "pass" && remedies}
      <Checks report={report} display={display} />
      <Warnings rows={warningRows(report.warnings, display)} display={display} />
      {children}
      <div className="grid gap-4 @3xl:grid-cols-2 @6xl:grid-cols-[2fr_1fr]">
        <FactsCard title={headings.application} rows={applicationRows(sized, display)} />
        <FactsCard title={headings.nut} rows={nutRows} />
      </div>
      <Calculation sections={reportSections(sized, display)} display={display} />
    </div>
  );
}
