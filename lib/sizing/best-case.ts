import type { CatalogEntry } from "../catalog/lookup";
import type { Axis } from "./axis";
import type { CheckId } from "./checks";
import { statusOf } from "./checks/entry";
import type { Screw } from "./model";
import { screwOfEntry } from "./screw";
import { isRestrained } from "./thermal";
import { Trial } from "./trial";

/** No nut does better in these than one of its size that is stronger, shorter, thicker at the root and not preloaded. */
const BOUNDED = new Set<CheckId>(["motorSpeed", "life", "static", "criticalSpeed", "dn", "sag", "stroke", "nutFit"]);
/** A thicker shaft that cannot grow may take a stiffer support unit, which raises its thermal load. */
const BOUNDED_IF_FREE_TO_GROW = new Set<CheckId>(["buckling", "stress"]);

function bestOfBoth(a: Screw, b: Screw): Screw {
  const rootDiameterMm = Math.max(a.rootDiameterMm, b.rootDiameterMm);
  // The limit is on root × speed, so it grows with the root to allow the same speed.
  const dnLimit = (name: "dnLimitRolled" | "dnLimitGround"): number =>
    rootDiameterMm * Math.max(a[name] / a.rootDiameterMm, b[name] / b.rootDiameterMm);
  return {
    ...a,
    rootDiameterMm,
    dynamicRatingN: Math.max(a.dynamicRatingN ?? 0, b.dynamicRatingN ?? 0),
    staticRatingN: Math.max(a.staticRatingN ?? 0, b.staticRatingN ?? 0),
    lengthMm: Math.min(a.lengthMm, b.lengthMm),
    preloadPercent: 0,
    dnLimitRolled: dnLimit("dnLimitRolled"),
    dnLimitGround: dnLimit("dnLimitGround"),
  };
}

const bestCases = new WeakMap<readonly CatalogEntry[], Screw>();

/**
 * False where none of these nuts, all of one diameter and lead, can pass: a screw with the best figure of each does
 * not. True says nothing of any of them.
 */
export function someMayPass(axis: Axis, entries: readonly CatalogEntry[]): boolean {
  const best = bestCases.get(entries) ?? entries.map(screwOfEntry).reduce(bestOfBoth);
  bestCases.set(entries, best);
  const trial = new Trial(axis, best);
  const isBounded = (id: CheckId): boolean =>
    BOUNDED.has(id) || (BOUNDED_IF_FREE_TO_GROW.has(id) && !isRestrained(axis.application));
  return axis.checks.every(([id, entry]) => !isBounded(id) || (statusOf(entry, trial) ?? "pass") === "pass");
}
