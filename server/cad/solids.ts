import { draw, makeBox, makeCylinder, type Shape3D } from "replicad";
import { type AssemblyForm, shaftProfile } from "@/lib/drawing/assembly-form";
import { type EndForm, onShaftMm } from "@/lib/drawing/end-form";
import { rimRadiusMm, towards } from "@/lib/drawing/flange-holes";
import type { Cylinder, Flange, Keyway, NutForm } from "@/lib/drawing/nut-form";

// The axis is x, y points up, and z towards the reader of the side view.

function rod({ fromMm, toMm, diameterMm }: Omit<Cylinder, "stated">, y = 0, z = 0): Shape3D {
  return makeCylinder(diameterMm / 2, toMm - fromMm, [fromMm, y, z], [1, 0, 0]);
}

const fused = (parts: Shape3D[]): Shape3D => parts.reduce((whole, part) => whole.fuse(part));
const without = (solid: Shape3D, cuts: Shape3D[]): Shape3D => cuts.reduce((rest, cut) => rest.cut(cut), solid);

function flatCuts(toMm: number, diameterMm: number, acrossMm: number): Shape3D[] {
  return [
    makeBox([0, -diameterMm, acrossMm / 2], [toMm, diameterMm, diameterMm]),
    makeBox([0, -diameterMm, -diameterMm], [toMm, diameterMm, -acrossMm / 2]),
  ];
}

function flangeSolid(flange: Flange, { boltCircleMm, holes, port }: NutForm): Shape3D {
  const { toMm, diameterMm, acrossFlatsMm } = flange;
  const cuts = acrossFlatsMm === null ? [] : flatCuts(toMm, diameterMm, acrossFlatsMm);
  if (holes && holes.source !== "schematic" && boltCircleMm !== null) {
    const { counterbore } = holes;
    for (const angleDeg of holes.anglesDeg) {
      const centre = towards(angleDeg, boltCircleMm / 2);
      cuts.push(rod({ ...flange, diameterMm: holes.diameterMm }, ...centre));
      if (counterbore) cuts.push(rod({ fromMm: 0, toMm: counterbore.depthMm, ...counterbore }, ...centre));
    }
  }
  if (port) {
    const floor = towards(port.angleDeg, rimRadiusMm(flange, port.angleDeg) - port.diameterMm);
    cuts.push(makeCylinder(port.diameterMm / 2, diameterMm, [toMm / 2, ...floor], [0, ...towards(port.angleDeg, 1)]));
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

/** They start at the tip, which is at x = 0. */
function driveSeatCuts(end: EndForm): Shape3D[] {
  const { driveSeat, keyway, flats } = end;
  if (!driveSeat) return [];
  if (flats) return flatCuts(onShaftMm(end, flats.fromMm), driveSeat.diameterMm, flats.acrossMm);
  if (!keyway) return [];
  return keywayCuts(
    { ...keyway, fromMm: -2 * keyway.widthMm, toMm: onShaftMm(end, keyway.fromMm) },
    driveSeat.diameterMm,
  );
}

/** Threads are plain cylinders at their outer diameter, as CAD programs model them. */
export function shaftSolid(form: AssemblyForm): Shape3D {
  const profile = shaftProfile(form);
  const outline = draw([0, 0]);
  for (const [alongMm, radiusMm] of profile) outline.lineTo([alongMm, radiusMm]);
  const turned = outline
    .lineTo([profile.at(-1)?.[0] ?? 0, 0])
    .close()
    .sketchOnPlane("XY")
    .revolve([1, 0, 0]) as Shape3D;
  return without(turned, form.ends.flatMap(driveSeatCuts));
}

/** The nut at the start of its travel. Null where the catalog lacks its diameter or its length. */
export function nutSolid({ nut, thread, travel, isReversed }: AssemblyForm): Shape3D | null {
  const { flange, flangeThread, bodies, keyways, lengthMm } = nut;
  const [body] = bodies;
  if (!body?.stated) return null;
  // Without a flange to fill it, the body takes the place that the drawing keeps for one.
  const parts = [rod({ ...body, fromMm: flange?.stated ? body.fromMm : (flangeThread?.toMm ?? 0), toMm: lengthMm })];
  if (flangeThread) parts.push(rod(flangeThread));
  if (flange?.stated) parts.push(flangeSolid(flange, nut));
  const bore = rod({ fromMm: 0, toMm: lengthMm, diameterMm: thread.diameterMm });
  const slots = keyways.flatMap((keyway) => keywayCuts(keyway, body.diameterMm));
  const solid = without(fused(parts), [bore, ...slots]);
  return (isReversed ? solid.rotate(180, [lengthMm / 2, 0, 0], [0, 1, 0]) : solid).translateX(travel.fromMm);
}
