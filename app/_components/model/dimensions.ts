import { BufferGeometry, Group, Line, LineBasicMaterial, Vector3, type Vector3Tuple } from "three";
import { CSS2DObject } from "three/addons/renderers/CSS2DRenderer.js";
import { towards } from "@/lib/drawing/flange-holes";
import { INKS } from "@/lib/drawing/pens";
import type { Model } from "./meshes";

/** D, L, A, W and Q in the nut's own coordinates, for those that it has. Their lines show through the solids. */
export function dimensionMarks({ form: { nut }, labels }: Model): Group {
  const group = Object.assign(new Group(), { visible: false });
  const material = new LineBasicMaterial({ color: INKS.orange, depthTest: false });
  const mark = (letter: string, labelAt: Vector3Tuple, ...path: Vector3Tuple[]): void => {
    const textContent = labels[letter];
    if (!textContent) return;
    const className = "rounded border border-line bg-white px-1 text-xs font-medium whitespace-nowrap";
    const label = new CSS2DObject(Object.assign(document.createElement("span"), { textContent, className }));
    label.position.set(...labelAt);
    group.add(
      label,
      new Line(new BufferGeometry().setFromPoints(path.map((point) => new Vector3(...point))), material),
    );
  };
  const { lengthMm, flange, bodies, boltCircleMm, port } = nut;
  const outer = nut.outerDiameterMm / 2;
  const body = (bodies[0]?.diameterMm ?? 0) / 2;
  const diameter = (letter: string, radius: number, fromX: number, x: number): void =>
    mark(letter, [x, radius / 2, 0], [fromX, radius, 0], [x, radius, 0], [x, -radius, 0], [fromX, -radius, 0]);

  diameter("D", body, lengthMm, lengthMm + outer / 2);
  const [singleMm, under] = [bodies[0]?.toMm ?? lengthMm, -1.3 * outer];
  mark("L", [singleMm / 2, under, 0], [0, -outer, 0], [0, under, 0], [singleMm, under, 0], [singleMm, -body, 0]);
  if (flange) diameter("A", outer, 0, -1.1 * outer);
  if (boltCircleMm !== null) {
    const circle = Array.from({ length: 73 }, (_, step): Vector3Tuple => [
      0,
      ...towards(230 + 5 * step, boltCircleMm / 2),
    ]);
    const at: Vector3Tuple = [0, ...towards(230, 1.35 * outer)];
    mark("W", at, ...circle, at);
  }
  const portAt = (radius: number): Vector3Tuple => [
    (flange?.toMm ?? lengthMm) / 2,
    ...towards(port?.angleDeg ?? 0, radius),
  ];
  mark("Q", portAt(1.35 * outer), portAt(outer), portAt(1.35 * outer));
  return group;
}
