import { type Box, boundsOf } from "./bounds";
import type { Picture, Point, Primitive } from "./picture";

const MARGIN = 4;

export function shifted(primitives: readonly Primitive[], [dx, dy]: Point): Primitive[] {
  const move = ([x, y]: Point): Point => [x + dx, y + dy];
  return primitives.map((primitive) => {
    if (primitive.kind === "line") return { ...primitive, points: primitive.points.map(move) };
    if (primitive.kind === "text") return { ...primitive, at: move(primitive.at) };
    return { ...primitive, centre: move(primitive.centre) };
  });
}

/** A picture that holds all of the primitives, centred in at least `width`. Views that share `rows` line up. */
export function framed(
  primitives: readonly Primitive[],
  description: string,
  width: number,
  rows: Pick<Box, "top" | "bottom"> = boundsOf(primitives),
): Picture {
  const { left, right } = boundsOf(primitives);
  const fullWidth = Math.max(width, Math.ceil(right - left) + 2 * MARGIN);
  return {
    width: fullWidth,
    height: Math.ceil(rows.bottom - rows.top) + 2 * MARGIN,
    description,
    primitives: shifted(primitives, [(fullWidth - left - right) / 2, MARGIN - rows.top]),
  };
}
