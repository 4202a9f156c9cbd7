import type { NutShape } from "../catalog/model";
import type { CheckId } from "./checks";
import { meetsDemand, statusOf } from "./checks/entry";
import type { Offer } from "./select";
import type { Trial } from "./trial";

/** All of these limits are ours. */
export const COMFORTABLE_MARGIN = 0.1;
const NEED_MARGIN = new Set<CheckId>(["life", "static", "criticalSpeed", "dn", "buckling", "sag"]);
const MOST_TORQUE_RATIO = 3;
export const KEYED = new Set<NutShape>(["keyway", "doubleKeyway"]);

export interface Comfortable {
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

/** The first, unless it needs a far larger motor than another would, or is keyed where a flanged one is as small. */
export function bestOf(comfortable: readonly Comfortable[]): Offer | undefined {
  const leastNm = comfortable.reduce((least, { peakTorqueNm }) => Math.min(least, peakTorqueNm), Infinity);
  let first: Offer | undefined;
  for (const { offer, peakTorqueNm } of comfortable) {
    if (peakTorqueNm > MOST_TORQUE_RATIO * leastNm) continue;
    first ??= offer;
    if (offer.nut.nominalDiameterMm !== first.nut.nominalDiameterMm) break;
    if (!KEYED.has(offer.series.shape)) return offer;
  }
  return first;
}
