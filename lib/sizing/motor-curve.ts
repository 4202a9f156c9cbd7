import { z } from "zod";
import { meetsDemand } from "./checks/entry";
import { MAX_CURVE_POINTS } from "./inputs/motor";
import { numeric, reportFault } from "./schema";

export const motorCurveSchema = z
  .array(z.strictObject({ rpm: numeric("rpm"), torqueNm: numeric("torqueNm") }))
  .min(1)
  .max(MAX_CURVE_POINTS)
  .superRefine((points, ctx) => {
    const index = points.findIndex(({ rpm }, at) => rpm <= (points[at - 1]?.rpm ?? -1));
    if (index >= 0) reportFault(ctx, [index, "rpm"], "curveOutOfOrder");
  });

export type MotorCurve = { rpm: number; torqueNm: number }[];

/** Straight between points, flat before the first, zero past the last. */
export function torqueAtNm(curve: MotorCurve, rpm: number): number {
  const next = curve.findIndex((point) => meetsDemand(rpm, point.rpm));
  const [from, to] = [curve[next - 1], curve[next]];
  if (!to || !from) return to?.torqueNm ?? 0;
  const share = Math.min(1, (rpm - from.rpm) / (to.rpm - from.rpm));
  return from.torqueNm + share * (to.torqueNm - from.torqueNm);
}

/** The speed, of those from one to another, at which the motor is weakest. A ramp passes through every dip. */
export function weakestRpm(curve: MotorCurve, fromRpm: number, toRpm: number): number {
  const between = curve.map(({ rpm }) => rpm).filter((rpm) => fromRpm < rpm && rpm < toRpm);
  return [fromRpm, ...between].reduce(
    (least, rpm) => (torqueAtNm(curve, rpm) < torqueAtNm(curve, least) ? rpm : least),
    toRpm,
  );
}
