import { addAskedChecks } from "./asked-checks";
import type { Axis } from "./axis";
import { compare, meetsDemand, unchecked, verdictOf } from "./checks";
import type { LifeFigures, ShaftFigures } from "./figures";
import { extraLengthMm, type Layout, layOut } from "./lengths";
import { lifeFigures } from "./life";
import type { Check, Screw, Verdict } from "./model";
import { allowedBucklingN, allowedRpm, allowedStressN, dnLimitRpm } from "./shaft";

/** A verdict with just the figures that it rests on: cheap enough to make for every nut of a catalog. */
export interface Assessment {
  verdict: Verdict;
  checks: Check[];
  layout: Layout;
  shaft: ShaftFigures;
  life: LifeFigures;
}

function shaftFigures({ application, figures }: Axis, screw: Screw, layout: Layout): ShaftFigures {
  const { rootDiameterMm } = screw;
  const shaft = { rootDiameterMm, spanMm: layout.spanMm, mounting: application.mounting };
  const maxRpm = figures.topSpeedMmPerMin / screw.leadMm;
  const chosenRpm = allowedRpm(shaft, application.criticalSpeedRule);
  return {
    overrunMm: layout.overrunMm,
    spanMm: layout.spanMm,
    threadLengthMm: layout.threadLengthMm,
    overallLengthMm: layout.overallLengthMm,
    maxRpm,
    allowedRpm: chosenRpm,
    allowedRpmCatalog: allowedRpm(shaft, "catalog"),
    allowedRpmBeam: allowedRpm(shaft, "beam"),
    minRootDiameterMm: (rootDiameterMm * maxRpm) / chosenRpm,
    dnLimitRpm: dnLimitRpm(screw, application.grade),
    allowedStaticN: screw.staticRatingN / application.staticFactor,
    allowedBucklingN: allowedBucklingN(shaft),
    allowedStressN: allowedStressN(rootDiameterMm),
  };
}

/**
 * Lengths that the user sets may not hold this nut; these checks appear only then. An overall length without a span
 * leaves open where the bearings are: if the shaft would fail with them at its very ends, it does not pass.
 */
function addLengthChecks(checks: Check[], axis: Axis, screw: Screw, layout: Layout, maxRpm: number): void {
  const { bearingSpanMm, mounting, criticalSpeedRule, alwaysInTension } = axis.application;
  if (layout.threadLengthMm < screw.lengthMm) checks.push(compare("nutFit", screw.lengthMm, layout.threadLengthMm));
  if (!meetsDemand(layout.leastLengthMm, layout.overallLengthMm))
    checks.push(compare("shaftLength", layout.leastLengthMm, layout.overallLengthMm));
  if (bearingSpanMm !== undefined || extraLengthMm(layout) === 0) return;
  const full = { rootDiameterMm: screw.rootDiameterMm, spanMm: layout.spanMm + extraLengthMm(layout), mounting };
  const whirls = !meetsDemand(maxRpm, allowedRpm(full, criticalSpeedRule));
  const buckles = !alwaysInTension && !meetsDemand(axis.figures.maxForceN, allowedBucklingN(full));
  if (whirls || buckles) checks.push(unchecked("span", full.spanMm, null));
}

export function assess(axis: Axis, screw: Screw): Assessment {
  const { application } = axis;
  const { maxForceN } = axis.figures;
  const layout = layOut(axis, screw);
  const shaft = shaftFigures(axis, screw, layout);
  const life = lifeFigures(axis, screw);
  const checks = [
    compare("motorSpeed", shaft.maxRpm * application.gearRatio, application.motorMaxRpm),
    compare("life", application.requiredLifeH, life.lifeH),
    compare("static", maxForceN, shaft.allowedStaticN),
    compare("criticalSpeed", shaft.maxRpm, shaft.allowedRpm),
    compare("dn", shaft.maxRpm, shaft.dnLimitRpm),
    compare("buckling", maxForceN, shaft.allowedBucklingN),
    compare("stress", maxForceN, shaft.allowedStressN),
  ];
  const applied = application.alwaysInTension ? checks.filter(({ id }) => id !== "buckling") : checks;
  addLengthChecks(applied, axis, screw, layout, shaft.maxRpm);
  addAskedChecks(applied, axis, screw, shaft, life, layout.supportUnit);
  return { verdict: verdictOf(applied), checks: applied, layout, shaft, life };
}
