import { type Box, boundsOf } from "./bounds";
import type { Mark, Picture, Point, Primitive } from "./picture";

const MARGIN = 4;

export function shifted<Kind extends Mark>(marks: readonly Kind[], [dx, dy]: Point): Kind[] {
  const move = ([x, y]: Point): Point => [x + dx, y + dy];
  const moved = (mark: Mark): Partial<Mark> => {
    if (mark.kind === "line") return { points: mark.points.map(move) };
    if (mark.kind === "text") return { at: move(mark.at) };
    if (mark.kind !== "dimension") return { centre: move(mark.centre) };
    const { from, to, through, parts } = mark;
    return { from: move(from), to: move(to), through: move(through), parts: shifted(parts, [dx, dy]) };
  };
  return marks.map((mark) => ({ ...mark, ...moved(mark) }));
}

export function flattened(marks: readonly Mark[]): Primitive[] {
  return marks.flatMap((mark) => (mark.kind === "dimension" ? mark.parts : [mark]));
}

/** Views side by side from x = 0, `gap` apart, with their axes in line. Whole units keep CAD coordinates exact. */
export function inRow(views: readonly Mark[][], gap: number): Mark[] {
  let x = 0;
  return views
    .filter((view) => view.length > 0)
    .flatMap((view) => {
      const { left, right } = boundsOf(view);
      const placed = shifted(view, [Math.round(x - left), 0]);
      x += right - left + gap;
      return placed;
    });
}

/** A picture that holds all of the primitives, centred in at least `width`. Views that share `rows` line up. */
export function framed(
  primitives: readonly Mark[],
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
    primitives: shifted(flattened(primitives), [(fullWidth - left - right) / 2, MARGIN - rows.top]),
  };
}
