import { type InferredPattern, inferredPattern, readAnglesDeg } from "../catalog/bolt-pattern";
import type { DrawnNut, Flange } from "./nut-form";

// Angles run anticlockwise from the flange's long axis, as seen from its outer face.

export interface Holes {
  diameterMm: number;
  anglesDeg: number[];
  /** Whose word the angles are. Schematic holes are drawn as phantoms, and left out of solids. */
  source: "catalog" | InferredPattern["source"] | "count" | "schematic";
  /** In the flange's outer face. */
  counterbore: { diameterMm: number; depthMm: number } | null;
}

const SCHEMATIC_ANGLES_DEG = [30, 150, 210, 330];
const MOST_HOLES = 24;

/** A sheet of the first edition was drawn without these, and a count of holes that differs rules one out. */
function inferred(drawn: DrawnNut): InferredPattern | null {
  const { boltPattern, boltCount } = drawn.nut.dimensions;
  const pattern = drawn.edition === 1 || boltPattern !== null ? null : inferredPattern(drawn);
  return pattern && (boltCount ?? pattern.anglesDeg.length) === pattern.anglesDeg.length ? pattern : null;
}

function placesOf(drawn: DrawnNut): Pick<Holes, "anglesDeg" | "source"> {
  const { boltPattern, boltCount } = drawn.nut.dimensions;
  const stated = readAnglesDeg(boltPattern ?? "");
  if (stated) return { anglesDeg: stated, source: "catalog" };
  const pattern = inferred(drawn);
  if (pattern) return { anglesDeg: pattern.anglesDeg, source: pattern.source };
  if (boltCount === null || boltCount < 1 || boltCount > MOST_HOLES) {
    return { anglesDeg: SCHEMATIC_ANGLES_DEG, source: "schematic" };
  }
  return {
    anglesDeg: Array.from({ length: boltCount }, (_, index) => (360 * (index + 0.5)) / boltCount),
    source: "count",
  };
}

export function holesOf(drawn: DrawnNut): Holes | null {
  const { X, Y, Z, T } = drawn.nut.dimensions;
  if (X === null || X <= 0) return null;
  const isSunk = drawn.edition !== 1 && Y !== null && Z !== null && T !== null && Y > X && Z > 0 && Z < T;
  return { diameterMm: X, ...placesOf(drawn), counterbore: isSunk ? { diameterMm: Y, depthMm: Z } : null };
}

/** Null where nothing says where the port is. */
export function portAngleDeg(drawn: DrawnNut): number | null {
  return drawn.nut.dimensions.portAngleDeg ?? inferred(drawn)?.portDeg ?? null;
}

/** How far the flange reaches at an angle, which is less on a flat. */
export function rimRadiusMm({ diameterMm, acrossFlatsMm }: Flange, angleDeg: number): number {
  return Math.min(diameterMm, (acrossFlatsMm ?? Infinity) / Math.abs(Math.sin((angleDeg * Math.PI) / 180))) / 2;
}

/** The angle in a front view, whose long axis is upright. */
export function frontAngleDeg(angleDeg: number): number {
  return -90 - angleDeg;
}

/** The point at an angle and a radius in a solid, whose axis is x and whose flange's long axis is y. */
export function towards(angleDeg: number, radiusMm: number): [y: number, z: number] {
  const angle = (angleDeg * Math.PI) / 180;
  return [radiusMm * Math.cos(angle), -radiusMm * Math.sin(angle)];
}
