// Format 1 left some of what it shows to be worked out by method 1. These are that method's rules, frozen: they repeat
// lib/sizing on purpose, and must neither call it nor follow it when it changes.
import type { Application } from "../sizing/application";
import type { Mounting } from "../sizing/limits";
import type { Report, Screw, Warning } from "../sizing/model";
import type { Stored } from "../stored/format";
import { sampleLife } from "./life-curve";
import type { Curves, Sheet, SpanCurves } from "./model";

export type SheetFormat1 = Omit<Stored<Sheet>, "screw" | "warnings" | "curves">;

type ByMounting = Record<Mounting, number>;

function byMounting(free: number, supported: number, fixedSupported: number, fixed: number): ByMounting {
  return {
    "fixed-free": free,
    "supported-supported": supported,
    "fixed-supported": fixedSupported,
    "fixed-fixed": fixed,
  };
}

/** What each limit is proportional to: OBR's f, the first mode's β², and Euler's κ. */
const FIXITY = {
  catalog: byMounting(3.4, 9.7, 15.1, 21.9),
  beam: byMounting(1.875 ** 2, 3.142 ** 2, 3.927 ** 2, 4.73 ** 2),
  buckling: byMounting(0.25, 1, 2, 4),
};

function allowedByMounting(fixity: ByMounting, chosen: Mounting, allowed: number): SpanCurves["allowed"] {
  const scaled = Object.entries(fixity).map(([mounting, factor]) => [mounting, allowed * (factor / fixity[chosen])]);
  return Object.fromEntries(scaled) as ByMounting;
}

/** What life is inversely proportional to: Σ F³·s of each flank, joined by the Weibull slope. */
function wear({ phases, figures: { preloadN, preloadLimitN } }: Report, factor: number): number {
  let [outward, inward] = [0, 0];
  for (const phase of phases) {
    const forceN = phase.forceN * factor;
    const outwardN =
      Math.abs(forceN) >= preloadLimitN
        ? Math.max(0, forceN)
        : preloadN * (1 + Math.abs(forceN) / preloadLimitN) ** 1.5 + Math.min(0, forceN);
    outward += outwardN ** 3 * phase.distanceMm;
    inward += Math.max(0, outwardN - forceN) ** 3 * phase.distanceMm;
  }
  return (outward ** (10 / 9) + inward ** (10 / 9)) ** 0.9;
}

function curvesOf({ mounting, criticalSpeedRule }: Application, report: Report): Curves {
  const { figures } = report;
  return {
    life: sampleLife(figures, (factor, lifeH) => (lifeH * wear(report, 1)) / wear(report, factor)),
    speed: {
      demand: figures.maxRpm,
      allowed: allowedByMounting(FIXITY[criticalSpeedRule], mounting, figures.allowedRpm),
      ceiling: figures.dnLimitRpm,
    },
    buckling: {
      demand: figures.maxForceN,
      allowed: allowedByMounting(FIXITY.buckling, mounting, figures.allowedBucklingN),
      ceiling: Math.min(figures.allowedStaticN ?? Infinity, figures.allowedStressN),
    },
  };
}

/** What method 1 did not know of a screw. */
export const SCREW_OF_METHOD_1 = {
  rootBasis: "stated",
  rigidityNPerUm: null,
  rigidityBasis: "stated",
  longestShaftMm: null,
} as const;

function unsizedScrew({ nut, series, manufacturer, assembly }: SheetFormat1): Screw {
  const { nominalDiameterMm, leadMm, rootDiameterMm, dynamicRatingN, staticRatingN, retired, doubt } = nut;
  const { dnLimitRolled, dnLimitGround, minTemperatureC, maxTemperatureC, backlash } = manufacturer;
  const play = backlash.find((row) => row.fromDiameterMm <= nominalDiameterMm && nominalDiameterMm <= row.toDiameterMm);
  return {
    ...{ nominalDiameterMm, leadMm, rootDiameterMm, dynamicRatingN, staticRatingN, retired, doubt },
    ...{ dnLimitRolled, dnLimitGround, minTemperatureC, maxTemperatureC },
    pitchDiameterMm: nut.pitchDiameterMm ?? nominalDiameterMm,
    lengthMm: assembly.nutLengthMm,
    lengthBasis: nut.dimensions.L === null ? "assumed" : series.shape === "doubleKeyway" ? "pair" : "stated",
    preloadPercent: series.preloadPercent,
    backlashMm: play?.backlashMm ?? null,
    source: "catalog",
    ...SCREW_OF_METHOD_1,
  };
}

function* unsizedWarnings(screw: Screw, { assembly: { grade } }: SheetFormat1): Generator<Warning> {
  if (screw.doubt) yield { code: "doubtfulFigure", doubt: screw.doubt };
  if (screw.retired) yield { code: "retiredNut" };
  if (screw.lengthBasis === "pair") yield { code: "pairLength", lengthMm: screw.lengthMm };
  if (screw.lengthBasis === "assumed") yield { code: "nutLengthAssumed", lengthMm: screw.lengthMm };
  if (grade !== "C7") yield { code: "gradeToConfirm", grade };
}

export function completeFormat1(sheet: SheetFormat1): Stored<Sheet> {
  const { application, report } = sheet;
  if (application && report)
    return { ...sheet, screw: report.screw, warnings: report.warnings, curves: curvesOf(application, report) };
  const screw = unsizedScrew(sheet);
  return { ...sheet, screw, warnings: [...unsizedWarnings(screw, sheet)], curves: null };
}
