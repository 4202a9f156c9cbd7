import type { Point } from "../../drawing/picture";
import { type Display, formatQuantity, unitSize } from "../../quantities/units";
import type { LoadedPhase } from "../../sizing/model";
import { motionTimeS } from "../../sizing/motion";
import { withUnitLabel } from "../figures";
import { type Chart, lineChart } from "./line-chart";
import { chartTexts } from "./texts";

/** Each quantity at a phase's start and at its end. */
const QUANTITIES = {
  speed: (phase) => [phase.startSpeedMmPerMin, phase.endSpeedMmPerMin],
  force: (phase) => [phase.forceN, phase.forceN],
  torque: (phase) => [phase.torqueNm, phase.torqueNm],
} satisfies Record<string, (phase: LoadedPhase) => [number, number]>;

function cycleChart(quantity: keyof typeof QUANTITIES, phases: LoadedPhase[], display: Display): Chart {
  const t = chartTexts[display.locale];
  const size = unitSize(quantity, display.units);
  const points = phases.flatMap((phase, index): Point[] => {
    const startS = motionTimeS(phases.slice(0, index));
    const [first, last] = QUANTITIES[quantity](phase);
    return [
      [startS, first / size],
      [startS + phase.timeS, last / size],
    ];
  });
  const values = points.map(([, value]) => value);
  const [min, max, cycleS] = [Math.min(...values), Math.max(...values), motionTimeS(phases)];
  const write = (value: number): string => formatQuantity(value * size, quantity, display);
  return lineChart(
    {
      title: t.overCycle(t[quantity]),
      description:
        min === max
          ? t.constant(write(max))
          : t.cycleSummary(write(min), write(max), formatQuantity(cycleS, "s", display)),
      x: { label: withUnitLabel(t.time, "s", display), from: 0, to: cycleS },
      y: {
        label: withUnitLabel(t[quantity], quantity, display),
        from: 1.05 * Math.min(0, min),
        to: 1.05 * Math.max(0, max),
      },
      curves: [{ pen: "series1", points }],
      marker: { at: points.reduce((peak, point) => (Math.abs(point[1]) > Math.abs(peak[1]) ? point : peak)) },
      plotHeight: 110,
    },
    display.locale,
  );
}

/** Speed, force and torque against time, each with its peak marked. */
export function cycleCharts(phases: LoadedPhase[], display: Display): Chart[] {
  return (["speed", "force", "torque"] as const).map((quantity) => cycleChart(quantity, phases, display));
}
