import type { Application } from "../application";
import type { Check, Verdict } from "../model";
import { ACCURACY_CHECKS } from "./accuracy";
import { CATALOG_CHECKS } from "./catalog";
import type { CheckEntry } from "./entry";
import { MOTOR_CHECKS } from "./motor";
import { SHAFT_CHECKS } from "./shaft";
import { SUPPORT_CHECKS } from "./supports";
import { UNSAID_CHECKS } from "./unsaid";

const ENTRIES = {
  ...CATALOG_CHECKS,
  ...SHAFT_CHECKS,
  ...SUPPORT_CHECKS,
  ...MOTOR_CHECKS,
  ...ACCURACY_CHECKS,
  ...UNSAID_CHECKS,
};

export type CheckId = keyof typeof ENTRIES;

/** Every check, in the order in which a report lists them. Stored reports name them, so none is ever removed. */
export const CHECKS: Record<CheckId, CheckEntry> = ENTRIES;

const LISTED = Object.entries(CHECKS) as [CheckId, CheckEntry][];

export function checksAskedBy(application: Application): [CheckId, CheckEntry][] {
  return LISTED.filter(([, { askedBy }]) => !askedBy || askedBy(application));
}

export function verdictOf(checks: readonly Check[]): Verdict {
  let verdict: Verdict = "pass";
  for (const { status } of checks) {
    if (status === "fail") return "fail";
    if (status === "unchecked") verdict = "unverified";
  }
  return verdict;
}

/** Capacity over demand, less 1: negative where the check fails. Null where that ratio means nothing. */
export function marginOf({ id, status, demand, capacity }: Check): number | null {
  if (status === "unchecked" || demand === null || capacity === null) return null;
  if (CHECKS[id].unit === "°C") return null;
  const margin = capacity / demand - 1;
  if (!Number.isFinite(margin)) return null;
  return status === "pass" ? Math.max(0, margin) : margin;
}

/** The check with the least margin; one that fails comes before any that does not. */
export function tightestCheck(checks: readonly Check[]): Check | undefined {
  const slack = (check: Check): number =>
    CHECKS[check.id].isFit && check.status === "pass"
      ? Infinity
      : (marginOf(check) ?? (check.status === "fail" ? -1 : Infinity));
  return checks.reduce<Check | undefined>(
    (least, check) => (least && slack(least) <= slack(check) ? least : check),
    undefined,
  );
}
