import type { Application } from "../sizing/application";
import { judge } from "../sizing/assess";
import { type Axis, changedAxis } from "../sizing/axis";
import type { Remedy, Screw } from "../sizing/model";
import { remediesFor } from "../sizing/remedies";
import { slidingEnd } from "../sizing/remedy-changes";
import { REMEDIES } from "../sizing/remedy-kinds";
import type { Offer } from "../sizing/select";
import { Trial } from "../sizing/trial";

/** Any change weighs as much as a quarter more or less of a figure, so one that leaves the job alone leads (ours). */
const ANY_CHANGE = Math.log(1.25);

const FIGURES = ["requiredLifeH", "motorMaxRpm", "motorRatedTorqueNm", "motorPeakTorqueNm"] as const;

/** A remedy, and the nut that it makes pass. */
export interface Change extends Remedy {
  code: string;
}

function apart(before = 1, after = 1): number {
  return Math.abs(Math.log(after / before));
}

function sizeOf({ kinds, change }: Remedy, application: Application): number {
  const changed = { ...application, ...change };
  const sizes = kinds.map((kind) => {
    const { lowers } = REMEDIES[kind];
    return ANY_CHANGE + (lowers ? apart(lowers.given(application), lowers.given(changed)) : 0);
  });
  return [...sizes, ...FIGURES.map((name) => apart(application[name], changed[name]))].reduce(
    (sum, size) => sum + size,
  );
}

/** Two ends that both take thrust often tolerate a degree or two of warm-up, and every screw warms by more. */
function lettingGrow(remedy: Remedy, axis: Axis, screw: Screw): Remedy {
  if (remedy.toleratedRiseC === undefined) return remedy;
  const change = { ...remedy.change, ...slidingEnd(axis.application) };
  return judge(new Trial(changedAxis(axis, change), screw)) === "pass" ? { kinds: remedy.kinds, change } : remedy;
}

/** The remedies of these nuts, the smallest first, and of each kind only the smallest. */
export function smallestChanges(axis: Axis, offers: readonly Offer[]): Change[] {
  const changes = offers
    .flatMap(({ nut, screw }) =>
      remediesFor(axis, screw).map((remedy) => ({ ...lettingGrow(remedy, axis, screw), code: nut.code })),
    )
    .sort((a, b) => sizeOf(a, axis.application) - sizeOf(b, axis.application));
  return changes.filter((change, at) => changes.findIndex(({ kinds }) => `${kinds}` === `${change.kinds}`) === at);
}
