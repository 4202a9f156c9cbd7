import { GRAVITY_M_PER_S2 } from "../quantities/units";
import { idealTorqueNm, SLIDING_FRICTION } from "../sizing/drive";
import { DEFAULTS, type Mounting } from "../sizing/limits";
import type { OwnNut } from "../sizing/own-nut";
import { screwOfOwnNut } from "../sizing/screw";
import { allowedRpm, dnLimitRpm } from "../sizing/shaft";

/** `gearRatio` is motor turns per turn of the screw, and `efficiency` that of the screw and the reduction together. */
export interface Drive {
  leadMm: number;
  gearRatio: number;
  efficiency: number;
}

/** F = T·i·η / r, at constant speed. */
export function thrustN(torqueNm: number, drive: Drive): number {
  return torqueNm / motorTorqueNm(1, drive);
}

/** T = F·r / (η·i), at constant speed. */
export function motorTorqueNm(forceN: number, { leadMm, gearRatio, efficiency }: Drive): number {
  return idealTorqueNm(forceN, leadMm) / (efficiency * gearRatio);
}

/** n = v·i / p. */
export function motorRpm(speedMmPerMin: number, leadMm: number, gearRatio: number): number {
  return (speedMmPerMin * gearRatio) / leadMm;
}

/** P = F·v / η. */
export function drivePowerKw(forceN: number, speedMmPerMin: number, efficiency: number): number {
  return (forceN * speedMmPerMin) / 6e7 / efficiency;
}

/** p = v·i / n. */
export function leastLeadMm(speedMmPerMin: number, rpm: number, gearRatio: number): number {
  return (speedMmPerMin * gearRatio) / rpm;
}

/** The sizing's two limits on a rolled screw, whirling by the catalogs' rule and DN, and the lower of them. */
export function speedLimits(
  nut: OwnNut,
  spanMm: number,
  mounting: Mounting,
): { rootDiameterMm: number; whirlRpm: number; dnRpm: number; rpm: number } {
  const screw = screwOfOwnNut(nut);
  const { rootDiameterMm } = screw;
  const whirlRpm = allowedRpm({ rootDiameterMm, spanMm, mounting }, DEFAULTS.criticalSpeedRule);
  const dnRpm = dnLimitRpm(screw, "C7");
  return { rootDiameterMm, whirlRpm, dnRpm, rpm: Math.min(whirlRpm, dnRpm) };
}

/** W·r / i, with no credit for friction, as in the sizing. */
export function holdingTorqueNm(massKg: number, leadMm: number, gearRatio: number): number {
  return idealTorqueNm(massKg * GRAVITY_M_PER_S2, leadMm) / gearRatio;
}

/** Of a well greased sliding nut (ours). */
export const GREASED_FRICTION = 0.1;

/** A sliding screw locks while tan λ = p / (π·d) is no more than its friction, which grease may halve. */
export function slidingLock(
  leadMm: number,
  diameterMm: number,
): { leadAngleDeg: number; outcome: "sinks" | "maySink" | "holds" } {
  const slope = leadMm / (Math.PI * diameterMm);
  const outcome = slope > SLIDING_FRICTION ? "sinks" : slope > GREASED_FRICTION ? "maySink" : "holds";
  return { leadAngleDeg: (Math.atan(slope) * 180) / Math.PI, outcome };
}

export function stepsPerMm(pulsesPerTurn: number, leadMm: number, gearRatio: number): number {
  return (pulsesPerTurn * gearRatio) / leadMm;
}
