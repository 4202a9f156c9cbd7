import type { SupportUnit } from "../catalog/model";
import type { Localized } from "../i18n";
import type { Application } from "./application";
import type { CheckId } from "./checks";
import type { Figures } from "./figures";
import type { DriveSeat, EndFinish, Grade, Mounting } from "./limits";
import type { Leg, Stage } from "./motion";
import type { QuestionId } from "./questions.texts";
import type { RemedyKind } from "./remedy-kinds";

/** What the method needs to know of a nut and its shaft, whether from a catalog or typed by its user. */
export interface Screw {
  nominalDiameterMm: number;
  leadMm: number;
  rootDiameterMm: number;
  rootBasis: "stated" | "estimated";
  pitchDiameterMm: number;
  /** Null only for a user's own nut whose ratings are not given. */
  dynamicRatingN: number | null;
  staticRatingN: number | null;
  /** The length that the nut takes up on the thread. */
  lengthMm: number;
  /** `pair`: two nuts and their spacer. `assumed`: the catalog states none. */
  lengthBasis: "stated" | "pair" | "assumed";
  /** As supplied; 0 for a nut that takes no preload. */
  preloadPercent: number;
  /** Largest axial backlash without preload. */
  backlashMm: number | null;
  dnLimitRolled: number;
  dnLimitGround: number;
  minTemperatureC: number | null;
  maxTemperatureC: number | null;
  /** Kc. Null where it is neither stated nor can be estimated. */
  rigidityNPerUm: number | null;
  rigidityBasis: "stated" | "estimated";
  longestShaftMm: number | null;
  source: "catalog" | "own";
  retired: boolean;
  doubt: Localized | null;
}

/** A stretch of the cycle with constant force and acceleration. Outwards, or up, is positive. */
export interface Phase {
  leg: Leg | "rest" | "step" | "steady";
  stage: Stage | null;
  startSpeedMmPerMin: number;
  endSpeedMmPerMin: number;
  accelerationMPerS2: number;
  distanceMm: number;
  timeS: number;
  /** Without m·a. */
  steadyForceN: number;
  forceN: number;
}

export interface LoadedPhase extends Phase {
  /** On the flank that takes outward forces, then on the other. */
  flankLoadsN: [number, number];
  /** At the screw, without acceleration. */
  steadyTorqueNm: number;
  /** At the motor. */
  torqueNm: number;
}

export type Verdict = "pass" | "unverified" | "fail";

export type { CheckId };

/** A null is a figure that is not known, but for the capacity of a check that passes: that one is unlimited. */
export interface Check {
  id: CheckId;
  status: "pass" | "fail" | "unchecked";
  demand: number | null;
  capacity: number | null;
}

export type Warning =
  | { code: "accelerationIgnored" }
  | { code: "triangularProfile"; reachedMmPerMin: number }
  | { code: "weightLeftOut"; weightN: number }
  | { code: "forcesOutsideTable" }
  | { code: "lowOperationFactor"; min: number; max: number }
  | { code: "lowStaticFactor"; min: number }
  | { code: "brakeNeeded"; torqueNm: number | null }
  | { code: "thrustBearingNeeded" }
  | { code: "tensionAssumed"; forceReverses: boolean }
  | { code: "gradeToConfirm"; grade: Grade }
  | { code: "motorInertiaMissing" }
  | { code: "shortSpan"; strokeLeftMm: number; neededSpanMm: number; passesAtNeededSpan: boolean; lengthened?: true }
  | { code: "longShaft"; extraMm: number; fullSpanMm: number; passesAtFullSpan: boolean }
  | { code: "longSeat"; extraMm: number }
  | { code: "longOverhang"; lengthMm: number }
  | { code: "preloadLimitsLife"; largestPassingPercent: number | null }
  | { code: "preloadLost"; limitN: number }
  | { code: "preloadRemoved" }
  | { code: "supportBearingWeak"; unit: string; lifeH: number | null; loadLimitN: number; nextUnit: string | null }
  | { code: "supportUnitReplaced"; asked: string; used?: string }
  | { code: "noSupportUnit" }
  | { code: "finerGradeAdvised"; grade: Grade }
  | { code: "preloadedNutAdvised" }
  | { code: "pairLength"; lengthMm: number }
  | { code: "nutLengthAssumed"; lengthMm: number; isOwn?: true }
  | { code: "rootEstimated"; rootDiameterMm: number }
  | { code: "rigidityEstimated" }
  | { code: "sagging"; sagMm: number }
  | { code: "farEndSlidesAssumed" }
  | { code: "steadyRestsAssumed"; count: number }
  | { code: "shortStroke"; lifeH: number | null; lasts: boolean }
  | { code: "jamOverload"; thrustN: number; torqueLimitNm: number; needsSlip?: true }
  | { code: "warmUpNotGiven"; toleratedRiseC: number | null }
  | { code: "pretensionTooWarm"; underC: number }
  | { code: "ownBearing"; ratingN: number | null; loadLimitN: number | null }
  | { code: "retiredNut" }
  | { code: "doubtfulFigure"; doubt: Localized };

/** One turned diameter of a shaft end. */
export interface EndStep {
  diameterMm: number;
  lengthMm: number;
}

/** What is drawn and ordered. The overall length is always the thread's plus all steps of both ends. */
export interface Assembly {
  grade: Grade;
  /** Null, like the stroke, for a nut chosen without an application. */
  mounting: Mounting | null;
  /** The stroke asked for, or the shorter one that the given span leaves. */
  strokeMm: number | null;
  nutLengthMm: number;
  threadLengthMm: number;
  overallLengthMm: number;
  /** Ends that are not `machined` have one step each, at the screw's own diameter. */
  ends: EndFinish;
  driveSeat: DriveSeat;
  flangeSide: "drive" | "far";
  /** From the thread outwards. Empty at a free end. */
  driveEnd: EndStep[];
  farEnd: EndStep[];
  supportUnit: SupportUnit | null;
  supportUnitsOrdered: boolean;
  /** With both ends fixed, what the verdict counts on. */
  farEndSlides?: true;
  pretensionN?: number;
  /** How many of these one axis takes. All else here is of one of them. */
  screwCount: number;
}

/** What must be known to settle an `unverified` verdict. */
export interface Question {
  id: QuestionId;
  /** The `unchecked` check that asks it. */
  check: Check;
  /** For something that was not said: the check that would stop passing with its usual value. */
  wouldLose: Check | null;
  /** The fields that answer it, by their names in a link. */
  inputs: string[];
  /** Answers that take one click, each to be laid over the application. They need not make the nut pass. */
  answers: Partial<Application>[];
}

/** Rises whenever the same application and nut could get another verdict. */
export const METHOD_VERSION = 2;

export interface Report {
  /** The method that judged it, which for a stored report may be an earlier one. */
  methodVersion: number;
  verdict: Verdict;
  checks: Check[];
  /** Null unless the verdict is `unverified`. */
  question: Question | null;
  warnings: Warning[];
  figures: Figures;
  phases: LoadedPhase[];
  screw: Screw;
  assembly: Assembly;
}

/** Laid over the application, `change` makes the nut pass. It has several kinds where no single one is enough. */
export interface Remedy {
  kinds: RemedyKind[];
  change: Partial<Application>;
  /** Where it fixes both ends: the warm-up that the bearings then tolerate. */
  toleratedRiseC?: number;
}
