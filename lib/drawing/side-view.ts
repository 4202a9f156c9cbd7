import type { Locale } from "../i18n";
import { diameterDimension, leader, lengthDimension, millimetres, shortened, TEXT_SIZE, TIER } from "./annotations";
import type { DrawnNut, NutForm, Stretch } from "./nut-form";
import { breakPoints, mirrored, nutOutline, threadLines } from "./outlines";
import { line, type Mark, type Point, type Primitive } from "./picture";

/** How much of the screw shows at each side of the nut. */
const STUB = 20;
const THREAD_NAME_WIDTH = 110;

interface View {
  drawn: DrawnNut;
  form: NutForm;
  scale: number;
  locale: Locale;
}

function screwStubs({ drawn: { nut }, form, scale }: View): Primitive[] {
  const length = form.lengthMm * scale;
  const radius = (nut.nominalDiameterMm * scale) / 2;
  return [
    ...threadLines(nut, -STUB, 0, scale),
    ...threadLines(nut, length, length + STUB, scale),
    line("thin", ...breakPoints(-STUB, radius)),
    line("thin", ...breakPoints(length + STUB, radius)),
    line("centre", [-STUB - 8, 0], [length + STUB + 8, 0]),
  ];
}

function innerLines({ drawn, form: { flange, flangeThread, bodies, lengthMm }, scale }: View): Primitive[] {
  const lines: Primitive[] = [];
  if (flange && flangeThread)
    lines.push(...mirrored("hidden", 0, flange.toMm * scale, (flangeThread.diameterMm * scale) / 2));
  if (drawn.series.shape === "doubleFlanged") {
    // No catalog says where the two nuts meet.
    for (const { fromMm, diameterMm } of bodies) {
      const [x, radius] = [((fromMm + lengthMm) * scale) / 2, (diameterMm * scale) / 2];
      lines.push(line("phantom", [x, -radius], [x, radius]));
    }
  }
  return lines;
}

function dimensions({ drawn, form, scale, locale }: View): Mark[] {
  const { D, L, flangeThread: threadName } = drawn.nut.dimensions;
  const { flange, flangeThread, bodies, spacer, keyways, lengthMm } = form;
  const outer = (form.outerDiameterMm * scale) / 2;
  const bodyMm = bodies[0]?.diameterMm ?? 0;
  const body = (bodyMm * scale) / 2;
  const length = lengthMm * scale;
  const along = (name: string, { fromMm, toMm }: Stretch, featureY: number, y: number): Mark =>
    lengthDimension(
      `${name} ${millimetres(toMm - fromMm, locale)}`.trim(),
      [fromMm * scale, featureY],
      [toMm * scale, featureY],
      y,
    );
  const diameter = (name: string, sizeMm: number, featureX: number, x: number): Mark =>
    diameterDimension(`${name} Ø${millimetres(sizeMm, locale)}`, (sizeMm * scale) / 2, featureX, x);

  const [above, below] = [-outer - 14, outer + TIER];
  const marks: Mark[] = [];
  if (D === bodyMm) marks.push(diameter("D", D, length, length + STUB + 28));
  if (flange) marks.push(diameter("A", flange.diameterMm, 0, -STUB - 16));
  if (flange?.stated) marks.push(along("T", flange, -outer, above));
  if (keyways[0]) marks.push(along("", keyways[0], (-keyways[0].widthMm * scale) / 2, above));
  if (spacer) marks.push(along("Ap", spacer, -outer, above - TIER));
  if (flangeThread && threadName) {
    const x = flangeThread.toMm * scale * 0.7;
    const name = shortened(threadName, THREAD_NAME_WIDTH, TEXT_SIZE);
    const knee = [Math.max(flange?.toMm ?? 0, flangeThread.toMm) * scale + 22, outer + 2] as const;
    marks.push(...leader(name, [x, (flangeThread.diameterMm * scale) / 2], knee, "right"));
  }
  if (L !== null && L > 0) {
    marks.push(lengthDimension(`L ${millimetres(L, locale)}`, [0, outer], [L * scale, body], below));
    if (bodies.length > 1) marks.push(along("2·L + Ap =", { fromMm: 0, toMm: lengthMm }, outer, below + TIER));
  }
  return marks;
}

/** The hole nearest the top, with its counterbore. */
function boltHole({ form: { flange, holes, boltCircleMm }, drawn, scale }: View): Primitive[] {
  if (drawn.edition === 1 || !flange?.stated || !holes || boltCircleMm === null) return [];
  const y = (-boltCircleMm / 2) * Math.max(...holes.anglesDeg.map((deg) => Math.cos((deg * Math.PI) / 180))) * scale;
  const { diameterMm: mouthMm, depthMm } = holes.counterbore ?? { diameterMm: holes.diameterMm, depthMm: 0 };
  return [-scale / 2, scale / 2].map((side) => {
    const [mouth, bore, step] = [y + side * mouthMm, y + side * holes.diameterMm, depthMm * scale];
    const sunk: Point[] =
      depthMm > 0
        ? [
            [0, mouth],
            [step, mouth],
          ]
        : [];
    return line(
      holes.source === "schematic" ? "phantom" : "hidden",
      ...sunk,
      [step, bore],
      [flange.toMm * scale, bore],
    );
  });
}

/** The nut on a stub of its screw, with its left face at x = 0 and its axis at y = 0. */
export function sideView(drawn: DrawnNut, form: NutForm, scale: number, locale: Locale): Mark[] {
  const view = { drawn, form, scale, locale };
  return [...nutOutline(form, scale), ...innerLines(view), ...boltHole(view), ...screwStubs(view), ...dimensions(view)];
}
