import type { Locale } from "../i18n";
import { withDecimalMark } from "../quantities/numbers";
import { arrowhead, caption, leader, lengthDimension, shopFigure, shortened, TEXT_SIZE, TIER } from "./annotations";
import type { DrawnAssembly } from "./assembly-form";
import { type Box, boundsOf } from "./bounds";
import { BOX, datumSign, fitText, limitsText, runOutFrame, shelvedDimension } from "./callouts";
import { type EndForm, landsOf, type Turned } from "./end-form";
import { endOutline } from "./end-outline";
import { endTexts } from "./ends.texts";
import type { Stretch } from "./nut-form";
import { breakMarks, breakPoints, threadLines } from "./outlines";
import { line, type Mark, type Point } from "./picture";
import type { Ruler } from "./ruler";
import { GROOVE_WIDTH_LIMITS, runOutUm } from "./tolerances";

/** How much of the ball track shows. */
const STUB = 34;
const SHELF = 19;
const THREAD_NAME_WIDTH = 110;
const DATUMS = { drive: "A", far: "B", track: "C" };

interface View {
  drawn: DrawnAssembly;
  end: EndForm;
  x: (alongMm: number) => number;
  scale: number;
  locale: Locale;
}

/** What is written over one place, on so many shelves from `y` up. */
interface Callout {
  x: number;
  shelves: number;
  draw: (y: number) => Mark[];
}

const journalPlaceMm = ({ journal, locknut, groove }: EndForm): number =>
  ((locknut ?? groove)?.fromMm ?? journal.toMm) * 0.55;

function callouts({ drawn: { nut, assembly }, end, x, scale, locale }: View): Callout[] {
  const { journal, locknut, groove, driveSeat, lengthMm, side } = end;
  const runOut = (of: Parameters<typeof runOutUm>[0]): number | null =>
    runOutUm(of, nut.nominalDiameterMm, assembly.grade);
  const diameter = (text: string, part: Turned, atMm: number, um: number | null = null, datum = ""): Callout => ({
    x: x(atMm),
    shelves: um === null ? 1 : 2,
    draw: (y) => [
      shelvedDimension(text, (part.diameterMm * scale) / 2, x(atMm), um === null ? y : y - SHELF),
      ...(um === null ? [] : runOutFrame(um, datum, [x(atMm), y - SHELF + BOX], locale)),
    ],
  });
  const fitted = (part: Turned, fit: string | null): string => `Ø${fitText(part.diameterMm, fit, locale)}`;
  const middleMm = ({ fromMm, toMm }: Stretch): number => (fromMm + toMm) / 2;
  const all = [diameter(fitted(journal, journal.fit), journal, journalPlaceMm(end), runOut("journal"), DATUMS.track)];
  if (locknut) {
    const name = shortened(withDecimalMark(locknut.name, locale), THREAD_NAME_WIDTH, TEXT_SIZE);
    all.push(diameter(name, locknut, middleMm(locknut)));
  }
  if (groove) all.push(diameter(fitted(groove, null), groove, middleMm(groove)));
  if (driveSeat) {
    const atMm = driveSeat.toMm - Math.min(driveSeat.diameterMm, driveSeat.toMm - driveSeat.fromMm) * 0.6;
    all.push(diameter(fitted(driveSeat, driveSeat.fit), driveSeat, atMm, runOut("driveSeat"), DATUMS[side]));
  }

  const chamfered = landsOf(end).filter(({ chamferMm }) => chamferMm > 0);
  const tip = chamfered.at(-1);
  if (tip) {
    const edge: Point = [x(lengthMm - tip.chamferMm / 2), (-(tip.diameterMm - tip.chamferMm) * scale) / 2];
    const count = chamfered.filter(({ chamferMm }) => chamferMm === tip.chamferMm).length;
    const text = `${shopFigure(tip.chamferMm, locale)} × 45°${count > 1 ? ` (${count}×)` : ""}`;
    const kneeX = edge[0] + end.outwards * 8;
    all.push({ x: kneeX, shelves: 1, draw: (y) => leader(text, edge, [kneeX, y], "right") });
  }
  const shoulderUm = runOut("shoulder");
  if (shoulderUm !== null) {
    const face: Point = [x(0), (-(journal.diameterMm + nut.nominalDiameterMm) * scale) / 4];
    const kneeX = face[0] + end.outwards * 10;
    const draw = (y: number): Mark[] => [
      arrowhead(face, [kneeX, face[1]]),
      line("dimension", face, [kneeX, face[1]], [kneeX, y]),
      ...runOutFrame(shoulderUm, DATUMS[side], [kneeX, y], locale),
    ];
    all.push({ x: kneeX, shelves: 1, draw });
  }
  return all;
}

