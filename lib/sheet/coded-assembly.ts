import { codeKey } from "../catalog/lookup";
import type { SupportUnit } from "../catalog/model";
import { endLengthMm, endSteps, finishedSteps } from "../sizing/lengths";
import { LIMITS } from "../sizing/limits";
import type { Assembly, Screw, Warning } from "../sizing/model";
import { unitFits, unitsByPreference } from "../sizing/supports";
import type { OrderedEnds } from "./order-code";

export type CodeFault = "codeUnit" | "codeLength" | "codePreload";

/** A code's two lengths are each rounded to a hundredth. */
const ROUNDING_MM = 0.011;

/** The bare shaft with the ends that an order code gives it, or why this catalog cannot make them. */
export function codedAssembly(
  bare: Assembly,
  ordered: OrderedEnds,
  screw: Screw,
  units: readonly SupportUnit[],
): Assembly | CodeFault {
  const { fixedUnit, preloadPercent, ...stated } = ordered;
  const supportUnit =
    units.find((unit) => codeKey(unit.fixedUnit) === codeKey(fixedUnit ?? "") && unitFits(unit, screw)) ?? null;
  // A code that lost its last part would otherwise give other journals without a word.
  const needsUnit =
    fixedUnit !== null || stated.supportUnitsOrdered || unitsByPreference(units).some((unit) => unitFits(unit, screw));
  if (needsUnit && !supportUnit) return "codeUnit";
  if (preloadPercent !== null && (screw.preloadPercent === 0 || preloadPercent > LIMITS.preloadPercent.max))
    return "codePreload";
  const steps = endSteps(stated.mounting, supportUnit, screw);
  const extraMm = stated.overallLengthMm - bare.threadLengthMm - endLengthMm([...steps.driveEnd, ...steps.farEnd]);
  if (extraMm < -ROUNDING_MM || extraMm > LIMITS.shaftLengthMm.max) return "codeLength";
  return {
    ...bare,
    ...stated,
    supportUnit,
    ...finishedSteps(steps, Math.round(extraMm * 100) / 100, stated.ends, screw),
  };
}

/** A code's two lengths are its only check, and a misheard digit would go into the drive end. */
export function codedWarnings(assembly: Assembly, screw: Screw): Warning[] {
  const { mounting, supportUnit, driveEnd, farEndSlides } = assembly;
  if (!mounting) return [];
  const extraMm = endLengthMm(driveEnd) - endLengthMm(endSteps(mounting, supportUnit, screw).driveEnd);
  return [
    ...(extraMm > ROUNDING_MM ? [{ code: "longSeat", extraMm } as const] : []),
    ...(farEndSlides ? [{ code: "farEndSlidesAssumed" } as const] : []),
  ];
}
