import { type Axis, withScaledForces } from "./axis";
import { meetsDemand } from "./checks/entry";
import { LEAST_PRELOAD_PERCENT, lifeFigures, preloadPercentOf } from "./life";
import type { Screw } from "./model";

function lastsWithPreload(axis: Axis, screw: Screw, preloadPercent: number): boolean {
  return meetsDemand(axis.application.requiredLifeH, lifeFigures(axis, screw, preloadPercent).lifeH);
}

/** The life falls short, and would not without the preload, or would with the preload alone. */
export function preloadLimitsLife(axis: Axis, screw: Screw): boolean {
  const preloadPercent = preloadPercentOf(axis, screw);
  if (lastsWithPreload(axis, screw, preloadPercent)) return false;
  return lastsWithPreload(axis, screw, 0) || !lastsWithPreload(withScaledForces(axis, 0), screw, preloadPercent);
}

/** The largest preload up to the present one, in tenths of a percent, that reaches the required life. */
export function largestPassingPreloadPercent(axis: Axis, screw: Screw): number | null {
  let passing = LEAST_PRELOAD_PERCENT * 10;
  let beyond = Math.floor(preloadPercentOf(axis, screw) * 10) + 1;
  if (beyond <= passing || !lastsWithPreload(axis, screw, LEAST_PRELOAD_PERCENT)) return null;
  // Life only falls as the preload grows.
  while (beyond - passing > 1) {
    const middle = Math.floor((passing + beyond) / 2);
    if (lastsWithPreload(axis, screw, middle / 10)) passing = middle;
    else beyond = middle;
  }
  return passing / 10;
}
