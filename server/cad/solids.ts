import { makeBox, makeCylinder, type Shape3D } from "replicad";
import type { AssemblyForm } from "@/lib/drawing/assembly-form";
import type { Cylinder, Flange, Keyway, NutForm } from "@/lib/drawing/nut-form";
import { pointOnCircle } from "@/lib/drawing/picture";

// The axis is x, y points up, and z towards the reader of the side view.

function rod({ fromMm, toMm, diameterMm }: Omit<Cylinder, "stated">, y = 0, z = 0): Shape3D {
  return makeCylinder(diameterMm / 2, toMm - fromMm, [fromMm, y, z], [1, 0, 0]);
}

const fused = (parts: Shape3D[]): Shape3D => parts.reduce((whole, part) => whole.fuse(part));
const without = (solid: Shape3D, cuts: Shape3D[]): Shape3D => cuts.reduce((rest, cut) => rest.cut(cut), solid);

function flangeSolid(flange: Flange, { boltCircleMm, holes }: NutForm): Shape3D {
  const { toMm, diameterMm, acrossFlatsMm } = flange;
  const cuts: Shape3D[] = [];
  if (acrossFlatsMm !== null) {
    cuts.push(makeBox([0, -diameterMm, acrossFlatsMm / 2], [toMm, diameterMm, diameterMm]));
    cuts.push(makeBox([0, -diameterMm, -diameterMm], [toMm, diameterMm, -acrossFlatsMm / 2]));
  }
  if (holes?.stated && boltCircleMm !== null) {
    for (const angleDeg of holes.anglesDeg) {
      const [z, y] = pointOnCircle([0, 0], boltCircleMm / 2, angleDeg);
      cuts.push(rod({ ...flange, diameterMm: holes.diameterMm }, -y, z));
    }
  }
  return without(rod(flange), cuts);
}

function keywayCuts({ fromMm, toMm, widthMm, depthMm }: Keyway, bodyMm: number): Shape3D[] {
  if (depthMm === null) return [];
  const radius = widthMm / 2;
  const [left, right, floor] = [fromMm + radius, toMm - radius, bodyMm / 2 - depthMm];
  return [
    makeBox([left, -radius, floor], [right, radius, bodyMm]),
    ...[left, right].map((x) => makeCylinder(radius, bodyMm, [x, 0, floor], [0, 0, 1])),
  ];
}

export function shaftSolid({ thread, driveEnd, farEnd }: AssemblyForm): Shape3D {
  return fused([thread, ...driveEnd, ...farEnd].map((part) => rod(part)));
}

/** The nut at the start of its travel. Null where the catalog lacks its diameter or its length. */
export function nutSolid({ nut, thread, travel }: AssemblyForm): Shape3D | null {
  const { flange, flangeThread, bodies, keyways, lengthMm } = nut;
  const [body] = bodies;
  if (!body?.stated) return null;
  // Without a flange to fill it, the body takes the place that the drawing keeps for one.
  const parts = [rod({ ...body, fromMm: flange?.stated ? body.fromMm : (flangeThread?.toMm ?? 0), toMm: lengthMm })];
  if (flangeThread) parts.push(rod(flangeThread));
  if (flange?.stated) parts.push(flangeSolid(flange, nut));
  const bore = rod({ fromMm: 0, toMm: lengthMm, diameterMm: thread.diameterMm });
  const slots = keyways.flatMap((keyway) => keywayCuts(keyway, body.diameterMm));
  return without(fused(parts), [bore, ...slots]).translateX(travel.fromMm);
}
