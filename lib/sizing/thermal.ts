import type { Application } from "./application";
import { rootAreaMm2, STEEL_MODULUS_MPA } from "./shaft";

export const STEEL_EXPANSION_PER_C = 12e-6;

/** Both ends take thrust, so the shaft cannot grow. */
export function isRestrained({ mounting, farEndSlides }: Pick<Application, "mounting" | "farEndSlides">): boolean {
  return mounting === "fixed-fixed" && !farEndSlides;
}

/**
 * Ft / ΔT = α·L / (1/Ks + 2/Kb) in N/K, with Ks = A·E / (1000·L): the growth that shaft and bearings take up in series.
 * Housings count as rigid, and so does a bearing whose Kb is not known, which makes this an upper bound.
 */
export function thermalLoadNPerC(rootDiameterMm: number, spanMm: number, bearingNPerUm: number | null): number {
  const shaftUmPerN = (1000 * spanMm) / (rootAreaMm2(rootDiameterMm) * STEEL_MODULUS_MPA);
  return (STEEL_EXPANSION_PER_C * 1000 * spanMm) / (shaftUmPerN + 2 / (bearingNPerUm ?? Infinity));
}

/** Only two fixed ends can hold a shaft stretched. */
export function pretensionOf({ mounting, pretensionN }: Application): number {
  return mounting === "fixed-fixed" ? pretensionN : 0;
}

/** What the bearings and the shaft's section carry beside the axis's force: max(P, |P − Ft|), cold or warm. */
export function lockedInN(thermalN: number, pretensionN: number): number {
  return Math.max(pretensionN, Math.abs(pretensionN - thermalN));
}

/** The part of it that compresses the shaft: max(0, Ft − P). */
export function lockedInCompressionN(thermalN: number, pretensionN: number): number {
  return Math.max(0, thermalN - pretensionN);
}
