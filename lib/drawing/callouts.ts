import type { Locale } from "../i18n";
import { formatForTyping } from "../quantities/numbers";
import { arrowhead, label, shopFigure, TEXT_SIZE } from "./annotations";
import { textWidth } from "./bounds";
import { type Dimension, line, type Point, type Primitive, rectangle } from "./picture";
import { type Limits, limitsOf } from "./tolerances";

// The signs of a machining drawing: limits (ISO 286), run-outs and their datums (ISO 1101).

export const BOX = 16;

/** Such as `(0/−0,018)`. */
export function limitsText(limits: Limits, locale: Locale): string {
  const signed = (um: number): string =>
    (um > 0 ? "+" : um < 0 ? "−" : "") + formatForTyping(Math.abs(um) / 1000, locale, 3);
  return `(${limits.map(signed).join("/")})`;
}

/** Such as `17 h7 (0/−0,018)`, or as much of that as is known. */
export function fitText(sizeMm: number, fit: string | null, locale: Locale): string {
  const limits = fit ? limitsOf(fit, sizeMm) : null;
  return [shopFigure(sizeMm, locale), fit, limits && limitsText(limits, locale)].filter(Boolean).join(" ");
}

function boxed(text: string, [left, bottom]: Point, width: number): Primitive[] {
  return [
    rectangle("dimension", [left, bottom - BOX], [left + width, bottom]),
    label(text, [left + width / 2, bottom - 4], "middle"),
  ];
}

/** The frame of a circular run-out, from its lower left corner. */
export function runOutFrame(runOutUm: number, datum: string, [left, bottom]: Point, locale: Locale): Primitive[] {
  const text = formatForTyping(runOutUm / 1000, locale, 3);
  const width = textWidth(text, TEXT_SIZE) + 6;
  const [tail, head]: [Point, Point] = [
    [left + 4, bottom - 3],
    [left + BOX - 4, bottom - BOX + 3],
  ];
  return [
    rectangle("dimension", [left, bottom - BOX], [left + BOX, bottom]),
    line("dimension", tail, head),
    arrowhead(head, tail),
    ...boxed(text, [left + BOX, bottom], width),
    ...boxed(datum, [left + BOX + width, bottom], BOX),
  ];
}

/** A datum's letter, hanging from the surface at `[x, y]` down to `bottom`. */
export function datumSign(letter: string, [x, y]: Point, bottom: number): Primitive[] {
  return [
    { ...line("dimension", [x - 3.5, y], [x + 3.5, y], [x, y + 6], [x - 3.5, y]), fill: "accent" },
    line("dimension", [x, y + 6], [x, bottom - BOX]),
    ...boxed(letter, [x - BOX / 2, bottom], BOX),
  ];
}

/** A size across the axis at `x`, whose line rises to a shelf at `y`: a fit with its limits is too long to stand upright. */
export function shelvedDimension(text: string, radius: number, x: number, y: number): Dimension {
  const [from, to]: [Point, Point] = [
    [x, radius],
    [x, -radius],
  ];
  const width = textWidth(text, TEXT_SIZE) + 6;
  const parts = [
    line("dimension", from, [x, y], [x + width, y]),
    arrowhead(from, to),
    arrowhead(to, from),
    label(text, [x + 4, y - 4], "start"),
  ];
  return { kind: "dimension", from, to, through: to, upright: true, parts };
}
