import type { CriticalSpeedRule, Grade, Mounting } from "./limits";
import type { Screw } from "./model";

export const STEEL_MODULUS_MPA = 206_000;
export const STEEL_DENSITY_KG_PER_M3 = 7840;
/** THK's allowed tensile and compressive stress. */
export const ALLOWED_STRESS_MPA = 147;
export const SPEED_SAFETY = 0.8;
export const BUCKLING_SAFETY = 2;

/** By mounting: OBR's speed factor f, the first mode's β and Euler's κ (both THK), and a uniform beam's sag c. */
export const END_FIXITY = {
  "fixed-free": { speedFactor: 3.4, modeFactor: 1.875, buckling: 0.25, sag: 1 / 8 },
  "supported-supported": { speedFactor: 9.7, modeFactor: 3.142, buckling: 1, sag: 5 / 384 },
  "fixed-supported": { speedFactor: 15.1, modeFactor: 3.927, buckling: 2, sag: 1 / 184.6 },
  "fixed-fixed": { speedFactor: 21.9, modeFactor: 4.73, buckling: 4, sag: 1 / 384 },
} as const satisfies Record<Mounting, object>;

export interface Shaft {
  rootDiameterMm: number;
  spanMm: number;
  mounting: Mounting;
}

/** A = π·dr² / 4. */
export function rootAreaMm2(rootDiameterMm: number): number {
  return (Math.PI * rootDiameterMm * rootDiameterMm) / 4;
}

/** I = π·dr⁴ / 64, which is A·dr² / 16. */
export function areaMomentMm4(rootDiameterMm: number): number {
  return (rootAreaMm2(rootDiameterMm) * rootDiameterMm * rootDiameterMm) / 16;
}

/** n = f·dr / L²·10⁷·0.8 (OBR, section 9). As f already holds a 0.8, this is 64 % of resonance. */
function catalogRuleRpm({ rootDiameterMm, spanMm, mounting }: Shaft): number {
  return ((END_FIXITY[mounting].speedFactor * rootDiameterMm) / spanMm ** 2) * 1e7 * SPEED_SAFETY;
}

/** 80 % of the first bending frequency of a uniform beam, ω = (β / L)²·√(E·I / (ρ·A)) (THK). */
function beamRuleRpm({ rootDiameterMm, spanMm, mounting }: Shaft): number {
  // MPa over kg/m³ is 10¹² mm²/s².
  const modulusOverDensity = (STEEL_MODULUS_MPA / STEEL_DENSITY_KG_PER_M3) * 1e12;
  const radPerS =
    (END_FIXITY[mounting].modeFactor / spanMm) ** 2 *
    Math.sqrt((modulusOverDensity * areaMomentMm4(rootDiameterMm)) / rootAreaMm2(rootDiameterMm));
  return ((radPerS * 30) / Math.PI) * SPEED_SAFETY;
}

/** The highest speed that keeps the shaft clear of whirling. Both rules are linear in dr. */
export function allowedRpm(shaft: Shaft, rule: CriticalSpeedRule): number {
  return rule === "catalog" ? catalogRuleRpm(shaft) : beamRuleRpm(shaft);
}

export function dnLimit(screw: Screw, grade: Grade): number {
  return grade === "C7" ? screw.dnLimitRolled : screw.dnLimitGround;
}

/** The speed that the ball return takes: the manufacturer's limit on dr·n, over dr (OBR, section 9). */
export function dnLimitRpm(screw: Screw, grade: Grade): number {
  return dnLimit(screw, grade) / screw.rootDiameterMm;
}

/**
 * Largest compressive load on the shaft: Euler's κ·π²·E·I / L², halved for safety (THK).
 * Holds for slender shafts; on short ones the stress limit governs.
 */
export function allowedBucklingN({ rootDiameterMm, spanMm, mounting }: Shaft): number {
  const stiffnessNMm2 = STEEL_MODULUS_MPA * areaMomentMm4(rootDiameterMm);
  return (END_FIXITY[mounting].buckling * Math.PI ** 2 * stiffnessNMm2) / spanMm ** 2 / BUCKLING_SAFETY;
}

/** σ·A, in tension or compression (THK). */
export function allowedStressN(rootDiameterMm: number): number {
  return ALLOWED_STRESS_MPA * rootAreaMm2(rootDiameterMm);
}

/** k = A·E / (1000·L) with the nut at the far end; four times that at mid-span when both ends are fixed (THK). */
export function shaftRigidityNPerUm({ rootDiameterMm, spanMm, mounting }: Shaft): number {
  const oneEndNPerUm = (rootAreaMm2(rootDiameterMm) * STEEL_MODULUS_MPA) / (1000 * spanMm);
  return mounting === "fixed-fixed" ? 4 * oneEndNPerUm : oneEndNPerUm;
}
