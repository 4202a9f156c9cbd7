import { caption, diameterDimension, lengthDimension, millimetres, TIER } from "../drawing/annotations";
import { endTexts } from "../drawing/ends.texts";
import { framed } from "../drawing/frame";
import { VIEW_WIDTH } from "../drawing/nut-drawing";
import { breakPoints, mirrored } from "../drawing/outlines";
import { line, type Mark, type Picture, rectangle } from "../drawing/picture";
import type { Locale } from "../i18n";
import type { PartSheet } from "./part";
import { partDescription } from "./part-words";
import { partTexts } from "./part.texts";

type Shaft = Extract<PartSheet, { kind: "shaft" }>;
type Unit = Extract<PartSheet, { kind: "supportUnit" }>;

const SHAFT_LENGTH = 250;
const SHAFT_RADIUS = 20;
const BREAK_GAP = 4;
const LONGEST_END = 170;
const WIDEST_JOURNAL = 50;

/** Always broken in the middle, so that one picture serves any length. */
export function shaftView({ nut }: Shaft, length: string, width: number, locale: Locale): Mark[] {
  const rootRadius = (SHAFT_RADIUS * nut.rootDiameterMm) / nut.nominalDiameterMm;
  const half = (endX: number, breakX: number): Mark[] => [
    line("outline", [endX, -SHAFT_RADIUS], [endX, SHAFT_RADIUS]),
    ...mirrored("outline", endX, breakX, SHAFT_RADIUS),
    ...mirrored("thin", endX, breakX, rootRadius),
    line("thin", ...breakPoints(breakX, SHAFT_RADIUS)),
  ];
  return [
    ...half(0, width / 2 - BREAK_GAP),
    ...half(width, width / 2 + BREAK_GAP),
    line("centre", [-7, 0], [width + 7, 0]),
    lengthDimension(length, [0, SHAFT_RADIUS], [width, SHAFT_RADIUS], SHAFT_RADIUS + TIER),
    diameterDimension(`Ø${millimetres(nut.nominalDiameterMm, locale)}`, SHAFT_RADIUS, 0, -TIER),
  ];
}

/** The catalog states the shaft end that a unit takes, and nothing of its housing, which is therefore a phantom. */
function unitView({ unit, seat, code }: Unit, locale: Locale): Mark[] {
  const [boreMm, seatMm] =
    seat === "fixed" ? [unit.fixedJournalMm, unit.journalLengthMm] : [unit.floatingJournalMm, unit.floatingLengthMm];
  const couplingMm = seat === "fixed" ? unit.couplingLengthMm : 0;
  const scale = Math.min(LONGEST_END / (seatMm + couplingMm), WIDEST_JOURNAL / boreMm);
  const [radius, right] = [(boreMm * scale) / 2, seatMm * scale];
  const housing = 2 * radius;
  const step = (diameterMm: number, lengthMm: number, fromX: number, isLeft: boolean): Mark[] => {
    const [r, toX] = [(diameterMm * scale) / 2, fromX + lengthMm * scale];
    const diameter = `Ø${millimetres(diameterMm, locale)}`;
    return [
      rectangle("outline", [fromX, -r], [toX, r], "tint"),
      lengthDimension(millimetres(lengthMm, locale), [fromX, r], [toX, r], housing + TIER),
      diameterDimension(diameter, r, isLeft ? fromX : toX, isLeft ? fromX - TIER : toX + TIER + 6),
    ];
  };
  const left = -couplingMm * scale;
  return [
    rectangle("phantom", [0, -housing], [right, housing]),
    ...step(boreMm, seatMm, 0, false),
    ...(couplingMm > 0 ? step(unit.couplingDiameterMm, couplingMm, left, true) : []),
    line("centre", [left - 7, 0], [right + 7, 0]),
    caption(code, [right / 2, -housing - 6]),
  ];
}

/** A shaft or a support unit, with what the picture cannot say. A nut has its own two views. */
export function partDrawing(part: Shaft | Unit, locale: Locale): { picture: Picture; note: string } {
  const t = partTexts[locale];
  const view =
    part.kind === "shaft"
      ? shaftView(part, millimetres(part.lengthMm, locale), SHAFT_LENGTH, locale)
      : unitView(part, locale);
  const picture = framed(view, partDescription(part, locale), VIEW_WIDTH);
  if (part.kind === "shaft") return { picture, note: t.shaftNote };
  return { picture, note: `${t.housingNote} ${endTexts[locale].notes.figures(part.code, part.unit.figuresBy)}` };
}
