import type { Pen } from "../../drawing/pens";
import { type Display, formatQuantity, type Unit, unitSize } from "../../quantities/units";
import type { SpanCurves } from "../../sheet/model";
import { INPUTS } from "../../sizing/inputs";
import { MOUNTINGS } from "../../sizing/limits";
import { withUnitLabel } from "../figures";
import type { Sized } from "../model";
import { type Chart, lineChart } from "./line-chart";
import { chartTexts } from "./texts";

interface SpanChart extends SpanCurves {
  title: string;
  quantity: string;
  unit: Unit;
  ceilingLabel: string;
}

const OTHER_PENS: Pen[] = ["series2", "series3", "series4"];

/** A curve for each mounting, the chosen one in the strongest pen. */
function spanChart(chart: SpanChart, { application, report }: Sized, display: Display): Chart {
  const { locale } = display;
  const { unit, demand, allowed, ceiling, ceilingLabel } = chart;
  const chosen = application.mounting;
  const t = chartTexts[locale];
  const names = INPUTS.mounting.options;
  const { spanMm } = report.figures;
  const size = unitSize(unit, display.units);
  const lengthMm = unitSize("length", display.units);
  const span = spanMm / lengthMm;
  // Both limits go with 1 / L²: on a short shaft the axis runs on to where the chosen curve comes under the ceiling.
  const crossingMm = spanMm * Math.sqrt(allowed[chosen] / ceiling);
  const longestMm = Math.max(2 * spanMm, 1.5 * crossingMm);
  const stiffestFirst = MOUNTINGS.toReversed();
  const others = stiffestFirst.filter((mounting) => mounting !== chosen);
  const allowedHere = stiffestFirst.map(
    (mounting) => `${names[mounting][locale]} ${formatQuantity(allowed[mounting], unit, display)}`,
  );
  return lineChart(
    {
      title: chart.title,
      description: t.spanSummary(
        formatQuantity(spanMm, "length", display),
        formatQuantity(demand, unit, display),
        allowedHere.join("; "),
        `${ceilingLabel}: ${formatQuantity(ceiling, unit, display)}`,
      ),
      x: { label: withUnitLabel(t.span, "length", display), from: 0, to: longestMm / lengthMm },
      y: {
        label: withUnitLabel(chart.quantity, unit, display),
        from: 0,
        to: (1.2 * Math.max(demand, ceiling)) / size,
      },
      curves: [
        ...stiffestFirst.map((mounting) => ({
          label: names[mounting][locale],
          pen: OTHER_PENS[others.indexOf(mounting)] ?? "series1",
          valueAt: (at: number) => (allowed[mounting] * (span / at) ** 2) / size,
        })),
        { label: ceilingLabel, pen: "limit", valueAt: () => ceiling / size },
      ],
      marker: { at: [span, demand / size], label: t.operatingPoint },
    },
    locale,
  );
}

export function speedChart(sized: Sized, display: Display): Chart {
  const t = chartTexts[display.locale];
  const words = { title: t.speedTitle, quantity: t.rpm, ceilingLabel: t.dnLimit };
  return spanChart({ ...sized.curves.speed, ...words, unit: "rpm" }, sized, display);
}

export function bucklingChart(sized: Sized, display: Display): Chart {
  const t = chartTexts[display.locale];
  const words = { title: t.bucklingTitle, quantity: t.force, ceilingLabel: t.loadLimit };
  return spanChart({ ...sized.curves.buckling, ...words, unit: "force" }, sized, display);
}
