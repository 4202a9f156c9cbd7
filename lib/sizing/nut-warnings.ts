import type { SupportUnit } from "../catalog/model";
import { holdsPreload, leadErrorUm } from "./accuracy";
import { type Assessment, judge } from "./assess";
import { changedAxis } from "./axis";
import { meetsDemand } from "./checks/entry";
import { extraLengthMm, strokeLeftMm } from "./lengths";
import { LEAST_PRELOAD_PERCENT } from "./life";
import { GRADES } from "./limits";
import type { CheckId, Screw, Warning } from "./model";
import { largestPassingPreloadPercent, preloadLimitsLife } from "./preload";
import { isUnitNamed, supportFigures, unitFits } from "./supports";
import type { Trial } from "./trial";

/** Past this, what sticks out of the drive bearing is a slender shaft of its own, which no check covers. */
const LONG_OVERHANG_IN_DIAMETERS = 12;

function fallsShort({ checks }: Assessment, id: CheckId): boolean {
  return checks.some((check) => check.id === id && check.status !== "pass");
}

function* lengthWarnings({ axis, screw, layout }: Trial): Generator<Warning> {
  const { strokeMm, bearingSpanMm } = axis.application;
  const passesAt = (spanMm: number): boolean =>
    judge(changedAxis(axis, { bearingSpanMm: spanMm, shaftLengthMm: undefined }), screw) === "pass";
  const { neededSpanMm } = layout;
  const leftMm = strokeLeftMm(layout, screw);
  if (bearingSpanMm !== undefined && !meetsDemand(strokeMm, leftMm))
    yield { code: "shortSpan", strokeLeftMm: leftMm, neededSpanMm, passesAtNeededSpan: passesAt(neededSpanMm) };
  const extraMm = extraLengthMm(layout);
  const fullSpanMm = layout.spanMm + extraMm;
  if (bearingSpanMm === undefined && extraMm >= 1)
    yield { code: "longShaft", extraMm, fullSpanMm, passesAtFullSpan: passesAt(fullSpanMm) };
  const tip = layout.driveEnd.at(-1);
  if (tip && extraMm > LONG_OVERHANG_IN_DIAMETERS * tip.diameterMm)
    yield { code: "longOverhang", lengthMm: tip.lengthMm + extraMm };
}

function* preloadWarnings({ axis, screw, life }: Trial): Generator<Warning> {
  if (screw.preloadPercent === 0) return;
  if (life.preloadPercent < LEAST_PRELOAD_PERCENT) yield { code: "preloadRemoved" };
  else if (!holdsPreload(axis, life)) yield { code: "preloadLost", limitN: life.preloadLimitN };
  if (preloadLimitsLife(axis, screw))
    yield { code: "preloadLimitsLife", largestPassingPercent: largestPassingPreloadPercent(axis, screw) };
}

function* supportWarnings({ axis, screw, layout }: Trial): Generator<Warning> {
  const unit = layout.supportUnit;
  const asked = axis.application.supportUnit;
  if (!unit) {
    yield { code: "noSupportUnit" };
    return;
  }
  if (asked && !isUnitNamed(unit, asked)) yield { code: "supportUnitReplaced", asked };
  const { supportLifeH: lifeH, supportLoadLimitN: loadLimitN } = supportFigures(axis, screw, unit);
  const holds = (other: SupportUnit): boolean => {
    const { supportLifeH, supportLoadLimitN } = supportFigures(axis, screw, other);
    return (
      meetsDemand(axis.application.requiredLifeH, supportLifeH) &&
      meetsDemand(axis.figures.maxForceN, supportLoadLimitN)
    );
  };
  if (loadLimitN === null || holds(unit)) return;
  const next = axis.supportUnits.find((other) => unitFits(other, screw) && holds(other));
  yield { code: "supportBearingWeak", unit: unit.fixedUnit, lifeH, loadLimitN, nextUnit: next?.fixedUnit ?? null };
}

/** The least that would meet the user's limits: a finer grade, a nut without play, or both. */
function* accuracyAdvice(assessment: Assessment): Generator<Warning> {
  const { application, screw, shaft } = assessment.trial;
  const { grade, maxPositioningErrorUm } = application;
  let needsPreload = fallsShort(assessment, "backlash");
  if (maxPositioningErrorUm !== undefined && fallsShort(assessment, "positioningError")) {
    const { backlashMm, shaftStretchUm, thermalGrowthUm } = assessment.trial.accuracy;
    const gradeWith = (playMm: number): typeof grade | undefined =>
      GRADES.slice(GRADES.indexOf(grade)).find((finer) => {
        const errorUm = (leadErrorUm(finer, shaft.threadLengthMm) ?? Infinity) + shaftStretchUm + thermalGrowthUm;
        return meetsDemand(errorUm + 1000 * playMm, maxPositioningErrorUm);
      });
    const withPlay = needsPreload || backlashMm === null ? undefined : gradeWith(backlashMm);
    const advised = withPlay ?? gradeWith(0);
    needsPreload ||= advised !== withPlay;
    if (advised && advised !== grade) yield { code: "finerGradeAdvised", grade: advised };
  }
  if (needsPreload && screw.preloadPercent === 0) yield { code: "preloadedNutAdvised" };
}

/** What the catalog's row itself calls for, with or without an application. */
export function* catalogWarnings({ doubt, retired, lengthBasis, lengthMm }: Screw): Generator<Warning> {
  if (doubt) yield { code: "doubtfulFigure", doubt };
  if (retired) yield { code: "retiredNut" };
  if (lengthBasis !== "stated") yield { code: lengthBasis === "pair" ? "pairLength" : "nutLengthAssumed", lengthMm };
}

export function* nutWarnings(assessment: Assessment): Generator<Warning> {
  const { trial } = assessment;
  yield* lengthWarnings(trial);
  yield* preloadWarnings(trial);
  yield* supportWarnings(trial);
  yield* accuracyAdvice(assessment);
  yield* catalogWarnings(trial.screw);
}
