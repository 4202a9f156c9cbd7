import type { ReactNode } from "react";
import { applicationRows } from "@/lib/report/application";
import type { Row, Sized } from "@/lib/report/model";
import { reportSections } from "@/lib/report/sections";
import { warningRows } from "@/lib/report/warnings";
import { reportTexts } from "@/lib/texts/report";
import type { Display } from "@/lib/units";
import { Facts } from "../list";
import { Calculation } from "./calculation";
import { Checks } from "./checks";
import { Verdict, Warnings } from "./verdict";

export function FactsCard({ title, rows }: { title: string; rows: Row[] }): ReactNode {
  return (
    <section className="card stack">
      <h2>{title}</h2>
      <Facts rows={rows} />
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
  const warnings = warningRows(report.warnings, display);
  return (
    <div className="stack @container">
      <Verdict report={report} display={display} />
      {report.verdict !== "pass" && remedies}
      <div className={`grid gap-4 ${warnings.length > 0 ? "@3xl:grid-cols-2" : ""}`}>
        <Checks checks={report.checks} display={display} />
        <Warnings rows={warnings} display={display} />
      </div>
      {children}
      <div className="grid gap-4 @3xl:grid-cols-2">
        <FactsCard title={headings.application} rows={applicationRows(sized, display)} />
        <FactsCard title={headings.nut} rows={nutRows} />
      </div>
      <Calculation sections={reportSections(sized, display)} display={display} />
    </div>
  );
}
