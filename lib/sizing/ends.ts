import type { Application } from "./application";
import type { Layout } from "./lengths";
import { ALLOWED_STRESS_MPA } from "./shaft";

/** A parallel key's depth in the shaft, by the largest diameter that takes it (DIN 6885-1). */
const KEY_DEPTHS_MM = [
  [8, 1.2],
  [10, 1.8],
  [12, 2.5],
  [17, 3],
  [22, 3.5],
  [30, 4],
  [44, 5],
  [50, 5.5],
  [58, 6],
  [65, 7],
  [75, 7.5],
  [85, 9],
] as const;

/** For a seat whose catalog gives no keyway. Beyond the table, a ninth of the diameter is on the safe side. */
export function standardKeyDepthMm(diameterMm: number): number {
  const depthMm = KEY_DEPTHS_MM.find(([upToMm]) => diameterMm <= upToMm)?.[1] ?? diameterMm / 9;
  return Math.min(depthMm, diameterMm / 4);
}

/** T = σ·π·ds³ / (16·√3): the torque whose shear equals the allowed stress, by von Mises. */
export function allowedEndTorqueNm(seatDiameterMm: number): number {
  return (ALLOWED_STRESS_MPA * Math.PI * seatDiameterMm * seatDiameterMm * seatDiameterMm) / (16 * Math.sqrt(3)) / 1000;
}

/** The drive seat's diameter, less a keyway's depth. Flats are ignored. Null unless the ends are machined. */
export function seatDiameterMm({ ends, driveSeat }: Application, { driveEnd, supportUnit }: Layout): number | null {
  const seatMm = driveEnd.at(-1)?.diameterMm;
  if (ends !== "machined" || seatMm === undefined) return null;
  return driveSeat === "keyway" ? seatMm - (supportUnit?.keyDepthMm ?? standardKeyDepthMm(seatMm)) : seatMm;
}
