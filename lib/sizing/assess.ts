import type { Axis } from "./axis";
import { verdictOf } from "./checks";
import { checkOf, statusOf } from "./checks/entry";
import type { Check, Screw, Verdict } from "./model";
import { Trial } from "./trial";

export interface Assessment {
  /** As it is ordered, which is what the verdict is about. */
  trial: Trial;
  /** At the span that the user gave, which is another only where that span equals the stroke. */
  printed: Trial;
  verdict: Verdict;
  checks: Check[];
}

export function assess(axis: Axis, screw: Screw): Assessment {
  return assessTrial(new Trial(axis, screw));
}

export function assessTrial(trial: Trial): Assessment {
  const { axis, screw } = trial;
  const { spanMm, supportUnit } = trial.layout;
  const givenMm = axis.application.bearingSpanMm ?? spanMm;
  const printed = givenMm === spanMm ? trial : new Trial(axis, screw, givenMm, supportUnit);
  const checks = axis.checks.flatMap(([id, entry]): Check | [] => {
    const status = statusOf(entry, trial);
    if (!status) return [];
    // What passes at the ordered span also does at the shorter one, where it has the catalogs' printed figures.
    return checkOf(id, entry, status, status === "pass" && !entry.isFit ? printed : trial);
  });
  return { trial, printed, verdict: verdictOf(checks), checks };
}

/** The verdict of `assess`, which stops at the first failure and keeps nothing: cheap enough for every nut. */
export function judge(trial: Trial): Verdict {
  let verdict: Verdict = "pass";
  for (const [, entry] of trial.axis.checks) {
    const status = statusOf(entry, trial);
    if (status === "fail") return "fail";
    if (status === "unchecked") verdict = "unverified";
  }
  return verdict;
}
