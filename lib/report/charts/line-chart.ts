import { textWidth } from "../../drawing/bounds";
import type { Pen } from "../../drawing/pens";
import { circle, type Label, line, type Picture, type Point, type Primitive } from "../../drawing/picture";
import type { Locale } from "../../i18n";
import { type AxisSpec, scaleOf } from "./scales";

/** The picture's description says in words what it shows. */
export interface Chart {
  title: string;
  picture: Picture;
}

/** Given by its points, or as a function to sample over the whole axis. Without a label it stays out of the legend. */
type Curve = { label?: string; pen: Pen } & ({ points: Point[] } | { valueAt: (x: number) => number });

interface ChartSpec {
  title: string;
  description: string;
  x: AxisSpec;
  y: AxisSpec;
  curves: Curve[];
  marker: { at: Point; label?: string };
  plotHeight?: number;
}

const WIDTH = 360;
const TEXT_SIZE = 11;
const TOP = 26;
const LEGEND_ROW = 17;
const SAMPLES = 80;

/** A function is never asked for its value at zero, where most of ours have none. */
function pointsOf(curve: Curve, to: number): Point[] {
  if ("points" in curve) return curve.points;
  return Array.from({ length: SAMPLES + 1 }, (_, index) => {
    const x = (to * (index || 0.01)) / SAMPLES;
    return [x, curve.valueAt(x)];
  });
}

/** The part of a curve between heights 0 and 1. Our curves enter and leave that band at most once. */
function clipped(points: Point[]): Point[] {
  return points.flatMap(([x, y], index): Point[] => {
    const [lastX, lastY] = points[index - 1] ?? [x, y];
    const crossings = (lastY < y ? [0, 1] : [1, 0])
      .filter((edge) => (lastY - edge) * (y - edge) < 0)
      .map((edge): Point => [lastX + ((x - lastX) * (edge - lastY)) / (y - lastY), edge]);
    return y >= 0 && y <= 1 ? [...crossings, [x, y]] : crossings;
  });
}

function text(content: string, at: Point, anchor: Label["anchor"]): Label {
  return { kind: "text", text: content, at, anchor, size: TEXT_SIZE, ink: "muted" };
}

function dot(at: Point): Primitive[] {
  return [circle("blank", at, 5.5, "paper"), circle("outline", at, 3.5, "ink")];
}

/** In two columns, under the chart. */
function legend({ curves, marker }: ChartSpec, top: number): { primitives: Primitive[]; rows: number } {
  const entries = [...curves, { label: marker.label, pen: null }].filter(({ label }) => label);
  const primitives = entries.flatMap(({ label = "", pen }, index) => {
    const [x, y] = [8 + (index % 2) * (WIDTH / 2), top + Math.floor(index / 2) * LEGEND_ROW];
    const sample = pen ? [line(pen, [x, y - 4], [x + 24, y - 4])] : dot([x + 12, y - 4]);
    return [...sample, text(label, [x + 30, y], "start")];
  });
  return { primitives, rows: Math.ceil(entries.length / 2) };
}

export function lineChart(spec: ChartSpec, locale: Locale): Chart {
  const [x, y] = [scaleOf(spec.x, locale), scaleOf(spec.y, locale)];
  const widest = (ticks: { text: string }[]): number =>
    Math.max(...ticks.map((tick) => textWidth(tick.text, TEXT_SIZE)));
  const left = Math.max(48, widest(y.ticks) + 8);
  const right = WIDTH - Math.max(20, widest(x.ticks) / 2 + 1);
  const bottom = TOP + (spec.plotHeight ?? 170);
  const shares = ([xValue, yValue]: Point): Point => [x.share(xValue), y.share(yValue)];
  const placed = ([across, up]: Point): Point => [left + across * (right - left), bottom - up * (bottom - TOP)];
  const xTicks = x.ticks.filter((_, index) => widest(x.ticks) * x.ticks.length < right - left || index % 2 === 0);
  const key = legend(spec, bottom + 54);
  const primitives = [
    ...xTicks.flatMap((tick) => {
      const [at] = placed([x.share(tick.value), 0]);
      return [line("grid", [at, TOP], [at, bottom]), text(tick.text, [at, bottom + 17], "middle")];
    }),
    ...y.ticks.flatMap((tick) => {
      const [, at] = placed([0, y.share(tick.value)]);
      return [
        line(tick.value === 0 ? "axis" : "grid", [left, at], [right, at]),
        text(tick.text, [left - 7, at + 4], "end"),
      ];
    }),
    line("axis", [left, TOP], [left, bottom], [right, bottom]),
    text(spec.y.label, [1, 11], "start"),
    text(spec.x.label, [(left + right) / 2, bottom + 33], "middle"),
    ...spec.curves
      .map((curve) => line(curve.pen, ...clipped(pointsOf(curve, x.end).map(shares)).map(placed)))
      .filter(({ points }) => points.length > 1),
    ...dot(placed(shares(spec.marker.at))),
    ...key.primitives,
  ];
  const height = bottom + 42 + key.rows * LEGEND_ROW;
  return { title: spec.title, picture: { width: WIDTH, height, description: spec.description, primitives } };
}
