import { isValidChange } from "./application";
import { assess, type Assessment, assessTrial, judge } from "./assess";
import { type Axis, changedAxis } from "./axis";
import { toleratedRiseC } from "./bearing";
import { CHECKS } from "./checks";
import { withRetries } from "./checks/unsaid";
import { LEAST_PRELOAD_PERCENT } from "./life";
import type { Remedy, Screw } from "./model";
import { largestPassingPreloadPercent, preloadLimitsLife } from "./preload";
import type { Change } from "./remedy-changes";
import { REMEDIES, type RemedyKind } from "./remedy-kinds";
import { roundedDown } from "./rounding";
import { Trial } from "./trial";

const KINDS = Object.keys(REMEDIES) as RemedyKind[];
const SCAN_RATIO = 0.85;
const BISECTIONS = 14;

/** With fw held where it was: else a speed just under one of its steps would seem to lengthen life by half and more. */
function tryChange({ trial: { axis, screw } }: Assessment, change: Change): Assessment {
  return assess(changedAxis(axis, { ...change, operationFactor: axis.figures.operationFactor }), screw);
}

/**
 * Both as the user would send it, where another fw may pick another support unit, and with fw held. Even at the same
 * speed the two may differ: a steady cycle is tried with ramps, which over a shorter stroke reach less.
 */
function passesWith({ trial: { axis, screw } }: Assessment, change: Change): boolean {
  const passes = (sent: Change): boolean => judge(new Trial(changedAxis(axis, sent), screw)) === "pass";
  return passes(change) && passes({ ...change, operationFactor: axis.figures.operationFactor });
}

/** Fixing both ends brings a thermal load that the user has not had to think of. */
function withToleratedRise({ axis, screw }: Trial, remedy: Remedy): Remedy {
  if (!remedy.change.mounting) return remedy;
  const changed = new Trial(changedAxis(axis, remedy.change), screw);
  const riseC = toleratedRiseC(changed.axis, screw, changed.layout.spanMm, changed.bearing);
  return riseC === null ? remedy : { ...remedy, toleratedRiseC: riseC };
}

const retried = new WeakMap<Assessment, Assessment[]>();

/** A remedy must also hold with the usual values for what was not said, so those trials call for remedies too. */
function withUsualValues(present: Assessment): Assessment[] {
  let all = retried.get(present);
  if (!all) retried.set(present, (all = [present, ...withRetries(present.trial).slice(1).map(assessTrial)]));
  return all;
}

/** Those of the usual values count one by one: else mending one of two would seem to mend nothing. */
function shortfalls(present: Assessment): number {
  return withUsualValues(present).flatMap(({ checks }) => checks.filter(({ status }) => status !== "pass")).length;
}

function callingFor(present: Assessment, kind: RemedyKind): Assessment[] {
  return withUsualValues(present).filter(({ checks }) =>
    checks.some(({ id, status }) => status !== "pass" && CHECKS[id].remedies.includes(kind)),
  );
}

/** The first of a kind's changes that mend the most checks, if any mends one. */
function bestChange(present: Assessment, kind: RemedyKind): Change | undefined {
  const changes = callingFor(present, kind).flatMap((calling) => REMEDIES[kind].changes?.(calling) ?? []);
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
  const shorter = bestChange(tryChange(present, eased), "life");
  return shorter ? [{ kinds: ["preload", "life"], change: { ...eased, ...shorter } }] : [];
}

/** The highest value under the given one that passes. It scans down first, as the lowest values may fail too. */
function highestPassing(present: Assessment, kind: RemedyKind): Change | undefined {
  const { lowers } = REMEDIES[kind];
  if (!lowers || callingFor(present, kind).length === 0) return undefined;
  const changeTo = (value: number): Change => lowers.changeTo(value, present.trial);
  const passes = (value: number): boolean => passesWith(present, changeTo(value));
  const given = lowers.given(present.trial.application);
  if (given === 0) return undefined;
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
  const works = ({ change }: Remedy): boolean => isValidChange(axis.application, change) && passesWith(present, change);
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
  ]
    .map((remedy) => withToleratedRise(present.trial, remedy))
    .sort((a, b) => Number(asksLessLife(a)) - Number(asksLessLife(b)));
}
