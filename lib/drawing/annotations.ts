import type { Locale } from "../i18n";
import { formatForTyping, formatNumber } from "../quantities/numbers";
import { textWidth } from "./bounds";
import { type Dimension, type Label, line, type Point, type Primitive } from "./picture";

export const TEXT_SIZE = 12;
/** From one row of dimensions to the next. */
export const TIER = 22;

const ARROW_LENGTH = 7;
const ARROW_HALF_WIDTH = 1.5;
const OVERSHOOT = 4;
const TEXT_GAP = 4;

export function millimetres(sizeMm: number | null, locale: Locale): string {
  return formatNumber(sizeMm, locale, 2);
}

/** For the workshop, with no thousands separator: `1.099` could be read as just over a millimetre. */
export function shopFigure(sizeMm: number, locale: Locale): string {
  return formatForTyping(sizeMm, locale, 2);
}

/** A text on one line, cut short with an ellipsis where it is wider than `width`. */
export function shortened(text: string, width: number, size: number, bold = false): string {
  const glyphs = Array.from(text.replace(/\s+/g, " "));
  if (textWidth(text, size, bold) <= width) return glyphs.join("");
  while (glyphs.length > 0 && textWidth(`${glyphs.join("")}…`, size, bold) > width) glyphs.pop();
  return `${glyphs.join("")}…`;
}

/** The lines of a text, none wider than `width`. */
export function wrapped(text: string, width: number, size: number): string[] {
  const lines: string[] = [];
  for (const word of text.trim().split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(shortened(word, width, size));
  }
  return lines;
}

export function label(text: string, at: Point, anchor: Label["anchor"]): Label {
  return { kind: "text", text, at, anchor, size: TEXT_SIZE };
}

export function arrowhead(tip: Point, from: Point): Primitive {
  const distance = Math.hypot(tip[0] - from[0], tip[1] - from[1]);
  const [dx, dy] = [(tip[0] - from[0]) / distance, (tip[1] - from[1]) / distance];
  const barb = (side: number): Point => [
    tip[0] - dx * ARROW_LENGTH - side * dy * ARROW_HALF_WIDTH,
    tip[1] - dy * ARROW_LENGTH + side * dx * ARROW_HALF_WIDTH,
  ];
  return { ...line("dimension", tip, barb(1), barb(-1), tip), fill: "accent" };
}

export function fitsAlong(text: string, length: number): boolean {
  return textWidth(text, TEXT_SIZE) + TEXT_GAP <= length;
}

/** Where a text goes that does not fit between its arrows: after them or before them, and past `clearOf`. */
interface Overflow {
  clearOf?: number;
  before?: boolean;
}

/** Works along and across the measured direction; `place` turns those into a point. */
function dimension(
  text: string,
  [start, end]: [Point, Point],
  across: number,
  place: (along: number, across: number) => Point,
  { before = false, clearOf = before ? Infinity : -Infinity }: Overflow = {},
): Omit<Dimension, "upright"> {
  const [from, to] = [start[0], end[0]];
  const width = textWidth(text, TEXT_SIZE);
  const textFits = fitsAlong(text, to - from);
  const arrowsFit = to - from >= 2.5 * ARROW_LENGTH;
  const tail = arrowsFit ? 0 : 1.6 * ARROW_LENGTH;
  const textStart = before
    ? Math.min(from - Math.max(tail, TEXT_GAP), clearOf - TEXT_GAP) - width
    : Math.max(to + Math.max(tail, TEXT_GAP), clearOf + TEXT_GAP);
  const reach = textFits ? [from - tail, to + tail] : [from - tail, to + tail, textStart, textStart + width];
  const inwards = arrowsFit ? 1 : -1;
  const extension = ([along, feature]: Point): Primitive => {
    const away = Math.sign(across - feature);
    return line("dimension", place(along, feature + 2 * away), place(along, across + OVERSHOOT * away));
  };
  const parts = [
    extension(start),
    extension(end),
    line("dimension", place(Math.min(...reach), across), place(Math.max(...reach), across)),
    arrowhead(place(from, across), place(from + inwards, across)),
    arrowhead(place(to, across), place(to - inwards, across)),
    label(text, place(textFits ? (from + to) / 2 : textStart + width / 2, across - TEXT_GAP), "middle"),
  ];
  return { kind: "dimension", from: place(...start), to: place(...end), through: place(to, across), parts };
}

/** The horizontal distance between two points, with its line at `y`. */
export function lengthDimension(text: string, left: Point, right: Point, y: number, overflow?: Overflow): Dimension {
  return { ...dimension(text, [left, right], y, (along, across) => [along, across], overflow), upright: false };
}

/** A diameter about the axis y = 0, taken at `featureX`, with its line at `x`. */
export function diameterDimension(text: string, radius: number, featureX: number, x: number): Dimension {
  const ends: [Point, Point] = [
    [-radius, featureX],
    [radius, featureX],
  ];
  const turned = dimension(text, ends, x, (along, across) => [across, -along]);
  const parts = turned.parts.map((part) => (part.kind === "text" ? { ...part, upright: true } : part));
  return { ...turned, upright: true, parts };
}

/** An arrow at `tip`, with the text on a shelf that runs from `knee` to one side. */
export function leader(text: string, tip: Point, knee: Point, side: "left" | "right"): Primitive[] {
  const shelf = (textWidth(text, TEXT_SIZE) + TEXT_GAP) * (side === "left" ? -1 : 1);
  return [
    line("dimension", tip, knee, [knee[0] + shelf, knee[1]]),
    arrowhead(tip, knee),
    label(text, [knee[0] + shelf / 2, knee[1] - TEXT_GAP], "middle"),
  ];
}

export function caption(text: string, at: Point, anchor: Label["anchor"] = "middle"): Label {
  return { ...label(text, at, anchor), size: 10.5, ink: "muted" };
}
