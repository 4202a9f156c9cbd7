import type { Locale } from "../i18n";
import { fitsAlong, leader, lengthDimension, millimetres, shopFigure, TIER } from "./annotations";
import { type AssemblyForm, chainedLengthsMm, type DrawnAssembly } from "./assembly-form";
import { assemblyTexts } from "./assembly.texts";
import { boundsOf, overlaps } from "./bounds";
import { onShaftMm } from "./end-form";
import { endOutline } from "./end-outline";
import { shifted } from "./frame";
import type { Cylinder, Stretch } from "./nut-form";
import { breakMarks, nutOutline, threadLines } from "./outlines";
import { line, type Mark, type Primitive, rectangle } from "./picture";
import type { Ruler } from "./ruler";

interface View {
  drawn: DrawnAssembly;
  form: AssemblyForm;
  ruler: Ruler;
  locale: Locale;
}

function shaft({
  drawn,
  form: { thread, driveEnd, farEnd, ends, nut, travel },
  ruler: { x, scale },
}: View): Primitive[] {
  const radiusOf = ({ diameterMm }: Cylinder): number => (diameterMm * scale) / 2;
  const bare: Stretch[] = [
    { fromMm: thread.fromMm, toMm: travel.fromMm },
    { fromMm: travel.fromMm + nut.lengthMm, toMm: thread.toMm },
  ];
  return [
    ...ends.flatMap((end) => endOutline(end, (alongMm) => x(onShaftMm(end, alongMm)), scale)),
    ...(ends.length > 0 ? [] : [...driveEnd, ...farEnd]).map((step) =>
      rectangle("outline", [x(step.fromMm), -radiusOf(step)], [x(step.toMm), radiusOf(step)], "tint"),
    ),
    ...[thread.fromMm, thread.toMm].map((mm) => line("outline", [x(mm), -radiusOf(thread)], [x(mm), radiusOf(thread)])),
    ...bare
      .filter(({ fromMm, toMm }) => toMm > fromMm)
      .flatMap(({ fromMm, toMm }) => threadLines(drawn.nut, x(fromMm), x(toMm), scale)),
  ];
}

/** The nut at the start of its travel, and as a phantom at the end. */
function nuts({ form: { nut, travel, isReversed }, ruler: { x, scale } }: View): Primitive[] {
  const outline = nutOutline(nut, scale).map((part): Primitive =>
    isReversed && part.kind === "line"
      ? { ...part, points: part.points.map(([at, y]) => [nut.lengthMm * scale - at, y]) }
      : part,
  );
  const phantom = outline.flatMap((part): Primitive[] =>
    part.kind === "line" && part.fill ? [{ ...part, pen: "phantom", fill: undefined }] : [],
  );
  const moves = travel.toMm > travel.fromMm;
  return [...(moves ? shifted(phantom, [x(travel.toMm), 0]) : []), ...shifted(outline, [x(travel.fromMm), 0])];
}

/** Each step's size on a shelf of its own, stacked so that no leader crosses a text. */
function endSizes({ form, ruler: { x, scale }, locale }: View, lowestY: number): Primitive[] {
  const sizes = (steps: Cylinder[], side: "left" | "right"): Primitive[] =>
    steps.flatMap(({ fromMm, toMm, diameterMm }, index) => {
      const text = `Ø${millimetres(diameterMm, locale)} × ${millimetres(toMm - fromMm, locale)}`;
      const tipX = x(fromMm) + (x(toMm) - x(fromMm)) * (side === "right" ? 0.3 : 0.7);
      return leader(text, [tipX, (-diameterMm * scale) / 2], [tipX, lowestY - index * TIER], side);
    });
  const [drive, far] = [sizes(form.driveEnd, "right"), sizes(form.farEnd, "left")];
  if (!overlaps(boundsOf(drive), boundsOf(far))) return [...drive, ...far];
  return [...sizes(form.driveEnd.toReversed(), "left"), ...sizes(form.farEnd.toReversed(), "right")];
}

function nutLength({ drawn, form: { nut, travel, isReversed }, ruler: { x, scale }, locale }: View, y: number): Mark[] {
  if (drawn.nut.dimensions.L === null) return [];
  const text = `${nut.bodies.length > 1 ? assemblyTexts[locale].pair : "L"} ${millimetres(nut.lengthMm, locale)}`;
  const [flange, body] = [(-nut.outerDiameterMm * scale) / 2, (-(nut.bodies[0]?.diameterMm ?? 0) * scale) / 2];
  const [left, right] = isReversed ? [body, flange] : [flange, body];
  return [lengthDimension(text, [x(travel.fromMm), left], [x(travel.fromMm + nut.lengthMm), right], y)];
}