/** Every text runs to the right and the leftmost is the highest, so no line crosses one. */
function stacked(all: Callout[], lowestY: number): Mark[] {
  let y = lowestY;
  return all
    .toSorted((a, b) => b.x - a.x)
    .flatMap(({ shelves, draw }) => {
      const marks = draw(y);
      y -= shelves * SHELF + 2;
      return marks;
    });
}

/** Shortest first, each in the first tier that has room for it. */
function lengths({ end, x, scale, locale }: View, firstY: number): Mark[] {
  const { journal, locknut, groove, driveSeat, keyway, flats, lengthMm } = end;
  const cut = keyway ?? flats;
  const parts: (Turned & { limits?: string })[] = [
    ...(groove ? [{ ...groove, diameterMm: journal.diameterMm, limits: limitsText(GROOVE_WIDTH_LIMITS, locale) }] : []),
    ...(cut ? [{ ...cut, diameterMm: keyway?.widthMm ?? 0 }] : []),
    ...(locknut ? [locknut] : []),
    ...(groove ? [{ ...journal, toMm: groove.toMm }] : []),
    journal,
    ...(driveSeat ? [driveSeat] : []),
  ];
  const clearOf = Math.max(x(0), x(lengthMm));
  const tiers: Box[][] = [];
  return parts.map(({ fromMm, toMm, diameterMm, limits }) => {
    const text = [shopFigure(toMm - fromMm, locale), limits].filter(Boolean).join(" ");
    const [left, right] = [Math.min(x(fromMm), x(toMm)), Math.max(x(fromMm), x(toMm))];
    const y = (diameterMm * scale) / 2;
    const inTier = (tier: number): Mark =>
      lengthDimension(text, [left, y], [right, y], firstY + tier * TIER, { clearOf });
    const box = boundsOf([inTier(0)]);
    const tier =
      tiers.findLastIndex((boxes) => boxes.some((other) => other.left < box.right - 2 && box.left < other.right - 2)) +
      1;
    (tiers[tier] ??= []).push(box);
    return inTier(tier);
  });
}

export function endTitle(
  { assembly: { supportUnit } }: DrawnAssembly,
  { side, seat }: EndForm,
  locale: Locale,
): string {
  const unit = seat === "fixed" ? supportUnit?.fixedUnit : supportUnit?.floatingUnit;
  return [endTexts[locale].sides[side], unit && shortened(unit, 120, TEXT_SIZE)].filter(Boolean).join(" · ");
}

/** One end with all its dimensions, pointing as on the shaft, with its shoulder at x = 0 and its axis at y = 0. */
export function endView(drawn: DrawnAssembly, end: EndForm, ruler: Ruler, locale: Locale): Mark[] {
  const { outwards, journal, lengthMm, side } = end;
  const { scale } = ruler;
  const x = (alongMm: number): number => outwards * ruler.x(alongMm);
  const view = { drawn, end, x, scale, locale };
  const radius = (drawn.nut.nominalDiameterMm * scale) / 2;
  const stubX = -outwards * STUB;
  const datumY = radius + 10 + BOX;
  const marks = [
    ...threadLines(drawn.nut, stubX, 0, scale),
    line("thin", ...breakPoints(stubX, radius)),
    ...endOutline(end, x, scale),
    line("outline", [0, -radius], [0, radius]),
    ...ruler.breaks.flatMap((cut) => breakMarks(outwards * cut.x, (cut.diameterMm * scale) / 2)),
    line("centre", [stubX - outwards * 7, 0], [x(lengthMm) + outwards * 7, 0]),
    ...stacked(callouts(view), -radius - 10),
    ...datumSign(DATUMS[side], [x(journalPlaceMm(end)), (journal.diameterMm * scale) / 2], datumY),
    ...datumSign(DATUMS.track, [stubX / 2, radius], datumY),
    ...lengths(view, datumY + TIER - 2),
  ];
  const { left, right, bottom } = boundsOf(marks);
  return [...marks, caption(endTitle(drawn, end, locale), [(left + right) / 2, bottom + 15])];
}
