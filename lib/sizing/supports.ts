import type { SupportUnit } from "../catalog/model";
import { familyOf } from "../catalog/support-units";
import type { Axis } from "./axis";
import { bearingHolds, hasFixedEnd } from "./bearing";
import type { Screw } from "./model";

/** The unit takes a screw of this size, and its journal can be turned from under the thread. */
export function unitFits(unit: SupportUnit, screw: Pick<Screw, "nominalDiameterMm" | "rootDiameterMm">): boolean {
  return unit.largestScrewMm >= screw.nominalDiameterMm && unit.fixedJournalMm < screw.rootDiameterMm;
}

export function isUnitNamed(unit: SupportUnit | null, name: string): boolean {
  return unit?.fixedUnit.toUpperCase() === name.toUpperCase();
}

export function bySize(a: SupportUnit, b: SupportUnit): number {
  return a.largestScrewMm - b.largestScrewMm || a.fixedJournalMm - b.fixedJournalMm;
}

const preferences = new WeakMap<readonly SupportUnit[], SupportUnit[]>();

/** The units that Fuso picks from: blocks before heavy ones, the smallest first. A flanged one must be asked for. */
export function unitsByPreference(units: readonly SupportUnit[]): SupportUnit[] {
  let sorted = preferences.get(units);
  if (sorted) return sorted;
  sorted = (["block", "heavy"] as const).flatMap((family) =>
    units.filter((unit) => familyOf(unit) === family).sort(bySize),
  );
  preferences.set(units, sorted);
  return sorted;
}

function isStronger(unit: SupportUnit, than: SupportUnit): boolean {
  return (unit.dynamicRatingN - than.dynamicRatingN || bySize(than, unit)) > 0;
}

/** Whether a unit would pass, with the rigidity that its checks would take. */
export function unitHolds(axis: Axis, screw: Screw, spanMm: number, unit: SupportUnit): boolean {
  const { orderSupportUnits, bearingRigidityNPerUm: rigidityNPerUm } = axis.application;
  return bearingHolds(axis, screw, spanMm, rigidityNPerUm && !orderSupportUnits ? { ...unit, rigidityNPerUm } : unit);
}

/** The unit asked for, if it fits; else the first that fits and passes; else the highest rated that fits. */
export function supportUnitFor(axis: Axis, screw: Screw, spanMm: number): SupportUnit | null {
  const { application, supportUnits } = axis;
  const asked = application.supportUnit;
  const named = asked && supportUnits.find((unit) => isUnitNamed(unit, asked) && unitFits(unit, screw));
  if (named) return named;
  let strongest: SupportUnit | null = null;
  for (const unit of unitsByPreference(supportUnits)) {
    if (!unitFits(unit, screw)) continue;
    if (!hasFixedEnd(application) || unitHolds(axis, screw, spanMm, unit)) return unit;
    if (!strongest || isStronger(unit, strongest)) strongest = unit;
  }
  return strongest;
}
