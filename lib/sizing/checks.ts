import type { Check, CheckId, Verdict } from "./model";

/** A demand that equals its capacity on paper must not fail on the last binary digit. */
const ROUNDING_ALLOWANCE = 1e-12;

/** A null capacity is unlimited. Written so that a NaN would fail. */
export function meetsDemand(demand: number, capacity: number | null): boolean {
  return capacity === null || demand <= capacity + Math.abs(capacity) * ROUNDING_ALLOWANCE;
}

export function compare(id: CheckId, demand: number, capacity: number | null): Check {
  return { id, status: meetsDemand(demand, capacity) ? "pass" : "fail", demand, capacity };
}

export function unchecked(id: CheckId, demand: number | null, capacity: number | null): Check {
  return { id, status: "unchecked", demand, capacity };
}

/** For a demand that lacks a part unless `isWhole`: it can still fail, but not pass. */
export function compareKnownPart(id: CheckId, demand: number, capacity: number, isWhole: boolean): Check {
  const check = compare(id, demand, capacity);
  return isWhole || check.status === "fail" ? check : unchecked(id, demand, capacity);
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
  if (id === "minTemperature" || id === "maxTemperature") return null;
  const margin = capacity / demand - 1;
  if (!Number.isFinite(margin)) return null;
  return status === "pass" ? Math.max(0, margin) : margin;
}

/** The check with the least margin; one that fails comes before any that does not. */
export function tightestCheck(checks: readonly Check[]): Check | undefined {
  const slack = (check: Check): number => marginOf(check) ?? (check.status === "fail" ? -1 : Infinity);
  return checks.reduce<Check | undefined>(
    (least, check) => (least && slack(least) <= slack(check) ? least : check),
    undefined,
  );
}
