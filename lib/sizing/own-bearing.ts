import type { Application } from "./application";
import { changedAxis } from "./axis";
import { withRetries } from "./checks/unsaid";
import { LIMITS } from "./limits";
import { roundedUp } from "./rounding";
import { Trial } from "./trial";

/** The least that the customer's own bearing must have, so that stating it leaves no question about it. */
export function ownBearingFor({ axis, screw, application }: Trial): Partial<Application> {
  const unordered = application.orderSupportUnits ? { orderSupportUnits: false } : {};
  // Stating a bearing makes its rigidity unknown, and so raises the thermal load.
  const stated = new Trial(changedAxis(axis, { ...unordered, bearingDynamicRatingN: 1 }), screw);
  const duties = withRetries(stated).map(({ support }) => support);
  const most = (figure: "requiredBearingRatingN" | "bearingLoadN"): number =>
    roundedUp(Math.max(LIMITS.bearingLoadLimitN.min, ...duties.map((duty) => duty[figure])));
  return {
    ...unordered,
    bearingDynamicRatingN: most("requiredBearingRatingN"),
    bearingLoadLimitN: most("bearingLoadN"),
  };
}
