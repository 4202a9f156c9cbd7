import { applicationSchema } from "./application";
import { assess, type Assessment, judge } from "./assess";
import { type Axis, changedAxis } from "./axis";
import { CHECKS } from "./checks";
import { LEAST_PRELOAD_PERCENT } from "./life";
import type { Remedy, Screw } from "./model";
import { largestPassingPreloadPercent, preloadLimitsLife } from "./preload";
import { type Change, lifeReached, REMEDIES, type RemedyKind } from "./remedy-options";
import { roundedDown } from "./rounding";

const KINDS = Object.keys(REMEDIES) as RemedyKind[];
const SCAN_RATIO = 0.85;
const BISECTIONS = 14;

function tryChange({ trial }: Assessment, change: Change): Assessment {
  return assess(changedAxis(trial.axis, change), trial.screw);
}

function passesWith({ trial }: Assessment, change: Change): boolean {
  return judge(changedAxis(trial.axis, change), trial.screw) === "pass";
}

function shortfalls({ checks }: Assessment): number {
  return checks.filter(({ status }) => status !== "pass").length;
}

function isCalledFor({ checks }: Assessment, kind: RemedyKind): boolean {
  return checks.some(({ id, status }) => status !== "pass" && CHECKS[id].remedies.includes(kind));
}

/** The first of a kind's changes that mend the most checks, if any mends one. */
function bestChange(present: Assessment, kind: RemedyKind): Change | undefined {
  const changes = (isCalledFor(present, kind) && REMEDIES[kind].changes?.(present)) || [];
  const left = changes.map((change) => shortfalls(tryChange(present, change)));
  const fewest = Math.min(...left);
  return fewest < shortfalls(present) ? changes[left.indexOf(fewest)] : undefined;
}

function joined(parts: Remedy[]): Remedy {
  return {
    kinds: parts.flatMap(({ kinds }) => kinds),
    change: parts.reduce<Change>((all, { change }) => ({ ...all, ...change }), {}),
  };
}

/** One change for each failing check, for a nut that no single change of parts saves. */
function combinedRemedy(start: Assessment): Remedy {
  let parts: Remedy[] = [];
  let present = start;
  for (const kind of KINDS) {
    const change = bestChange(present, kind);
    if (!change) continue;
    parts.push({ kinds: [kind], change });
    present = tryChange(present, change);
  }
  // A later change can make an earlier one needless, as a shorter life does a larger support unit.
  for (const part of parts) {
    const others = parts.filter((other) => other !== part);
    if (passesWith(start, joined(others).change)) parts = others;
  }
  return joined(parts);
}

/** Where no preload is small enough, the least one still gives far more life than the present one. */
function leastPreloadRemedies(present: Assessment): Remedy[] {
  const { axis, screw, life } = present.trial;
  if (life.preloadPercent <= LEAST_PRELOAD_PERCENT || !preloadLimitsLife(axis, screw)) return [];
  if (largestPassingPreloadPercent(axis, screw) !== null) return [];
  const eased = { preloadPercent: LEAST_PRELOAD_PERCENT };
  return lifeReached(tryChange(present, eased)).map((change) => ({
    kinds: ["preload", "life"],
    change: { ...eased, ...change },
  }));
}

/** The highest value under the given one that passes. It scans down first, as the lowest values may fail too. */
function highestPassing(present: Assessment, kind: RemedyKind): Change | undefined {
  const { lowers } = REMEDIES[kind];
  if (!lowers || !isCalledFor(present, kind)) return undefined;
  const changeTo = (value: number): Change => lowers.changeTo(value, present.trial);
  const passes = (value: number): boolean => passesWith(present, changeTo(value));
  const given = present.trial.application[lowers.field];
  let low = given;
  let high = given;
  while (!passes(low)) {
    [high, low] = [low, low * SCAN_RATIO];
    if (low < given * lowers.leastShare) return undefined;
  }
  if (low === given) return undefined;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return changeTo(passes(roundedDown(high)) ? roundedDown(high) : roundedDown(low));
}

/** The smallest changes that make a nut pass. Each is parsed and sized anew, just as its user would send it. */
export function remediesFor(axis: Axis, screw: Screw): Remedy[] {
  const present = assess(axis, screw);
  if (present.verdict === "pass") return [];
  const works = ({ change }: Remedy): boolean =>
    applicationSchema.safeParse({ ...axis.application, ...change }).success && passesWith(present, change);
  const singles = (find: typeof bestChange): Remedy[] =>
    KINDS.flatMap((kind) => {
      const change = find(present, kind);
      return change ? [{ kinds: [kind], change }].filter(works) : [];
    });

  const direct = singles(bestChange);
  const asksLessLife = ({ kinds }: Remedy): boolean => kinds.includes("life");
  return [
    ...leastPreloadRemedies(present).filter(works),
    ...(direct.length > 0 ? direct : [combinedRemedy(present)].filter(works)),
    ...singles(highestPassing),
  ].toSorted((a, b) => Number(asksLessLife(a)) - Number(asksLessLife(b)));
}
