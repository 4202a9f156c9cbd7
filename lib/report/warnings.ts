import type { Display } from "../quantities/units";
import type { Warning } from "../sizing/model";
import { lifeText, quantityFor, riseText } from "./figures";
import { present } from "./model";
import { warningTexts } from "./warnings.texts";

export interface WarningRow {
  code: Warning["code"];
  /** A `caution` can make the machine fail whatever the verdict says; a `note` only informs. */
  severity: "caution" | "note";
  text: string;
}

function sentencesOf(warning: Warning, display: Display): string | (string | false)[] {
  const t = warningTexts[display.locale];
  const q = quantityFor(display);
  switch (warning.code) {
    case "triangularProfile":
      return t.triangularProfile(q(warning.reachedMmPerMin, "speed"));
    case "weightLeftOut":
      return t.weightLeftOut(q(warning.weightN, "force"));
    case "lowOperationFactor":
      return t.lowOperationFactor(q(warning.min, ""), q(warning.max, ""));
    case "lowStaticFactor":
      return t.lowStaticFactor(q(warning.min, ""));
    case "brakeNeeded":
      return [t.brakeNeeded, warning.torqueNm !== null && t.brakeTorque(q(warning.torqueNm, "torque"))];
    case "tensionAssumed":
      return [t.tensionAssumed, warning.forceReverses && t.forceReverses];
    case "gradeToConfirm":
    case "finerGradeAdvised":
      return t[warning.code](warning.grade);
    case "shortSpan":
      if (warning.lengthened) return t.spanLengthened(q(warning.neededSpanMm, "length", 1));
      return [
        t.shortSpan(q(warning.strokeLeftMm, "length", 1), q(Math.ceil(warning.neededSpanMm), "length")),
        warning.passesAtNeededSpan ? t.passesThere : t.failsThere,
      ];
    case "longShaft":
      return [
        t.longShaft(q(warning.extraMm, "length", 1), q(warning.fullSpanMm, "length", 1)),
        warning.passesAtFullSpan ? t.passesThere : t.failsThere,
      ];
    case "preloadLimitsLife": {
      const percent = warning.largestPassingPercent;
      return [t.preloadLimitsLife, percent === null ? t.noPreloadPasses : t.lowerPreload(q(percent, "%"))];
    }
    case "preloadLost":
      return t.preloadLost(q(warning.limitN, "force"));
    case "supportBearingWeak":
      return [
        t.supportBearingWeak(warning.unit, lifeText(warning.lifeH, display.locale), q(warning.loadLimitN, "force")),
        warning.nextUnit === null ? t.noNextUnit : t.nextUnit(warning.nextUnit),
      ];
    case "supportUnitReplaced":
      return warning.used ? t.otherUnitUsed(warning.asked, warning.used) : t.supportUnitReplaced(warning.asked);
    case "rootEstimated":
      return t.rootEstimated(q(warning.rootDiameterMm, "mm", 1));
    case "sagging":
      return t.sagging(q(warning.sagMm, "length", 1));
    case "longSeat":
      return t.longSeat(q(warning.extraMm, "mm"));
    case "steadyRestsAssumed":
      return t.steadyRestsAssumed(warning.count);
    case "shortStroke":
      return t.shortStroke(lifeText(warning.lifeH, display.locale));
    case "jamOverload":
      return [
        t.jamOverload(q(warning.thrustN, "force"), q(warning.torqueLimitNm, "torque")),
        warning.needsSlip === true && t.needsSlip,
      ];
    case "warmUpNotGiven":
      return [
        t.warmUpNotGiven,
        warning.toleratedRiseC !== null && t.toleratedRise(riseText(warning.toleratedRiseC, display)),
      ];
    case "pretensionTooWarm":
      return t.pretensionTooWarm(q(warning.underC, "°C"));
    case "ownBearing":
      return t.ownBearing(
        present(
          warning.ratingN !== null && t.ofRating(q(warning.ratingN, "force")),
          warning.loadLimitN !== null && t.ofLoadLimit(q(warning.loadLimitN, "force")),
        ),
      );
    case "nutLengthAssumed":
      return t[warning.isOwn ? "ownLengthAssumed" : warning.code](q(warning.lengthMm, "mm"));
    case "longOverhang":
    case "pairLength":
      return t[warning.code](q(warning.lengthMm, "mm"));
    case "doubtfulFigure":
      return t.doubtfulFigure(warning.doubt[display.locale]);
    default:
      return t[warning.code];
  }
}

const NOTES = new Set<Warning["code"]>([
  "gradeToConfirm",
  "pairLength",
  "rigidityEstimated",
  "finerGradeAdvised",
  "preloadedNutAdvised",
  "preloadLimitsLife",
]);

function isNote(warning: Warning): boolean {
  if (warning.code === "shortStroke") return warning.lasts;
  if (warning.code === "shortSpan") return warning.lengthened === true;
  if (warning.code === "longShaft") return warning.passesAtFullSpan;
  return warning.code === "tensionAssumed" ? !warning.forceReverses : NOTES.has(warning.code);
}

/** Cautions first. */
export function warningRows(warnings: readonly Warning[], display: Display): WarningRow[] {
  return warnings
    .toSorted((a, b) => Number(isNote(a)) - Number(isNote(b)))
    .map((warning) => ({
      code: warning.code,
      severity: isNote(warning) ? "note" : "caution",
      text: [sentencesOf(warning, display)].flat().filter(Boolean).join(" "),
    }));
}
