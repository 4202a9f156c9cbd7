import { type Label, type Mark, type Point, pointOnCircle } from "./picture";

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Widths in em, the larger of the screen's font and the PDF's. The first pattern that matches counts. */
const GLYPH_WIDTHS: [RegExp, number][] = [
  [/[\s.,:;'|·ijlIí]/, 0.31],
  [/[frt()\-/°]/, 0.42],
  [/[\d–]/, 0.65],
  [/[mw]/, 0.89],
  [/[a-zà-öø-ÿ]/, 0.62],
  [/[A-LN-VX-ZÀ-Þ×+−=*]/, 0.77],
];

const widthEm = (glyph: string): number => GLYPH_WIDTHS.find(([pattern]) => pattern.test(glyph))?.[1] ?? 1.02;
/** A sheet measures tens of thousands of letters while it breaks its notes into lines. */
const LATIN_WIDTHS = Array.from({ length: 256 }, (_, code) => widthEm(String.fromCharCode(code)));

/** At least the width that a text takes, so that a layout can keep texts apart without a font at hand. */
export function textWidth(text: string, size: number, bold = false): number {
  let sum = 0;
  for (const glyph of text) sum += LATIN_WIDTHS[glyph.charCodeAt(0)] ?? widthEm(glyph);
  return sum * size * (bold ? 1.08 : 1);
}

function labelCorners({ at: [x, y], text, size, anchor, bold, upright }: Label): Point[] {
  const width = textWidth(text, size, bold);
  const start = -width * { start: 0, middle: 0.5, end: 1 }[anchor];
  const place = (along: number, down: number): Point => (upright ? [x + down, y - along] : [x + along, y + down]);
  return [place(start, -0.8 * size), place(start + width, 0.2 * size)];
}

function extremes(primitive: Mark): readonly Point[] {
  if (primitive.kind === "dimension") return primitive.parts.flatMap(extremes);
  if (primitive.kind === "line") return primitive.points;
  if (primitive.kind === "text") return labelCorners(primitive);
  const { fromDeg, toDeg } = primitive.kind === "arc" ? primitive : { fromDeg: 0, toDeg: 360 };
  const quarters = [-90, 0, 90, 180, 270, 360].filter((angle) => angle > fromDeg && angle < toDeg);
  return [fromDeg, ...quarters, toDeg].map((angle) => pointOnCircle(primitive.centre, primitive.radius, angle));
}

export function boundsOf(primitives: readonly Mark[]): Box {
  const points = primitives.flatMap(extremes);
  const xs = points.map(([x]) => x);
  const ys = points.map(([, y]) => y);
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

export function overlaps(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
