import type { NutShape } from "../catalog/model";
import type { Axis } from "./axis";
import type { CheckId } from "./checks";
import { meetsDemand, statusOf } from "./checks/entry";
import type { Offer } from "./select";
import { Trial } from "./trial";

/** All of these limits are ours. */
export const COMFORTABLE_MARGIN = 0.1;
const NEED_MARGIN = new Set<CheckId>(["life", "static", "criticalSpeed", "dn", "buckling", "sag"]);
const MOST_TORQUE_RATIO = 3;
export const KEYED = new Set<NutShape>(["keyway", "doubleKeyway"]);

export interface Passing {
  offer: Offer;
  peakTorqueNm: number;
}

/** Of a nut that passes: no doubtful figure, and room to spare where the method is least sure. */
export function isComfortable(trial: Trial): boolean {
  if (trial.screw.doubt) return false;
  return trial.axis.checks.every(
    ([id, entry]) =>
      !NEED_MARGIN.has(id) ||
      !statusOf(entry, trial) ||
      meetsDemand((entry.demand(trial) ?? 0) * (1 + COMFORTABLE_MARGIN), entry.capacity(trial)),
  );
}

export function hasRoom(axis: Axis, { screw }: Offer): boolean {
  return isComfortable(new Trial(axis, screw));
}

/**
 * The first comfortable one, unless it needs a far larger motor than another would, or is keyed where a flanged one is
 * as small. Only those that could change the answer are asked whether they are comfortable.
 */
export function bestOf(axis: Axis, passing: readonly Passing[]): Offer | undefined {
  let leastNm = Infinity;
  for (const { offer, peakTorqueNm } of passing)
    if (peakTorqueNm < leastNm && hasRoom(axis, offer)) leastNm = peakTorqueNm;
  if (leastNm === Infinity) return undefined;
  let first: Offer | undefined;
  for (const { offer, peakTorqueNm } of passing) {
    if (first && offer.nut.nominalDiameterMm !== first.nut.nominalDiameterMm) break;
    if (peakTorqueNm > MOST_TORQUE_RATIO * leastNm || !hasRoom(axis, offer)) continue;
    first ??= offer;
    if (!KEYED.has(offer.series.shape)) return offer;
  }
  return first;
}
