import type { Localized } from "../../i18n";
import type { Unit } from "../../quantities/units";
import type { Application } from "../application";
import type { Check } from "../model";
import type { RemedyKind } from "../remedy-options";
import type { Trial } from "../trial";

/** All that is known of one check. Its words are its name, and what it lacks when it is `unchecked`. */
export interface CheckEntry extends Localized<readonly [name: string, lacking?: string]> {
  unit: Unit;
  /** Whether the application calls for it: asked once, for all nuts. */
  askedBy?: (application: Application) => boolean;
  appliesTo?: (trial: Trial) => boolean;
  /** It is listed only when it does not pass. */
  quietIfMet?: true;
  /** Null is unknown, which leaves the check `unchecked`. An unlimited capacity is Infinity. */
  demand: (trial: Trial) => number | null;
  capacity: (trial: Trial) => number | null;
  /** The capacity is the least that is allowed, not the most. */
  isFloor?: true;
  /** While something is left out of its figures, it can fail, but not pass. */
  isIncomplete?: (trial: Trial) => boolean;
  /** The user sets the capacity, and the demand is what the nut gives: nobody "needs" an error. */
  isOutcome?: true;
  /** The changes worth trying when it does not pass. */
  remedies: readonly RemedyKind[];
}

/** A demand that equals its capacity on paper must not fail on the last binary digit. */
const ROUNDING_ALLOWANCE = 1e-12;

/** A null capacity is unlimited. Written so that a NaN would fail. */
export function meetsDemand(demand: number, capacity: number | null): boolean {
  return capacity === null || demand <= capacity + Math.abs(capacity) * ROUNDING_ALLOWANCE;
}

/** Undefined where the check has nothing to say of this nut. */
export function statusOf(entry: CheckEntry, trial: Trial): Check["status"] | undefined {
  if (entry.appliesTo && !entry.appliesTo(trial)) return undefined;
  const demand = entry.demand(trial);
  const capacity = entry.capacity(trial);
  if (demand === null || capacity === null) return "unchecked";
  if (!(entry.isFloor ? meetsDemand(capacity, demand) : meetsDemand(demand, capacity))) return "fail";
  if (entry.isIncomplete?.(trial)) return "unchecked";
  return entry.quietIfMet ? undefined : "pass";
}
