import { INKS, PENS } from "./pens";
import { type Arc, type Circle, type Label, type Line, type Point, pointOnCircle } from "./picture";

// The page and the PDF both draw with SVG's attributes, so they share these.

interface PathAttributes {
  d: string;
  fill: string;
  stroke: string;
  strokeWidth: number;
  strokeDasharray: string | undefined;
}

interface TextAttributes {
  x: number;
  y: number;
  fill: string;
  fontSize: number;
  fontWeight: number | undefined;
  textAnchor: Label["anchor"];
  transform: string | undefined;
}

const round = (value: number): number => Math.round(value * 100) / 100;
const pair = ([x, y]: Point): string => `${round(x)} ${round(y)}`;

function pathData(shape: Line | Circle | Arc): string {
  if (shape.kind === "line") return `M${shape.points.map(pair).join("L")}${shape.fill ? "Z" : ""}`;
  const { fromDeg, toDeg } = shape.kind === "arc" ? shape : { fromDeg: 0, toDeg: 360 };
  const at = (angleDeg: number): string => pair(pointOnCircle(shape.centre, shape.radius, angleDeg));
  const arcTo = (angleDeg: number): string => `A${pair([shape.radius, shape.radius])} 0 0 1 ${at(angleDeg)}`;
  return `M${at(fromDeg)}${arcTo((fromDeg + toDeg) / 2)}${arcTo(toDeg)}`;
}

export function pathAttributes(shape: Line | Circle | Arc): PathAttributes {
  const { ink, width, dashes } = PENS[shape.pen];
  return {
    d: pathData(shape),
    fill: shape.kind !== "arc" && shape.fill ? INKS[shape.fill] : "none",
    stroke: INKS[ink],
    strokeWidth: width,
    strokeDasharray: dashes?.join(","),
  };
}

export function textAttributes({ at, size, anchor, ink = "ink", bold, upright }: Label): TextAttributes {
  return {
    x: upright ? 0 : round(at[0]),
    y: upright ? 0 : round(at[1]),
    fill: INKS[ink],
    fontSize: size,
    fontWeight: bold ? 600 : undefined,
    textAnchor: anchor,
    transform: upright ? `matrix(0,-1,1,0,${round(at[0])},${round(at[1])})` : undefined,
  };
}
