import type { SupportUnit } from "../catalog/model";
import type { Application } from "./application";
import type { Axis } from "./axis";
import { meetsDemand } from "./checks/entry";
import type { BearingFigures, SupportFigures } from "./figures";
import { machineHours, meanRpm, nullIfUnlimited, ratedLifeRev } from "./life";
import type { Phase, Screw } from "./model";
import { isRestrained, lockedInN, pretensionOf, thermalLoadNPerC } from "./thermal";

/** What takes the thrust. A figure that nobody has stated is null. */
export interface Bearing {
  dynamicRatingN: number | null;
  loadLimitN: number | null;
  rigidityNPerUm: number | null;
}

export function statesOwnBearing(application: Application): boolean {
  const { orderSupportUnits, bearingDynamicRatingN, bearingLoadLimitN } = application;
  return !orderSupportUnits && (bearingDynamicRatingN ?? bearingLoadLimitN) !== undefined;
}

export function hasFixedEnd({ mounting }: Application): boolean {
  return mounting !== "supported-supported";
}

/** The ordered unit, else what the customer states of their own bearing, else the unit that the ends are made for. */
export function bearingOf(application: Application, unit: SupportUnit | null): Bearing {
  // The ratings are those of the fixed unit: a floating one takes no thrust.
  const fixed = hasFixedEnd(application) ? unit : null;
  const own = application.orderSupportUnits ? undefined : application;
  const isTheUnit = !own || (own.ends === "machined" && !statesOwnBearing(own));
  return {
    dynamicRatingN: own?.bearingDynamicRatingN ?? fixed?.dynamicRatingN ?? null,
    loadLimitN: own?.bearingLoadLimitN ?? fixed?.loadLimitN ?? null,
    rigidityNPerUm: own?.bearingRigidityNPerUm ?? (fixed && isTheUnit ? fixed.rigidityNPerUm : null),
  };
}

/** Fm = ∛(Σ (|F| + F₀)³·s / Σ s): the forces of both directions on one track, with what is locked in. */
export function bearingMeanN(phases: readonly Phase[], lockedN: number): number {
  let cubes = 0;
  let totalMm = 0;
  for (const { forceN, distanceMm } of phases) {
    const loadN = Math.abs(forceN) + lockedN;
    cubes += loadN * loadN * loadN * distanceMm;
    totalMm += distanceMm;
  }
  return Math.cbrt(cubes / totalMm);
}

/** By the nut's life formula, in machine hours. Infinite without load. */
function bearingLifeH(axis: Axis, leadMm: number, ratingN: number, lockedN: number): number {
  const meanN = lockedN > 0 ? bearingMeanN(axis.phases, lockedN) : axis.bareBearingMeanN;
  const lifeRev = axis.reliabilityFactor * ratedLifeRev(ratingN, meanN, axis.figures.operationFactor);
  return machineHours(lifeRev, meanRpm(axis, leadMm), axis.application.screwDutyPercent);
}

function thermalLoadN({ application }: Axis, screw: Screw, spanMm: number, bearingNPerUm: number | null): number {
  if (!isRestrained(application)) return 0;
  return application.temperatureRiseC * thermalLoadNPerC(screw.rootDiameterMm, spanMm, bearingNPerUm);
}

/** A figure that is not known sets no limit here. */
function carries(axis: Axis, leadMm: number, { dynamicRatingN, loadLimitN }: Bearing, lockedN: number): boolean {
  return (
    meetsDemand(axis.figures.maxForceN + lockedN, loadLimitN) &&
    (dynamicRatingN === null ||
      meetsDemand(axis.application.requiredLifeH, bearingLifeH(axis, leadMm, dynamicRatingN, lockedN)))
  );
}

/** Whether a bearing passes in both life and load. */
export function bearingHolds(axis: Axis, screw: Screw, spanMm: number, bearing: Bearing): boolean {
  const thermalN = thermalLoadN(axis, screw, spanMm, bearing.rigidityNPerUm);
  return carries(axis, screw.leadMm, bearing, lockedInN(thermalN, pretensionOf(axis.application)));
}

export type BearingDuty = SupportFigures & Omit<BearingFigures, "toleratedRiseC">;

export function bearingDuty(axis: Axis, screw: Screw, spanMm: number, bearing: Bearing): BearingDuty {
  const { application, figures, phases } = axis;
  const thermalN = thermalLoadN(axis, screw, spanMm, bearing.rigidityNPerUm);
  const lockedN = lockedInN(thermalN, pretensionOf(application));
  const hoursAtUnitRating = bearingLifeH(axis, screw.leadMm, 1, lockedN);
  const { dynamicRatingN, loadLimitN } = bearing;
  return {
    supportMeanForceN: lockedN > 0 ? bearingMeanN(phases, lockedN) : axis.bareBearingMeanN,
    supportLifeH:
      dynamicRatingN === null ? null : nullIfUnlimited(bearingLifeH(axis, screw.leadMm, dynamicRatingN, lockedN)),
    supportLoadLimitN: loadLimitN,
    bearingRatingN: dynamicRatingN,
    bearingRigidityNPerUm: bearing.rigidityNPerUm,
    thermalLoadN: thermalN,
    bearingLoadN: figures.maxForceN + lockedN,
    requiredBearingRatingN: Math.cbrt(application.requiredLifeH / hoursAtUnitRating),
  };
}

const BISECTIONS = 40;

/** The largest warm-up at which the bearing still passes. Null where the shaft can grow, or the bearing is unknown. */
export function toleratedRiseC(axis: Axis, screw: Screw, spanMm: number, bearing: Bearing): number | null {
  const { dynamicRatingN, loadLimitN } = bearing;
  const mostN = loadLimitN ?? dynamicRatingN;
  if (!isRestrained(axis.application) || mostN === null) return null;
  const pretensionN = pretensionOf(axis.application);
  if (!carries(axis, screw.leadMm, bearing, pretensionN)) return 0;
  let [carriedN, beyondN] = [pretensionN, Math.max(pretensionN, mostN)];
  for (let step = 0; step < BISECTIONS; step++) {
    const middleN = (carriedN + beyondN) / 2;
    if (carries(axis, screw.leadMm, bearing, middleN)) carriedN = middleN;
    else beyondN = middleN;
  }
  // Warming first undoes the pretension.
  return (carriedN + pretensionN) / thermalLoadNPerC(screw.rootDiameterMm, spanMm, bearing.rigidityNPerUm);
}
