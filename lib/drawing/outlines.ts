import type { Nut } from "../catalog/model";
import type { Cylinder, Keyway, NutForm } from "./nut-form";
import type { Pen } from "./pens";
import { circle, line, type Point, pointOnCircle, type Primitive, rectangle } from "./picture";

// Parts seen from the side, about the axis y = 0. `scale` is in picture units per mm.

function cylinderOutline({ fromMm, toMm, diameterMm, stated }: Cylinder, scale: number): Primitive {
  const radius = (diameterMm * scale) / 2;
  return rectangle(stated ? "outline" : "phantom", [fromMm * scale, -radius], [toMm * scale, radius], "tint");
}

/** A line at each side of the axis. */
export function mirrored(pen: Pen, fromX: number, toX: number, radius: number): Primitive[] {
  return [-radius, radius].map((y) => line(pen, [fromX, y], [toX, y]));
}

function keywayOutline({ fromMm, toMm, widthMm }: Keyway, scale: number): Primitive[] {
  const radius = (widthMm * scale) / 2;
  const [left, right] = [fromMm * scale + radius, toMm * scale - radius];
  return [
    ...mirrored("outline", left, right, radius),
    { kind: "arc", pen: "outline", centre: [left, 0], radius, fromDeg: 90, toDeg: 270 },
    { kind: "arc", pen: "outline", centre: [right, 0], radius, fromDeg: -90, toDeg: 90 },
  ];
}

/** Half the height of the face that a flat leaves on a round flange. */
export function flatHalfHeightMm(diameterMm: number, acrossFlatsMm: number): number {
  return Math.sqrt(diameterMm ** 2 - acrossFlatsMm ** 2) / 2;
}

/** A round part seen along its axis, with a flat at its left and one at its right if it has them. */
export function flattedCircle(diameterMm: number, acrossFlatsMm: number | null, scale: number): Primitive[] {
  const centre: Point = [0, 0];
  const radius = (diameterMm * scale) / 2;
  if (acrossFlatsMm === null) return [circle("outline", centre, radius)];
  const cutDeg = (Math.acos(acrossFlatsMm / diameterMm) * 180) / Math.PI;
  return [0, 180].flatMap((sideDeg): Primitive[] => [
    line("outline", pointOnCircle(centre, radius, sideDeg - cutDeg), pointOnCircle(centre, radius, sideDeg + cutDeg)),
    { kind: "arc", pen: "outline", centre, radius, fromDeg: sideDeg + cutDeg, toDeg: sideDeg + 180 - cutDeg },
  ]);
}

/** The nut with its left face at x = 0. Its keyways, and one of its flange's flats, face the reader. */
export function nutOutline({ flange, flangeThread, bodies, spacer, keyways }: NutForm, scale: number): Primitive[] {
  const flangeEndMm = flange?.toMm ?? 0;
  const bareThread = flangeThread && flangeThread.toMm > flangeEndMm && { ...flangeThread, fromMm: flangeEndMm };
  const cylinders = [...bodies, spacer, bareThread, flange].flatMap((part) => (part ? [part] : []));
  const flatMm = flange?.acrossFlatsMm && flatHalfHeightMm(flange.diameterMm, flange.acrossFlatsMm);
  return [
    ...cylinders.map((cylinder) => cylinderOutline(cylinder, scale)),
    ...(flatMm ? mirrored("outline", 0, flangeEndMm * scale, flatMm * scale) : []),
    ...keyways.flatMap((keyway) => keywayOutline(keyway, scale)),
  ];
}

/** The ball track by convention: the crest in a thick line, the root in a thin one. */
export function threadLines(nut: Nut, fromX: number, toX: number, scale: number): Primitive[] {
  return [
    ...mirrored("outline", fromX, toX, (nut.nominalDiameterMm * scale) / 2),
    ...mirrored("thin", fromX, toX, (nut.rootDiameterMm * scale) / 2),
  ];
}

/** The zigzag line at which a shaft is cut short. */
export function breakPoints(x: number, radius: number): Point[] {
  const reach = Math.min(4, radius / 2);
  return [
    [x, -radius - 4],
    [x, -reach],
    [x + reach, -reach / 2],
    [x - reach, reach / 2],
    [x, reach],
    [x, radius + 4],
  ];
}

const BREAK_GAP = 3.5;

/** The gap where the middle of a long stretch is left out. */
export function breakMarks(x: number, radius: number): Primitive[] {
  const [left, right] = [breakPoints(x - BREAK_GAP, radius), breakPoints(x + BREAK_GAP, radius)];
  return [
    { ...line("blank", ...left, ...right.toReversed()), fill: "paper" },
    line("thin", ...left),
    line("thin", ...right),
  ];
}
