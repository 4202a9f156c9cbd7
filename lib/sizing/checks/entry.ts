import type { Localized } from "../../i18n";
import type { Unit } from "../../quantities/units";
import type { Application } from "../application";
import type { Check } from "../model";
import type { QuestionId } from "../questions.texts";
import type { RemedyKind } from "../remedy-kinds";
import type { Trial } from "../trial";

/** All that is known of one check. Its words are its name, and what it lacks when it is `unchecked`. */
export interface CheckEntry extends Localized<readonly [name: string, lacking?: string]> {
  unit: Unit;
  /** Whether the application calls for it: asked once, for all nuts. */
  askedBy?: (application: Application) => boolean;
  appliesTo?: (trial: Trial) => boolean;
  /** Whether it is listed only when it does not pass. */
  quietIfMet?: (application: Application) => boolean;
  /** Null is unknown, which leaves the check `unchecked`. An unlimited capacity is Infinity. */
  demand: (trial: Trial) => number | null;
  capacity: (trial: Trial) => number | null;
  /** The capacity is the least that is allowed, not the most. */
  isFloor?: true;
  /** While something is left out of its figures, it can fail, but not pass. */
  isIncomplete?: (trial: Trial) => boolean;
  /** While something that is not known could make up for it, a shortfall is only `unchecked`. */
  isExcused?: (trial: Trial) => boolean;
  /** What would settle it when it is `unchecked`. By default only the manufacturer can. */
  asks?: (trial: Trial) => QuestionId;
  /** It is about the lengths that are ordered: they fit or not, and room to spare is no margin of safety. */
  isFit?: true;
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
  if (!(entry.isFloor ? meetsDemand(capacity, demand) : meetsDemand(demand, capacity)))
    return entry.isExcused?.(trial) ? "unchecked" : "fail";
  if (entry.isIncomplete?.(trial)) return "unchecked";
  return entry.quietIfMet?.(trial.application) ? undefined : "pass";
}

export function checkOf(id: Check["id"], entry: CheckEntry, status: Check["status"], trial: Trial): Check {
  const capacity = entry.capacity(trial);
  return { id, status, demand: entry.demand(trial), capacity: capacity === Infinity ? null : capacity };
}
