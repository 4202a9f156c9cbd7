import { GRAVITY_M_PER_S2 } from "../quantities/units";
import type { Application } from "./application";
import type { Screw } from "./model";
import { slopeDeg } from "./phases";
import { areaMomentMm4, END_FIXITY, rootAreaMm2, STEEL_DENSITY_KG_PER_M3, STEEL_MODULUS_MPA } from "./shaft";

/** Ours. */
export const ALLOWED_SAG_MM_PER_M = 1;

/** Steady rests share the span evenly. */
export function unsupportedMm({ steadyRests }: Application, spanMm: number): number {
  return spanMm / (steadyRests + 1);
}

/** A steady rest holds the shaft up, but not straight. */
export function sagFactor({ mounting, steadyRests }: Application): number {
  return Math.max(END_FIXITY[mounting].sag, steadyRests > 0 ? END_FIXITY["supported-supported"].sag : 0);
}

/** Of a bar whose diameter lies halfway between the root's and the nominal. */
export function shaftWeightNPerMm({ nominalDiameterMm, rootDiameterMm }: Screw): number {
  return rootAreaMm2((nominalDiameterMm + rootDiameterMm) / 2) * STEEL_DENSITY_KG_PER_M3 * 1e-9 * GRAVITY_M_PER_S2;
}

/** δ = c·w·L⁴·cos θ / (E·I): a uniform beam under its own weight, with the nut at one end. */
export function sagMm(application: Application, screw: Screw, spanMm: number): number {
  if (application.orientation === "vertical") return 0;
  const acrossNPerMm = shaftWeightNPerMm(screw) * Math.cos((slopeDeg(application) * Math.PI) / 180);
  const squaredMm2 = unsupportedMm(application, spanMm) ** 2;
  const stiffnessNMm2 = STEEL_MODULUS_MPA * areaMomentMm4(screw.rootDiameterMm);
  return (sagFactor(application) * acrossNPerMm * squaredMm2 * squaredMm2) / stiffnessNMm2;
}

export function allowedSagMm(application: Application, spanMm: number): number {
  return (ALLOWED_SAG_MM_PER_M * unsupportedMm(application, spanMm)) / 1000;
}
