import { accuracyFigures, holdsPreload, leadErrorUm } from "./accuracy";
import { supportChecks } from "./asked-checks";
import { assess, type Assessment } from "./assess";
import { type Axis, changedAxis } from "./axis";
import { meetsDemand, verdictOf } from "./checks";
import { extraLengthMm, strokeLeftMm } from "./lengths";
import { LEAST_PRELOAD_PERCENT } from "./life";
import { GRADES } from "./limits";
import type { CheckId, Screw, Warning } from "./model";
import { largestPassingPreloadPercent, preloadLimitsLife } from "./preload";
import { isUnitNamed, supportFigures, unitFits } from "./supports";

/** Past this, what sticks out of the drive bearing is a slender shaft of its own, which no check covers. */
const LONG_OVERHANG_IN_DIAMETERS = 12;

function fallsShort({ checks }: Assessment, id: CheckId): boolean {
  return checks.some((check) => check.id === id && check.status !== "pass");
}

function* lengthWarnings(axis: Axis, screw: Screw, { layout }: Assessment): Generator<Warning> {
  const { strokeMm, bearingSpanMm } = axis.application;
  const passesAt = (spanMm: number): boolean =>
    assess(changedAxis(axis, { bearingSpanMm: spanMm, shaftLengthMm: undefined }), screw).verdict === "pass";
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

function* preloadWarnings(axis: Axis, screw: Screw, assessment: Assessment): Generator<Warning> {
  const { life } = assessment;
  if (screw.preloadPercent === 0) return;
  if (life.preloadPercent < LEAST_PRELOAD_PERCENT) yield { code: "preloadRemoved" };
  else if (!holdsPreload(axis, life)) yield { code: "preloadLost", limitN: life.preloadLimitN };
  if (preloadLimitsLife(axis, screw))
    yield { code: "preloadLimitsLife", largestPassingPercent: largestPassingPreloadPercent(axis, screw) };
}

function* supportWarnings(axis: Axis, screw: Screw, { layout }: Assessment): Generator<Warning> {
  const unit = layout.supportUnit;
  const asked = axis.application.supportUnit;
  if (!unit) {
    yield { code: "noSupportUnit" };
    return;
  }
  if (asked && !isUnitNamed(unit, asked)) yield { code: "supportUnitReplaced", asked };
  const { supportLifeH: lifeH, supportLoadLimitN: loadLimitN } = supportFigures(axis, screw, unit);
  if (loadLimitN === null || verdictOf(supportChecks(axis, screw, unit)) === "pass") return;
  const next = axis.supportUnits.find(
    (other) => unitFits(other, screw) && verdictOf(supportChecks(axis, screw, other)) === "pass",
  );
  yield { code: "supportBearingWeak", unit: unit.fixedUnit, lifeH, loadLimitN, nextUnit: next?.fixedUnit ?? null };
}

/** The least that would meet the user's limits: a finer grade, a nut without play, or both. */
function* accuracyAdvice(axis: Axis, screw: Screw, assessment: Assessment): Generator<Warning> {
  const { grade, maxPositioningErrorUm } = axis.application;
  const { shaft, life } = assessment;
  let needsPreload = fallsShort(assessment, "backlash");
  if (maxPositioningErrorUm !== undefined && fallsShort(assessment, "positioningError")) {
    const { backlashMm, shaftStretchUm, thermalGrowthUm } = accuracyFigures(axis, screw, shaft, life);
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

export function* nutWarnings(axis: Axis, screw: Screw, assessment: Assessment): Generator<Warning> {
  yield* lengthWarnings(axis, screw, assessment);
  yield* preloadWarnings(axis, screw, assessment);
  yield* supportWarnings(axis, screw, assessment);
  yield* accuracyAdvice(axis, screw, assessment);
  yield* catalogWarnings(screw);
}
