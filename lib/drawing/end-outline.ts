import { type EndForm, landProfile, landsOf } from "./end-form";
import { flatHalfHeightMm, mirrored } from "./outlines";
import { line, type Point, type Primitive } from "./picture";

/** The depth of an ISO metric bolt thread, in pitches. */
const THREAD_DEPTH = 0.6134;

/** A machined end from the side, with its keyway or one flat towards the reader. `x` places what lies along it. */
export function endOutline(end: EndForm, x: (alongMm: number) => number, scale: number): Primitive[] {
  const { locknut, driveSeat, keyway, flats, outwards } = end;
  const marks = landsOf(end).flatMap((land): Primitive[] => {
    const upper = landProfile(land).map(([alongMm, radiusMm]): Point => [x(alongMm), -radiusMm * scale]);
    const lower = upper.map(([at, y]): Point => [at, -y]).reverse();
    const [edge, radius] = [x(land.toMm - land.chamferMm), (land.diameterMm * scale) / 2];
    return [
      { ...line("outline", ...upper, ...lower, ...upper.slice(0, 1)), fill: "tint" },
      ...(land.chamferMm > 0 ? [line("thin", [edge, -radius], [edge, radius])] : []),
    ];
  });
  if (locknut) {
    const rootMm = locknut.diameterMm / 2 - THREAD_DEPTH * (locknut.pitchMm ?? 1);
    marks.push(...mirrored("thin", x(locknut.fromMm), x(locknut.toMm), rootMm * scale));
  }
  if (keyway) {
    const radius = (keyway.widthMm * scale) / 2;
    const centre: Point = [x(keyway.fromMm + keyway.widthMm / 2), 0];
    const fromDeg = outwards < 0 ? -90 : 90;
    marks.push(...mirrored("outline", centre[0], x(keyway.toMm), radius));
    marks.push({ kind: "arc", pen: "outline", centre, radius, fromDeg, toDeg: fromDeg + 180 });
  }
  if (flats && driveSeat) {
    const y = flatHalfHeightMm(driveSeat.diameterMm, flats.acrossMm) * scale;
    const [inner, tip] = [x(flats.fromMm), x(flats.toMm)];
    marks.push(line("outline", [tip, -y], [inner, -y], [inner, y], [tip, y]));
    marks.push(line("thin", [tip, -y], [inner, y]), line("thin", [tip, y], [inner, -y]));
  }
  return marks;
}
