import type { Locale } from "../i18n";
import { fitsAlong, leader, lengthDimension, millimetres, TIER } from "./annotations";
import type { AssemblyForm, DrawnAssembly } from "./assembly-form";
import { assemblyTexts } from "./assembly.texts";
import { boundsOf, overlaps } from "./bounds";
import { shifted } from "./frame";
import type { Cylinder, Stretch } from "./nut-form";
import { breakPoints, nutOutline, threadLines } from "./outlines";
import { line, type Primitive, rectangle } from "./picture";
import type { Ruler } from "./ruler";

const BREAK_GAP = 3.5;

interface View {
  drawn: DrawnAssembly;
  form: AssemblyForm;
  ruler: Ruler;
  locale: Locale;
}

function shaft({ drawn, form: { thread, driveEnd, farEnd, nut, travel }, ruler: { x, scale } }: View): Primitive[] {
  const radiusOf = ({ diameterMm }: Cylinder): number => (diameterMm * scale) / 2;
  const bare: Stretch[] = [
    { fromMm: thread.fromMm, toMm: travel.fromMm },
    { fromMm: travel.fromMm + nut.lengthMm, toMm: thread.toMm },
  ];
  return [
    ...[...driveEnd, ...farEnd].map((step) =>
      rectangle("outline", [x(step.fromMm), -radiusOf(step)], [x(step.toMm), radiusOf(step)], "tint"),
    ),
    ...[thread.fromMm, thread.toMm].map((mm) => line("outline", [x(mm), -radiusOf(thread)], [x(mm), radiusOf(thread)])),
    ...bare
      .filter(({ fromMm, toMm }) => toMm > fromMm)
      .flatMap(({ fromMm, toMm }) => threadLines(drawn.nut, x(fromMm), x(toMm), scale)),
  ];
}

function breaks({ ruler }: View): Primitive[] {
  return ruler.breaks.flatMap(({ x, diameterMm }) => {
    const radius = (diameterMm * ruler.scale) / 2;
    const [left, right] = [breakPoints(x - BREAK_GAP, radius), breakPoints(x + BREAK_GAP, radius)];
    return [
      { ...line("blank", ...left, ...right.toReversed()), fill: "paper" },
      line("thin", ...left),
      line("thin", ...right),
    ];
  });
}

/** The nut at the start of its travel, and as a phantom at the end. */
function nuts({ form: { nut, travel }, ruler: { x, scale } }: View): Primitive[] {
  const outline = nutOutline(nut, scale);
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

function dimensions(view: View): Primitive[] {
  const { drawn, form, ruler, locale } = view;
  const { thread, travel, nut } = form;
  const t = assemblyTexts[locale];
  const radius = (diameterMm = thread.diameterMm): number => (diameterMm * ruler.scale) / 2;
  const outer = radius(nut.outerDiameterMm);
  const along = (name: string, { fromMm, toMm }: Stretch, y: number, leftY: number, rightY = leftY): Primitive[] =>
    lengthDimension(
      `${name} ${millimetres(toMm - fromMm, locale)}`,
      [ruler.x(fromMm), leftY],
      [ruler.x(toMm), rightY],
      y,
    );

  const fitting = (name: string, shortName: string, { fromMm, toMm }: Stretch): string =>
    fitsAlong(`${name} ${millimetres(toMm - fromMm, locale)}`, ruler.x(toMm) - ruler.x(fromMm)) ? name : shortName;

  const tips = [form.driveEnd, form.farEnd].map((steps) => radius(steps.at(-1)?.diameterMm));
  const installed = { fromMm: travel.fromMm, toMm: travel.fromMm + nut.lengthMm };
  const overall = { fromMm: 0, toMm: drawn.assembly.overallLengthMm };
  const strokeName = drawn.assembly.strokeMm === null ? t.longestStroke : t.stroke;
  const nutName = nut.bodies.length > 1 ? t.pair : "L";
  const hasLength = drawn.nut.dimensions.L !== null;
  return [
    ...(hasLength ? along(nutName, installed, -outer - 12, -outer, -radius(nut.bodies[0]?.diameterMm)) : []),
    ...endSizes(view, -outer - 12 - TIER),
    ...(travel.toMm > travel.fromMm ? along(strokeName, travel, outer + TIER, outer) : []),
    ...along(fitting(t.threadLength, t.thread, thread), thread, outer + 2 * TIER, radius()),
    ...along(fitting(t.overallLength, t.overall, overall), overall, outer + 3 * TIER, tips[0] ?? 0, tips[1]),
  ];
}

/** Shaft, ends and nut from the side, with the drive end's tip at x = 0 and the axis at y = 0. */
export function assemblyView(drawn: DrawnAssembly, form: AssemblyForm, ruler: Ruler, locale: Locale): Primitive[] {
  const view = { drawn, form, ruler, locale };
  const axis = line("centre", [-7, 0], [ruler.x(drawn.assembly.overallLengthMm) + 7, 0]);
  return [...shaft(view), ...breaks(view), ...nuts(view), axis, ...dimensions(view)];
}
