import type { Axis } from "./axis";
import { verdictOf } from "./checks";
import { statusOf } from "./checks/entry";
import { nullIfUnlimited } from "./life";
import type { Check, Screw, Verdict } from "./model";
import { Trial } from "./trial";

export interface Assessment {
  trial: Trial;
  verdict: Verdict;
  checks: Check[];
}

export function assess(axis: Axis, screw: Screw): Assessment {
  const trial = new Trial(axis, screw);
  const checks = axis.checks.flatMap(([id, entry]): Check | [] => {
    const status = statusOf(entry, trial);
    if (!status) return [];
    const capacity = entry.capacity(trial);
    return { id, status, demand: entry.demand(trial), capacity: capacity && nullIfUnlimited(capacity) };
  });
  return { trial, verdict: verdictOf(checks), checks };
}

/** The verdict of `assess`, which stops at the first failure and keeps nothing: cheap enough for every nut. */
export function judge(axis: Axis, screw: Screw): Verdict {
  const trial = new Trial(axis, screw);
  let verdict: Verdict = "pass";
  for (const [, entry] of axis.checks) {
    const status = statusOf(entry, trial);
    if (status === "fail") return "fail";
    if (status === "unchecked") verdict = "unverified";
  }
  return verdict;
}
