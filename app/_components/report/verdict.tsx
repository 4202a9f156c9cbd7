import type { ReactNode } from "react";
import type { Display } from "@/lib/quantities/units";
import { keyFigures, verdictSummary } from "@/lib/report/summary";
import { reportTexts } from "@/lib/report/texts";
import type { WarningRow } from "@/lib/report/warnings";
import type { Report } from "@/lib/sizing/model";
import { Notice, VERDICT_TONES } from "../status";

/** Without a report it says that the nut was not checked. */
export function Verdict({ report, display }: { report: Report | null; display: Display }): ReactNode {
  const { title, detail } = verdictSummary(report, display);
  return (
    <section className="card stack">
      <Notice tone={report ? VERDICT_TONES[report.verdict] : "warn"} title={title}>
        {detail}
      </Notice>
      {report && (
        <dl className="grid grid-cols-2 gap-x-4 gap-y-3 @lg:grid-cols-3 @4xl:grid-cols-6">
          {keyFigures(report, display).map(({ label, value }) => (
            <div key={label}>
              <dt className="text-xs text-muted">{label}</dt>
              <dd className="text-lg font-semibold">{value}</dd>
            </div>
          ))}
        </dl>
      )}
    </section>
  );
}

export function Warnings({ rows, display }: { rows: WarningRow[]; display: Display }): ReactNode {
  if (rows.length === 0) return null;
  return (
    <section className="card stack">
      <h2>{reportTexts[display.locale].headings.warnings}</h2>
      <ul className="flex flex-col gap-2">
        {rows.map(({ code, severity, text }) => (
          <li key={code}>
            <Notice tone={severity === "caution" ? "warn" : "info"}>{text}</Notice>
          </li>
        ))}
      </ul>
    </section>
  );
}
