import type { Ink, Pen } from "./pens";

/** x runs to the right and y down, from the picture's top left corner. */
export type Point = readonly [x: number, y: number];

interface Stroked {
  pen: Pen;
  fill?: Ink;
}

/** Straight segments through the points. One with a `fill` is closed. */
export interface Line extends Stroked {
  kind: "line";
  points: readonly Point[];
}

export interface Circle extends Stroked {
  kind: "circle";
  centre: Point;
  radius: number;
}

/** Drawn clockwise as the reader sees it, with 0° at three o'clock. */
export interface Arc {
  kind: "arc";
  centre: Point;
  radius: number;
  fromDeg: number;
  toDeg: number;
  pen: Pen;
}

/** One line of text. `at` is on its baseline. */
export interface Label {
  kind: "text";
  at: Point;
  text: string;
  size: number;
  anchor: "start" | "middle" | "end";
  ink?: Ink;
  bold?: boolean;
  /** Turned to read from the bottom up. */
  upright?: boolean;
}

export type Primitive = Line | Circle | Arc | Label;

/** A measured distance. A CAD file keeps it as one entity; a picture shows its parts. */
export interface Dimension {
  kind: "dimension";
  from: Point;
  to: Point;
  /** A point of its line. */
  through: Point;
  /** Measured along y, not x. */
  upright: boolean;
  parts: readonly Primitive[];
}

/** What a view is made of. */
export type Mark = Primitive | Dimension;

/** A drawing or a chart, built once and then written as SVG, PDF or DXF. Its units are pixels at its natural size. */
export interface Picture {
  width: number;
  height: number;
  /** What it shows, for a reader who cannot see it. */
  description: string;
  /** Later ones are painted over earlier ones. */
  primitives: readonly Primitive[];
}

export function line(pen: Pen, ...points: Point[]): Line {
  return { kind: "line", pen, points };
}

export function circle(pen: Pen, centre: Point, radius: number, fill?: Ink): Circle {
  return { kind: "circle", pen, centre, radius, fill };
}

export function rectangle(pen: Pen, [left, top]: Point, [right, bottom]: Point, fill?: Ink): Line {
  return { ...line(pen, [left, top], [right, top], [right, bottom], [left, bottom], [left, top]), fill };
}

export function pointOnCircle([x, y]: Point, radius: number, angleDeg: number): Point {
  const angle = (angleDeg * Math.PI) / 180;
  return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
}
