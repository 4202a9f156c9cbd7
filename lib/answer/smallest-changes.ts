import type { Application } from "../sizing/application";
import type { Axis } from "../sizing/axis";
import type { Remedy } from "../sizing/model";
import { remediesFor } from "../sizing/remedies";
import { REMEDIES } from "../sizing/remedy-kinds";
import type { Offer } from "../sizing/select";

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

/** The remedies of these nuts, the smallest first, and of each kind only the smallest. */
export function smallestChanges(axis: Axis, offers: readonly Offer[]): Change[] {
  const changes = offers
    .flatMap(({ nut, screw }) => remediesFor(axis, screw).map((remedy) => ({ ...remedy, code: nut.code })))
    .sort((a, b) => sizeOf(a, axis.application) - sizeOf(b, axis.application));
  return changes.filter((change, at) => changes.findIndex(({ kinds }) => `${kinds}` === `${change.kinds}`) === at);
}
