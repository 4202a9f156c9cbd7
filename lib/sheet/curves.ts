import type { Application } from "../sizing/application";
import { prepareAxis, withScaledForces } from "../sizing/axis";
import { lifeFigures } from "../sizing/life";
import { MOUNTINGS } from "../sizing/limits";
import type { Report } from "../sizing/model";
import { allowedBucklingN, allowedRpm, type Shaft } from "../sizing/shaft";
import { lockedInCompressionN, pretensionOf } from "../sizing/thermal";
import { sampleLife } from "./life-curve";
import type { Curves, SpanCurves } from "./model";

/** For a report that today's method has just made. A stored one has its own curves. */
export function curvesOf(application: Application, { figures, screw }: Report): Curves {
  const axis = prepareAxis(application, []);
  const shaft = { rootDiameterMm: screw.rootDiameterMm, spanMm: figures.spanMm };
  const byMounting = (limit: (shaft: Shaft) => number): SpanCurves["allowed"] =>
    Object.fromEntries(MOUNTINGS.map((mounting) => [mounting, limit({ ...shaft, mounting })])) as SpanCurves["allowed"];
  return {
    life: sampleLife(figures, (factor, lifeH) => lifeFigures(withScaledForces(axis, factor), screw).lifeH ?? lifeH),
    speed: {
      demand: figures.maxRpm,
      allowed: byMounting((mounted) => allowedRpm(mounted, application.criticalSpeedRule)),
      ceiling: figures.dnLimitRpm,
    },
    buckling: {
      demand: figures.maxForceN + lockedInCompressionN(figures.thermalLoadN ?? 0, pretensionOf(application)),
      allowed: byMounting(allowedBucklingN),
      ceiling: Math.min(figures.allowedStaticN ?? Infinity, figures.allowedStressN),
    },
  };
}
