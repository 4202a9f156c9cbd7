import { applicationSchema } from "./application";
import { assess } from "./assess";
import { type Axis, changedAxis } from "./axis";
import type { Remedy, RemedyKind, Screw } from "./model";
import { type Change, fittedLengths, REMEDY_OPTIONS, slowerAxis, type Trial } from "./remedy-options";
import { roundedDown } from "./rounding";

/** Under this share of the present value, a change describes another machine. */
const LEAST_SHARE = 0.01;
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

/** One change for each failing check, for a nut that no single change of parts saves. */
function combinedRemedy(start: Trial): Remedy {
  const remedy: Remedy = { kinds: [], change: {} };
  let trial = start;
  for (const [kind, options] of REMEDY_OPTIONS) {
    const change = bestChange(trial, options(trial));
    if (!change) continue;
    remedy.kinds.push(kind);
    Object.assign(remedy.change, change);
    trial = tryChange(trial, change);
  }
  return remedy;
}

/** The highest value under the present one that passes. It scans down first, as the lowest values may fail too. */
function highestPassing(trial: Trial, present: number, changeTo: (value: number) => Change): Change | undefined {
  const passes = (value: number): boolean => tryChange(trial, changeTo(value)).verdict === "pass";
  let low = present;
  let high = present;
  while (!passes(low)) {
    [high, low] = [low, low * SCAN_RATIO];
    if (low < present * LEAST_SHARE) return undefined;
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
    ...(direct.length > 0 ? direct : [combinedRemedy(trial)].filter(works)),
    ...single("speed", highestPassing(trial, application.maxSpeedMmPerMin, slower)),
    ...single("mass", highestPassing(trial, application.massKg, lighter)),
    ...single("stroke", highestPassing(trial, application.strokeMm, shorter)),
  ].toSorted((a, b) => Number(asksLessLife(a)) - Number(asksLessLife(b)));
}
