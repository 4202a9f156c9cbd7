import type { ReactNode } from "react";
import type { Display } from "@/lib/quantities/units";
import { screwRows } from "@/lib/report/summary";
import { curvesOf } from "@/lib/sheet/curves";
import type { Application } from "@/lib/sizing/application";
import type { Report } from "@/lib/sizing/model";
import { ReportFrame } from "./report-frame";

interface OwnNutViewProps {
  application: Application;
  /** From `sizing.evaluate`. */
  report: Report;
  display: Display;
  /** `<Remedies>`, shown under the verdict unless the nut passes. */
  children?: ReactNode;
}

/** The full report on a nut of the user's own, which has no drawing and cannot be ordered. */
export function OwnNutView({ application, report, display, children }: OwnNutViewProps): ReactNode {
  const sized = { application, report, curves: curvesOf(application, report), manufacturer: null };
  return <ReportFrame sized={sized} nutRows={screwRows(report.screw, display)} display={display} remedies={children} />;
}
