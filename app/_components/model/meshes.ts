import {
  CanvasTexture,
  CylinderGeometry,
  ExtrudeGeometry,
  Group,
  LatheGeometry,
  Mesh,
  MeshStandardMaterial,
  Path,
  RepeatWrapping,
  Shape,
  Vector2,
} from "three";
import type { AssemblyForm } from "@/lib/drawing/assembly-form";
import { landProfile, landsOf, onShaftMm, type ProfilePoint } from "@/lib/drawing/end-form";
import { rimRadiusMm, towards } from "@/lib/drawing/flange-holes";
import type { Flange, NutForm, Stretch } from "@/lib/drawing/nut-form";

// As in the STEP model: the axis is x, y points up, and keyways and one flat face z.

export interface Model {
  form: AssemblyForm;
  leadMm: number;
  /** Such as `D 60 mm`, for the letters that the nut has. */
  labels: Partial<Record<string, string>>;
}

const SEGMENTS = 96;
const metal = (color: string): MeshStandardMaterial =>
  new MeshStandardMaterial({ color, metalness: 0.3, roughness: 0.45 });

/** A solid of revolution, with each edge of the profile sharp. */
function turned(profile: ProfilePoint[], material: MeshStandardMaterial): Mesh[] {
  const ordered = (profile[0]?.[0] ?? 0) > (profile.at(-1)?.[0] ?? 0) ? profile.toReversed() : profile;
  const points = ordered.map(([alongMm, radiusMm]) => new Vector2(radiusMm, alongMm));
  const closed = [new Vector2(0, points[0]?.y), ...points, new Vector2(0, points.at(-1)?.y)];
  return closed
    .slice(1)
    .map(
      (_, index) =>
        new Mesh(new LatheGeometry(closed.slice(index, index + 2), SEGMENTS).rotateZ(-Math.PI / 2), material),
    );
}

/** A round section with flats or a keyway. Its own x runs along −z. */
function section(
  diameterMm: number,
  acrossMm: number | null,
  keyway?: { widthMm: number; depthMm: number | null },
): Shape {
  const radius = diameterMm / 2;
  const half = (keyway?.widthMm ?? 0) / 2;
  const edge = Math.asin(half / radius);
  const flat = (acrossMm ?? diameterMm) / 2;
  const rim = new Path().absarc(0, 0, radius, edge - Math.PI, Math.PI - edge).getPoints(SEGMENTS);
  const floor = keyway ? [half, -half].map((y) => new Vector2((keyway.depthMm ?? 0) - radius, y)) : [];
  return new Shape([...rim.map(({ x, y }) => new Vector2(Math.max(-flat, Math.min(flat, x)), y)), ...floor]);
}

function extruded(shape: Shape, { fromMm, toMm }: Stretch, material: MeshStandardMaterial): Mesh {
  const geometry = new ExtrudeGeometry(shape, { depth: toMm - fromMm, bevelEnabled: false, curveSegments: 24 });
  return new Mesh(geometry.rotateY(Math.PI / 2).translate(fromMm, 0, 0), material);
}

/** A thread, painted: one tile holds one turn. */
function threaded({ fromMm, toMm, diameterMm }: Stretch & { diameterMm: number }, leadMm: number): Mesh {
  const tile = Object.assign(document.createElement("canvas"), { width: 128, height: 128 });
  const pen = tile.getContext("2d");
  if (pen) {
    const bands = pen.createLinearGradient(0, 0, 128, 128);
    for (let stop = 0; stop <= 8; stop++) bands.addColorStop(stop / 8, stop % 4 === 2 ? "#6b747d" : "#ffffff");
    pen.fillStyle = bands;
    pen.fillRect(0, 0, 128, 128);
  }
  const map = Object.assign(new CanvasTexture(tile), { wrapS: RepeatWrapping, wrapT: RepeatWrapping, anisotropy: 8 });
  map.repeat.set(1, (toMm - fromMm) / leadMm);
  const geometry = new CylinderGeometry(diameterMm / 2, diameterMm / 2, toMm - fromMm, SEGMENTS);
  const steel = metal("#b4bcc4");
  const materials = [Object.assign(steel.clone(), { map }), steel, steel];
  return new Mesh(geometry.rotateZ(-Math.PI / 2).translate((fromMm + toMm) / 2, 0, 0), materials);
}

