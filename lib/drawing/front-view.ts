import type { Locale } from "../i18n";
import { diameterDimension, leader, lengthDimension, millimetres, shortened, TEXT_SIZE, TIER } from "./annotations";
import type { DrawnNut, Flange, NutForm } from "./nut-form";
import { flatHalfHeightMm } from "./outlines";
import { circle, line, type Point, pointOnCircle, type Primitive } from "./picture";
import { drawingTexts } from "./texts";

const CENTRE: Point = [0, 0];
const PORT_NAME_WIDTH = 120;

function flangeOutline({ diameterMm, acrossFlatsMm }: Flange, scale: number): Primitive[] {
  const radius = (diameterMm * scale) / 2;
  if (acrossFlatsMm === null) return [circle("outline", CENTRE, radius)];
  const cutDeg = (Math.acos(acrossFlatsMm / diameterMm) * 180) / Math.PI;
  return [0, 180].flatMap((sideDeg): Primitive[] => [
    line("outline", pointOnCircle(CENTRE, radius, sideDeg - cutDeg), pointOnCircle(CENTRE, radius, sideDeg + cutDeg)),
    { kind: "arc", pen: "outline", centre: CENTRE, radius, fromDeg: sideDeg + cutDeg, toDeg: sideDeg + 180 - cutDeg },
  ]);
}

function flangeFace({ flange, flangeThread }: NutForm, scale: number, locale: Locale): Primitive[] {
  if (!flange) return [];
  const marks = flangeOutline(flange, scale);
  if (flangeThread) marks.push(circle("outline", CENTRE, (flangeThread.diameterMm * scale) / 2));
  if (flange.acrossFlatsMm !== null) {
    const x = (flange.acrossFlatsMm * scale) / 2;
    const y = flatHalfHeightMm(flange.diameterMm, flange.acrossFlatsMm) * scale;
    const text = `H ${millimetres(flange.acrossFlatsMm, locale)}`;
    marks.push(...lengthDimension(text, [-x, y], [x, y], (flange.diameterMm * scale) / 2 + TIER));
  }
  return marks;
}

function boltPattern({ boltCircleMm, holes, outerDiameterMm }: NutForm, scale: number, locale: Locale): Primitive[] {
  if (boltCircleMm === null) return [];
  const radius = (boltCircleMm * scale) / 2;
  const outer = (outerDiameterMm * scale) / 2;
  const marks = [
    circle("centre", CENTRE, radius),
    ...diameterDimension(`W Ø${millimetres(boltCircleMm, locale)}`, radius, 0, -outer - 16),
  ];
  if (!holes) return marks;
  const holeRadius = (holes.diameterMm * scale) / 2;
  const centres = holes.anglesDeg.map((angleDeg) => pointOnCircle(CENTRE, radius, angleDeg));
  marks.push(...centres.map((centre) => circle(holes.stated ? "outline" : "phantom", centre, holeRadius, "paper")));
  if (centres[0]) {
    const tip = pointOnCircle(centres[0], holeRadius, -60);
    const text = `X ${holes.stated ? `${centres.length}× ` : ""}Ø${millimetres(holes.diameterMm, locale)}`;
    marks.push(...leader(text, tip, [tip[0] + 18, -outer - 14], "right"));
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

function lubricationPort(thread: string | null, outer: number): Primitive[] {
  if (!thread) return [];
  const text = shortened(`Q ${thread}`, PORT_NAME_WIDTH, TEXT_SIZE);
  return [
    ...[-4, 4].map((x) => line("phantom", [x, -outer], [x, -outer + 12])),
    ...leader(text, [0, -outer], [-22, -outer - 14], "left"),
  ];
}

/** The nut seen from its left face, about the point (0, 0), with the screw cut. */
export function frontView({ nut }: DrawnNut, form: NutForm, scale: number, locale: Locale): Primitive[] {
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
    ...lubricationPort(nut.dimensions.Q, outer),
    line("centre", [-outer - 7, 0], [outer + 7, 0]),
    line("centre", [0, -outer - 5], [0, outer + 5]),
    ...leader(screwName, pointOnCircle(CENTRE, screwRadius, 12), pointOnCircle(CENTRE, outer + 14, 12), "right"),
  ];
}
