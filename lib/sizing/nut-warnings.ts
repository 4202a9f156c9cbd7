import { holdsPreload, leadErrorUm } from "./accuracy";
import { type Assessment, judge } from "./assess";
import { changedAxis } from "./axis";
import { bearingHolds, hasFixedEnd, statesOwnBearing, toleratedRiseC } from "./bearing";
import { meetsDemand } from "./checks/entry";
import { extraLengthMm, longOverhangMm, strokeLeftMm } from "./lengths";
import { LEAST_PRELOAD_PERCENT } from "./life";
import { GRADES } from "./limits";
import type { CheckId, Screw, Warning } from "./model";
import { jamOverload } from "./motor";
import { largestPassingPreloadPercent, preloadLimitsLife } from "./preload";
import { allowedSagMm, sagMm } from "./sag";
import { isUnitNamed, unitFits, unitHolds, unitsByPreference } from "./supports";
import { isRestrained } from "./thermal";
import { Trial } from "./trial";

/** HIWIN takes fw as 3 to 5 where the stroke is under three nut lengths. We found that advice at no other maker. */
const SHORT_STROKE = { nutLengths: 3, operationFactor: 3 };

function fallsShort({ checks }: Assessment, id: CheckId): boolean {
  return checks.some((check) => check.id === id && check.status !== "pass");
}

function* lengthWarnings({ trial, printed, verdict }: Assessment): Generator<Warning> {
  const { axis, application, screw, layout } = trial;
  const passesAt = (spanMm: number): boolean =>
    judge(new Trial(changedAxis(axis, { bearingSpanMm: spanMm, shaftLengthMm: undefined }), screw)) === "pass";
  const shortSpan = {
    code: "shortSpan",
    strokeLeftMm: strokeLeftMm(printed.layout, screw),
    neededSpanMm: layout.neededSpanMm,
  } as const;
  if (printed !== trial) yield { ...shortSpan, passesAtNeededSpan: verdict === "pass", lengthened: true };
  else if (!meetsDemand(application.strokeMm, shortSpan.strokeLeftMm))
    yield { ...shortSpan, passesAtNeededSpan: passesAt(layout.neededSpanMm) };
  const extraMm = extraLengthMm(layout);
  const fullSpanMm = layout.spanMm + extraMm;
  if (application.bearingSpanMm === undefined && extraMm >= 1)
    yield { code: "longShaft", extraMm, fullSpanMm, passesAtFullSpan: passesAt(fullSpanMm) };
  const lengthMm = longOverhangMm(layout);
  if (lengthMm !== null) yield { code: "longOverhang", lengthMm };
  const sag = sagMm(application, screw, layout.spanMm);
  if (sag >= allowedSagMm(application, layout.spanMm) / 2) yield { code: "sagging", sagMm: sag };
}

function* shortStrokeWarnings({ axis, application, screw, life }: Trial): Generator<Warning> {
  const ratio = axis.figures.operationFactor / SHORT_STROKE.operationFactor;
  if (application.strokeMm >= SHORT_STROKE.nutLengths * screw.lengthMm || screw.dynamicRatingN === null) return;
  const lifeH = life.lifeH && life.lifeH * Math.min(1, ratio ** 3);
  yield { code: "shortStroke", lifeH, lasts: meetsDemand(application.requiredLifeH, lifeH) };
}

function* preloadWarnings({ axis, screw, life }: Trial): Generator<Warning> {
  if (screw.preloadPercent === 0) return;
  if (life.preloadPercent < LEAST_PRELOAD_PERCENT) yield { code: "preloadRemoved" };
  else if (!holdsPreload(axis, life)) yield { code: "preloadLost", limitN: life.preloadLimitN };
  if (preloadLimitsLife(axis, screw))
    yield { code: "preloadLimitsLife", largestPassingPercent: largestPassingPreloadPercent(axis, screw) };
}

function* supportWarnings({ axis, application, screw, layout, bearing, support }: Trial): Generator<Warning> {
  const { supportUnit: unit, spanMm } = layout;
  if (isRestrained(application) && application.temperatureRiseC === 0)
    yield { code: "warmUpNotGiven", toleratedRiseC: toleratedRiseC(axis, screw, spanMm, bearing) };
  if (!unit) {
    yield { code: "noSupportUnit" };
    return;
  }
  const asked = application.supportUnit;
  if (asked && !isUnitNamed(unit, asked)) yield { code: "supportUnitReplaced", asked, used: unit.fixedUnit };
  if (!hasFixedEnd(application) || statesOwnBearing(application) || bearingHolds(axis, screw, spanMm, bearing)) return;
  const next = unitsByPreference(axis.supportUnits).find(
    (other) => other !== unit && unitFits(other, screw) && unitHolds(axis, screw, spanMm, other),
  );
  const weak = { unit: unit.fixedUnit, lifeH: support.supportLifeH, loadLimitN: unit.loadLimitN };
  yield { code: "supportBearingWeak", ...weak, nextUnit: next?.fixedUnit ?? null };
}

/** The least that would meet the user's limits: a finer grade, a nut without play, or both. */
function* accuracyAdvice(assessment: Assessment): Generator<Warning> {
  const { application, screw, shaft } = assessment.trial;
  const { grade, maxPositioningErrorUm } = application;
  let needsPreload = fallsShort(assessment, "backlash");
  if (maxPositioningErrorUm !== undefined && fallsShort(assessment, "positioningError")) {
    const { backlashMm, deflectionUm, thermalGrowthUm } = assessment.trial.accuracy;
    const gradeWith = (playMm: number): typeof grade | undefined =>
      GRADES.slice(GRADES.indexOf(grade)).find((finer) => {
        const errorUm = (leadErrorUm(finer, shaft.threadLengthMm) ?? Infinity) + deflectionUm + thermalGrowthUm;
        return meetsDemand(errorUm + 1000 * playMm, maxPositioningErrorUm);
      });
    const withPlay = needsPreload || backlashMm === null ? undefined : gradeWith(backlashMm);
    const advised = withPlay ?? gradeWith(0);
    needsPreload ||= advised !== withPlay;
    if (advised && advised !== grade) yield { code: "finerGradeAdvised", grade: advised };
  }
  if (needsPreload && screw.preloadPercent === 0) yield { code: "preloadedNutAdvised" };
  if (maxPositioningErrorUm !== undefined && screw.rigidityBasis === "estimated") yield { code: "rigidityEstimated" };
}

/** What the catalog's row itself calls for, with or without an application. */
export function* catalogWarnings({ doubt, retired, lengthBasis, lengthMm, source }: Screw): Generator<Warning> {
  if (doubt) yield { code: "doubtfulFigure", doubt };
  if (retired) yield { code: "retiredNut" };
  if (lengthBasis === "pair") yield { code: "pairLength", lengthMm };
  if (lengthBasis === "assumed") yield { code: "nutLengthAssumed", lengthMm, ...(source === "own" && { isOwn: true }) };
}

export function* nutWarnings(assessment: Assessment): Generator<Warning> {
  const { trial } = assessment;
  yield* lengthWarnings(assessment);
  yield* shortStrokeWarnings(trial);
  yield* preloadWarnings(trial);
  yield* supportWarnings(trial);
  yield* accuracyAdvice(assessment);
  const jam = jamOverload(trial);
  if (jam) yield { code: "jamOverload", ...jam };
  const { rootBasis, rootDiameterMm } = trial.screw;
  if (rootBasis === "estimated") yield { code: "rootEstimated", rootDiameterMm };
  yield* catalogWarnings(trial.screw);
}