const round = ({ fromMm, toMm, diameterMm }: Stretch & { diameterMm: number }): ProfilePoint[] =>
  landProfile({ fromMm, toMm, diameterMm, chamferMm: 0 });

export function shaftMesh({ form: { thread, driveEnd, farEnd, ends }, leadMm }: Model): Group {
  const steel = metal("#b4bcc4");
  const plain = ends.length > 0 ? [] : [...driveEnd, ...farEnd].flatMap((step) => turned(round(step), steel));
  const machined = ends.flatMap((end) => {
    const { locknut, keyway, flats } = end;
    const placed = (part: Stretch): Stretch => {
      const places = [onShaftMm(end, part.fromMm), onShaftMm(end, part.toMm)];
      return { fromMm: Math.min(...places), toMm: Math.max(...places) };
    };
    return landsOf(end).flatMap((land) => {
      if (land.fromMm === locknut?.fromMm) return [threaded({ ...land, ...placed(land) }, locknut.pitchMm ?? 1)];
      const cut = land.toMm === end.lengthMm ? (keyway ?? flats) : null;
      const profile = cut ? round({ ...land, toMm: cut.fromMm }) : landProfile(land);
      const whole = turned(
        profile.map(([alongMm, radiusMm]) => [onShaftMm(end, alongMm), radiusMm]),
        steel,
      );
      if (!cut) return whole;
      return [
        ...whole,
        extruded(section(land.diameterMm, flats?.acrossMm ?? null, keyway ?? undefined), placed(cut), steel),
      ];
    });
  });
  return new Group().add(threaded(thread, leadMm), ...plain, ...machined);
}

function flangeMeshes(flange: Flange, { holes, boltCircleMm, port }: NutForm, material: MeshStandardMaterial): Mesh[] {
  const drilled = holes?.source === "schematic" ? null : holes;
  const layer = (part: Stretch, holeMm = 0): Mesh => {
    const shape = section(flange.diameterMm, flange.acrossFlatsMm);
    shape.holes = (drilled?.anglesDeg ?? []).map((angleDeg) => {
      const [y, z] = towards(angleDeg, (boltCircleMm ?? 0) / 2);
      return new Path().absarc(-z, y, holeMm / 2, 0, 2 * Math.PI);
    });
    return extruded(shape, part, material);
  };
  const sunk = drilled?.counterbore;
  const meshes = [layer({ ...flange, fromMm: sunk?.depthMm ?? 0 }, drilled?.diameterMm)];
  if (sunk) meshes.push(layer({ fromMm: 0, toMm: sunk.depthMm }, sunk.diameterMm));
  if (port) {
    const mouth = new CylinderGeometry(port.diameterMm / 2, port.diameterMm / 2, 1)
      .translate(flange.toMm / 2, rimRadiusMm(flange, port.angleDeg) - 0.4, 0)
      .rotateX((-port.angleDeg * Math.PI) / 180);
    meshes.push(new Mesh(mouth, metal("#15212c")));
  }
  return meshes;
}

/** With its flange's outer face at x = 0. Like the STEP model, it has no schematic holes. */
export function nutMesh({ form: { nut } }: Model): Group {
  const blue = metal("#5b7ea3");
  const bodies = nut.bodies.flatMap((body, index) => {
    const keyway = nut.keyways[index];
    if (!keyway) return turned(round(body), blue);
    const beside = [
      { ...body, toMm: keyway.fromMm },
      { ...body, fromMm: keyway.toMm },
    ];
    return [
      ...beside.flatMap((part) => turned(round(part), blue)),
      extruded(section(body.diameterMm, null, keyway), keyway, blue),
    ];
  });
  const rings = [nut.spacer, nut.flangeThread && { ...nut.flangeThread, fromMm: -0.1 }].flatMap((ring) =>
    ring ? turned(round(ring), metal("#8fa6bf")) : [],
  );
  return new Group().add(...bodies, ...rings, ...(nut.flange ? flangeMeshes(nut.flange, nut, blue) : []));
}
