import type { Locale } from "../i18n";
import { diameterDimension, leader, lengthDimension, millimetres, shortened, TEXT_SIZE, TIER } from "./annotations";
import { frontAngleDeg, rimRadiusMm } from "./flange-holes";
import type { DrawnNut, NutForm } from "./nut-form";
import { flatHalfHeightMm, flattedCircle } from "./outlines";
import { circle, line, type Mark, type Point, pointOnCircle, type Primitive } from "./picture";
import { drawingTexts } from "./texts";

const CENTRE: Point = [0, 0];
const PORT_NAME_WIDTH = 120;

function flangeFace({ flange, flangeThread }: NutForm, scale: number, locale: Locale): Mark[] {
  if (!flange) return [];
  const marks: Mark[] = flattedCircle(flange.diameterMm, flange.acrossFlatsMm, scale);
  if (flangeThread) marks.push(circle("outline", CENTRE, (flangeThread.diameterMm * scale) / 2));
  if (flange.acrossFlatsMm !== null) {
    const x = (flange.acrossFlatsMm * scale) / 2;
    const y = flatHalfHeightMm(flange.diameterMm, flange.acrossFlatsMm) * scale;
    const text = `H ${millimetres(flange.acrossFlatsMm, locale)}`;
    marks.push(lengthDimension(text, [-x, y], [x, y], (flange.diameterMm * scale) / 2 + TIER));
  }
  return marks;
}

function boltPattern({ boltCircleMm, holes, outerDiameterMm }: NutForm, scale: number, locale: Locale): Mark[] {
  if (boltCircleMm === null) return [];
  const radius = (boltCircleMm * scale) / 2;
  const outer = (outerDiameterMm * scale) / 2;
  const marks: Mark[] = [
    circle("centre", CENTRE, radius),
    diameterDimension(`W Ø${millimetres(boltCircleMm, locale)}`, radius, 0, -outer - 16),
  ];
  if (!holes) return marks;
  const holeRadius = (holes.diameterMm * scale) / 2;
  const pen = holes.source === "schematic" ? "phantom" : "outline";
  const centres = holes.anglesDeg.map((angleDeg) => pointOnCircle(CENTRE, radius, frontAngleDeg(angleDeg)));
  for (const centre of centres) {
    if (holes.counterbore) marks.push(circle(pen, centre, (holes.counterbore.diameterMm * scale) / 2));
    marks.push(circle(pen, centre, holeRadius, "paper"));
  }
  const last = centres.at(-1);
  if (last) {
    const tip = pointOnCircle(last, holeRadius, -60);
    const text = `X ${pen === "outline" ? `${centres.length}× ` : ""}Ø${millimetres(holes.diameterMm, locale)}`;
    const x = Math.max(0, Math.min(tip[0] + 18, outer - 10));
    marks.push(...leader(text, tip, [x, -outer - 14], "right"));
  }
  return marks;
}

/** The keyway ends short of the face, so it is hidden from here. */
function keywaySection({ keyways: [keyway], outerDiameterMm }: NutForm, scale: number, locale: Locale): Primitive[] {
  if (!keyway?.depthMm) return [];
  const outer = (outerDiameterMm * scale) / 2;
  const y = (keyway.widthMm * scale) / 2;
  const [rim, floor] = [Math.sqrt(outer ** 2 - y ** 2), outer - keyway.depthMm * scale];
  const text = `${drawingTexts[locale].keyway} ${millimetres(keyway.widthMm, locale)} × ${millimetres(keyway.depthMm, locale)}`;
  return [
    line("hidden", [rim, -y], [floor, -y], [floor, y], [rim, y]),
    ...leader(text, [(rim + floor) / 2, -y], [outer + 12, -0.6 * outer - 14], "right"),
  ];
}

function lubricationPort(thread: string | null, { port, flange }: NutForm, outer: number, scale: number): Primitive[] {
  if (!thread) return [];
  const text = shortened(`Q ${thread}`, PORT_NAME_WIDTH, TEXT_SIZE);
  if (!port || !flange) {
    return [
      ...[-4, 4].map((x) => line("phantom", [x, -outer], [x, -outer + 12])),
      ...leader(text, [0, -outer], [-22, -outer - 14], "left"),
    ];
  }
  const angleDeg = frontAngleDeg(port.angleDeg);
  const radius = (port.diameterMm * scale) / 2;
  const rim = rimRadiusMm(flange, port.angleDeg) * scale;
  const at = (out: number, side: number): Point =>
    pointOnCircle(pointOnCircle(CENTRE, out, angleDeg), side, angleDeg + 90);
  const floor = rim - 2 * radius;
  return [
    line("hidden", at(rim, -radius), at(floor, -radius), at(floor, radius), at(rim, radius)),
    ...leader(text, at(rim, 0), [Math.min(0, at(rim, 0)[0]) - 12, -outer - 14], "left"),
  ];
}

/** The nut seen from its left face, about the point (0, 0), with the screw cut. */
export function frontView({ nut }: DrawnNut, form: NutForm, scale: number, locale: Locale): Mark[] {
  const outer = (form.outerDiameterMm * scale) / 2;
  const body = form.bodies
    .slice(0, 1)
    .map(({ diameterMm, stated }) =>
      circle(!stated ? "phantom" : form.flange ? "hidden" : "outline", CENTRE, (diameterMm * scale) / 2),
    );
  const screwRadius = (nut.nominalDiameterMm * scale) / 2;
  const screwName = `d Ø${millimetres(nut.nominalDiameterMm, locale)}`;
  return [
    ...flangeFace(form, scale, locale),
    ...body,
    circle("outline", CENTRE, screwRadius, "faint"),
    { kind: "arc", pen: "thin", centre: CENTRE, radius: (nut.rootDiameterMm * scale) / 2, fromDeg: 10, toDeg: 280 },
    ...boltPattern(form, scale, locale),
    ...keywaySection(form, scale, locale),
    ...lubricationPort(nut.dimensions.Q, form, outer, scale),
    line("centre", [-outer - 7, 0], [outer + 7, 0]),
    line("centre", [0, -outer - 5], [0, outer + 5]),
    ...leader(screwName, pointOnCircle(CENTRE, screwRadius, 12), pointOnCircle(CENTRE, outer + 14, 12), "right"),
  ];
}
