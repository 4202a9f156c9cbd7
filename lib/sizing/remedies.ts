import { applicationSchema } from "./application";
import { assess } from "./assess";
import { type Axis, changedAxis } from "./axis";
import { LEAST_PRELOAD_PERCENT } from "./life";
import type { Remedy, RemedyKind, Screw } from "./model";
import { largestPassingPreloadPercent, preloadLimitsLife } from "./preload";
import { type Change, fittedLengths, lifeReached, REMEDY_OPTIONS, slowerAxis, type Trial } from "./remedy-options";
import { roundedDown } from "./rounding";

/** Under this share of the present value, a change describes another machine. */
const LEAST_SHARES = { maxSpeedMmPerMin: 0.01, massKg: 0.01, strokeMm: 0.1 };
const SCAN_RATIO = 0.85;
const BISECTIONS = 14;

function tryChange({ axis, screw }: Pick<Trial, "axis" | "screw">, change: Change): Trial {
  const changed = changedAxis(axis, change);
  return { axis: changed, screw, ...assess(changed, screw) };
}

function shortfalls({ checks }: Trial): number {
  return checks.filter(({ status }) => status !== "pass").length;
}

/** The first of the changes that mend the most checks, if any mends one. */
function bestChange(trial: Trial, changes: Change[]): Change | undefined {
  const left = changes.map((change) => shortfalls(tryChange(trial, change)));
  const fewest = Math.min(...left);
  return fewest < shortfalls(trial) ? changes[left.indexOf(fewest)] : undefined;
}

function joined(parts: Remedy[]): Remedy {
  return {
    kinds: parts.flatMap(({ kinds }) => kinds),
    change: parts.reduce<Change>((all, { change }) => ({ ...all, ...change }), {}),
  };
}

/** One change for each failing check, for a nut that no single change of parts saves. */
function combinedRemedy(start: Trial): Remedy {
  let parts: Remedy[] = [];
  let trial = start;
  for (const [kind, options] of REMEDY_OPTIONS) {
    const change = bestChange(trial, options(trial));
    if (!change) continue;
    parts.push({ kinds: [kind], change });
    trial = tryChange(trial, change);
  }
  // A later change can make an earlier one needless, as a shorter life does a larger support unit.
  for (const part of parts) {
    const others = parts.filter((other) => other !== part);
    if (tryChange(start, joined(others).change).verdict === "pass") parts = others;
  }
  return joined(parts);
}

/** Where no preload is small enough, the least one still gives far more life than the present one. */
function leastPreloadRemedies(trial: Trial): Remedy[] {
  const { axis, screw, life } = trial;
  if (life.preloadPercent <= LEAST_PRELOAD_PERCENT || !preloadLimitsLife(axis, screw)) return [];
  if (largestPassingPreloadPercent(axis, screw) !== null) return [];
  const eased = { preloadPercent: LEAST_PRELOAD_PERCENT };
  return lifeReached(tryChange(trial, eased)).map((change) => ({
    kinds: ["preload", "life"],
    change: { ...eased, ...change },
  }));
}

/** The highest value under the present one that passes. It scans down first, as the lowest values may fail too. */
function highestPassing(
  trial: Trial,
  field: keyof typeof LEAST_SHARES,
  changeTo: (value: number) => Change,
): Change | undefined {
  const passes = (value: number): boolean => tryChange(trial, changeTo(value)).verdict === "pass";
  const present = trial.axis.application[field];
  let low = present;
  let high = present;
  while (!passes(low)) {
    [high, low] = [low, low * SCAN_RATIO];
    if (low < present * LEAST_SHARES[field]) return undefined;
  }
  if (low === present) return undefined;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return changeTo(passes(roundedDown(high)) ? roundedDown(high) : roundedDown(low));
}

/** The smallest changes that make a nut pass. Each is parsed and sized anew, just as its user would send it. */
export function remediesFor(axis: Axis, screw: Screw): Remedy[] {
  const trial: Trial = { axis, screw, ...assess(axis, screw) };
  if (trial.verdict === "pass") return [];
  const { application } = axis;
  const works = ({ change }: Remedy): boolean =>
    applicationSchema.safeParse({ ...application, ...change }).success && tryChange(trial, change).verdict === "pass";
  const single = (kind: RemedyKind, change: Change | undefined): Remedy[] =>
    change ? [{ kinds: [kind], change }].filter(works) : [];

  const direct = REMEDY_OPTIONS.flatMap(([kind, options]) => single(kind, bestChange(trial, options(trial))));
  const shorter = (strokeMm: number): Change => ({ strokeMm, ...fittedLengths(trial, strokeMm) });
  const slower = (speedMmPerMin: number): Change => slowerAxis(application, speedMmPerMin);
  const lighter = (massKg: number): Change => ({ massKg });
  const asksLessLife = ({ kinds }: Remedy): boolean => kinds.includes("life");
  return [
    ...leastPreloadRemedies(trial).filter(works),
    ...(direct.length > 0 ? direct : [combinedRemedy(trial)].filter(works)),
    ...single("speed", highestPassing(trial, "maxSpeedMmPerMin", slower)),
    ...single("mass", highestPassing(trial, "massKg", lighter)),
    ...single("stroke", highestPassing(trial, "strokeMm", shorter)),
  ].toSorted((a, b) => Number(asksLessLife(a)) - Number(asksLessLife(b)));
}
