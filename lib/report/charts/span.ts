import type { Pen } from "../../drawing/pens";
import { type Display, formatQuantity, type Unit, unitSize } from "../../quantities/units";
import type { Application } from "../../sizing/application";
import { axisFormTexts } from "../../sizing/axis-form.texts";
import { MOUNTINGS } from "../../sizing/limits";
import type { Report } from "../../sizing/model";
import { allowedBucklingN, allowedRpm, type Shaft } from "../../sizing/shaft";
import { withUnitLabel } from "../figures";
import { type Chart, lineChart } from "./line-chart";
import { chartTexts } from "./texts";

interface SpanChart {
  title: string;
  quantity: string;
  unit: Unit;
  demand: number;
  allowed: (shaft: Shaft) => number;
  /** The limit that does not depend on the span. */
  ceiling: { label: string; value: number };
}

const OTHER_PENS: Pen[] = ["series2", "series3", "series4"];

/** A curve for each mounting, the chosen one in the strongest pen. */
function spanChart(chart: SpanChart, { mounting: chosen }: Application, report: Report, display: Display): Chart {
  const { locale } = display;
  const { unit, demand, ceiling } = chart;
  const t = chartTexts[locale];
  const names = axisFormTexts[locale].mountings;
  const { spanMm } = report.figures;
  const { rootDiameterMm } = report.screw;
  const size = unitSize(unit, display.units);
  // Both limits go with 1 / L²: on a short shaft the axis runs on to where the chosen curve comes under the ceiling.
  const crossingMm = spanMm * Math.sqrt(chart.allowed({ rootDiameterMm, spanMm, mounting: chosen }) / ceiling.value);
  const longestMm = Math.max(2 * spanMm, 1.5 * crossingMm);
  const stiffestFirst = MOUNTINGS.toReversed();
  const others = stiffestFirst.filter((mounting) => mounting !== chosen);
  const allowedHere = stiffestFirst.map(
    (mounting) =>
      `${names[mounting]} ${formatQuantity(chart.allowed({ rootDiameterMm, spanMm, mounting }), unit, display)}`,
  );
  return lineChart(
    {
      title: chart.title,
      description: t.spanSummary(
        formatQuantity(spanMm, "mm", display),
        formatQuantity(demand, unit, display),
        allowedHere.join("; "),
        `${ceiling.label}: ${formatQuantity(ceiling.value, unit, display)}`,
      ),
      x: { label: withUnitLabel(t.span, "mm", display), from: 0, to: longestMm },
      y: {
        label: withUnitLabel(chart.quantity, unit, display),
        from: 0,
        to: (1.2 * Math.max(demand, ceiling.value)) / size,
      },
      curves: [
        ...stiffestFirst.map((mounting) => ({
          label: names[mounting],
          pen: OTHER_PENS[others.indexOf(mounting)] ?? "series1",
          valueAt: (atMm: number) => chart.allowed({ rootDiameterMm, spanMm: atMm, mounting }) / size,
        })),
        { label: ceiling.label, pen: "limit", valueAt: () => ceiling.value / size },
      ],
      marker: { at: [spanMm, demand / size], label: t.operatingPoint },
    },
    locale,
  );
}

export function speedChart(application: Application, report: Report, display: Display): Chart {
  const t = chartTexts[display.locale];
  const chart: SpanChart = {
    title: t.speedTitle,
    quantity: t.rpm,
    unit: "rpm",
    demand: report.figures.maxRpm,
    allowed: (shaft) => allowedRpm(shaft, application.criticalSpeedRule),
    ceiling: { label: t.dnLimit, value: report.figures.dnLimitRpm },
  };
  return spanChart(chart, application, report, display);
}

export function bucklingChart(application: Application, report: Report, display: Display): Chart {
  const t = chartTexts[display.locale];
  const { maxForceN, allowedStaticN, allowedStressN } = report.figures;
  const chart: SpanChart = {
    title: t.bucklingTitle,
    quantity: t.force,
    unit: "force",
    demand: maxForceN,
    allowed: allowedBucklingN,
    ceiling: { label: t.loadLimit, value: Math.min(allowedStaticN, allowedStressN) },
  };
  return spanChart(chart, application, report, display);
}