/** A named length, by its short name where the long one does not fit. */
function named(
  { ruler: { x } }: View,
  names: string[],
  figure: string,
  part: Stretch,
  y: number,
  featureYs: number[],
): Mark {
  const texts = names.map((name) => `${name} ${figure}`.trim());
  const text = texts.find((each) => fitsAlong(each, x(part.toMm) - x(part.fromMm))) ?? texts.at(-1) ?? "";
  return lengthDimension(text, [x(part.fromMm), featureYs[0] ?? 0], [x(part.toMm), featureYs.at(-1) ?? 0], y);
}

/** Every step's length in one row. */
function chain(view: View, y: number): Mark[] {
  const { drawn, form, ruler, locale } = view;
  const t = assemblyTexts[locale];
  const lengthsMm = chainedLengthsMm(drawn.assembly);
  return [...form.driveEnd.toReversed(), form.thread, ...form.farEnd].map((part, index) => {
    const [figure, radius] = [shopFigure(lengthsMm[index] ?? 0, locale), (part.diameterMm * ruler.scale) / 2];
    if (part === form.thread) return named(view, [t.threadLength, t.thread, ""], figure, part, y, [radius]);
    const [left, right] = [ruler.x(part.fromMm), ruler.x(part.toMm)];
    // A short journal between two neighbours has room for its figure only one row up.
    const isHemmedIn = index > 0 && part.toMm <= form.thread.fromMm && !fitsAlong(figure, right - left);
    if (!isHemmedIn) return lengthDimension(figure, [left, radius], [right, radius], y, { before: index === 0 });
    // Past the tip where the seat is short. Past a long one it would read as that seat's.
    const clearOf = fitsAlong(figure.repeat(2), left) ? undefined : 0;
    return lengthDimension(figure, [left, radius], [right, radius], y - TIER, { before: true, clearOf });
  });
}

function dimensions(view: View, audience: Audience): Mark[] {
  const { drawn, form, ruler, locale } = view;
  const { thread, travel, nut } = form;
  const t = assemblyTexts[locale];
  const forShop = audience === "workshop";
  const radius = (diameterMm = thread.diameterMm): number => (diameterMm * ruler.scale) / 2;
  const outer = radius(nut.outerDiameterMm);
  const along = (names: string[], part: Stretch, tier: number, featureYs: number[]): Mark => {
    const lengthMm = part.toMm - part.fromMm;
    const figure = forShop ? shopFigure(Math.round(lengthMm * 100) / 100, locale) : millimetres(lengthMm, locale);
    return named(view, names, figure, part, outer + tier * TIER, featureYs);
  };
  const tips = [form.driveEnd, form.farEnd].map((steps) => radius(steps.at(-1)?.diameterMm));
  const strokeName = drawn.assembly.strokeMm === null ? t.longestStroke : t.stroke;
  const strokeY = form.isReversed ? radius(nut.bodies[0]?.diameterMm) : outer;
  return [
    ...nutLength(view, -outer - 12),
    ...(forShop && form.ends.length > 0 ? [] : endSizes(view, -outer - 12 - TIER)),
    ...(travel.toMm > travel.fromMm ? [along([strokeName], travel, 1, [strokeY])] : []),
    ...(forShop ? chain(view, outer + 2 * TIER) : [along([t.threadLength, t.thread], thread, 2, [radius()])]),
    along([t.overallLength, t.overall], { fromMm: 0, toMm: drawn.assembly.overallLengthMm }, 3, tips),
  ];
}

/** A buyer reads each end's size beside it; a workshop reads a chain of lengths, and the ends' details. */
type Audience = "buyer" | "workshop";

/** Shaft, ends and nut from the side, with the drive end's tip at x = 0 and the axis at y = 0. */
export function assemblyView(
  drawn: DrawnAssembly,
  form: AssemblyForm,
  ruler: Ruler,
  locale: Locale,
  audience: Audience,
): Mark[] {
  const view = { drawn, form, ruler, locale };
  const axis = line("centre", [-7, 0], [ruler.x(drawn.assembly.overallLengthMm) + 7, 0]);
  const breaks = ruler.breaks.flatMap(({ x, diameterMm }) => breakMarks(x, (diameterMm * ruler.scale) / 2));
  return [...shaft(view), ...breaks, ...nuts(view), axis, ...dimensions(view, audience)];
}
