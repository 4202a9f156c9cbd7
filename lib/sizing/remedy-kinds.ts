import type { Localized } from "../i18n";
import type { Application } from "./application";
import type { Assessment } from "./assess";
import { LEAST_STROKE_IN_LEADS } from "./checks/catalog";
import { GRADES } from "./limits";
import { ownBearingFor } from "./own-bearing";
import { slopeDeg } from "./phases";
import { largestPassingPreloadPercent } from "./preload";
import {
  after,
  type Change,
  fittedLengths,
  gentlerRamps,
  largestWorkForceN,
  lesserForces,
  lifeReached,
  neededFor,
  otherLengths,
  otherRatios,
  slidingEnd,
  slowerAxis,
  stifferMountings,
  strongerMotor,
} from "./remedy-changes";
import { roundedDown, roundedUp } from "./rounding";
import { unitFits, unitsByPreference } from "./supports";
import { isRestrained } from "./thermal";
import type { Trial } from "./trial";

export type RemedyKind =
  | "length"
  | "mounting"
  | "slidingEnd"
  | "longerStroke"
  | "plainSeat"
  | "counterweight"
  | "gearRatio"
  | "ramps"
  | "bearing"
  | "force"
  | "grade"
  | "motorSpeed"
  | "preload"
  | "supportUnit"
  | "motor"
  | "life"
  | "speed"
  | "mass"
  | "stroke";

interface RemedyEntry extends Localized {
  /** The changes worth trying, the smallest first. */
  changes?: (assessment: Assessment) => Change[];
  /** Or a figure whose highest passing value is sought. Under `leastShare` of the present one it is another machine. */
  lowers?: {
    given: (application: Application) => number;
    leastShare: number;
    changeTo: (value: number, trial: Trial) => Change;
  };
}

/** In the order in which they are tried and combined. None of them touches a safety factor. */
export const REMEDIES: Record<RemedyKind, RemedyEntry> = {
  length: {
    changes: otherLengths,
    "pt-BR": "Comprimentos ajustados à castanha",
    en: "Lengths fitted to the nut",
  },
  mounting: {
    changes: stifferMountings,
    "pt-BR": "Mancalização mais rígida",
    en: "A stiffer mounting",
  },
  slidingEnd: {
    changes: ({ trial }) => (isRestrained(trial.application) ? [slidingEnd(trial.application)] : []),
    "pt-BR": "Deixar o fuso dilatar",
    en: "Let the shaft grow",
  },
  longerStroke: {
    changes: ({ trial }) => {
      const strokeMm = roundedUp(LEAST_STROKE_IN_LEADS * trial.screw.leadMm);
      return strokeMm > trial.application.strokeMm ? [{ strokeMm, ...fittedLengths(trial, strokeMm) }] : [];
    },
    "pt-BR": "Curso em que as esferas circulem",
    en: "A stroke in which the balls circulate",
  },
  plainSeat: {
    changes: ({ trial }) => (trial.application.driveSeat === "keyway" ? [{ driveSeat: "plain" }] : []),
    "pt-BR": "Acoplamento sem chaveta",
    en: "A coupling without a key",
  },
  counterweight: {
    changes: ({ trial: { application } }) => [
      { counterweightKg: roundedDown(application.massKg * Math.sin((slopeDeg(application) * Math.PI) / 180)) },
    ],
    "pt-BR": "Um contrapeso",
    en: "A counterweight",
  },
  grade: {
    changes: ({ trial }) => after(GRADES, trial.application.grade).map((grade) => ({ grade })),
    "pt-BR": "Fuso retificado",
    en: "A ground screw",
  },
  motorSpeed: {
    changes: (assessment) => {
      const motorMaxRpm = neededFor(assessment, "motorSpeed");
      return motorMaxRpm ? [{ motorMaxRpm }] : [];
    },
    "pt-BR": "Motor mais rápido",
    en: "A faster motor",
  },
  preload: {
    changes: ({ trial }) => {
      const preloadPercent = largestPassingPreloadPercent(trial.axis, trial.screw);
      return preloadPercent ? [{ preloadPercent }] : [];
    },
    "pt-BR": "Menos pré-carga",
    en: "Less preload",
  },
  supportUnit: {
    changes: ({ trial: { axis, screw } }) =>
      unitsByPreference(axis.supportUnits)
        .filter((unit) => unitFits(unit, screw))
        .map((unit) => ({ supportUnit: unit.fixedUnit })),
    "pt-BR": "Mancal maior",
    en: "A larger support unit",
  },
  ramps: { changes: gentlerRamps, "pt-BR": "Rampas mais suaves", en: "Gentler ramps" },
  gearRatio: { changes: otherRatios, "pt-BR": "Outra redução", en: "Another gear ratio" },
  bearing: {
    changes: ({ trial }) => (trial.application.orderSupportUnits ? [] : [ownBearingFor(trial)]),
    "pt-BR": "Um rolamento seu, mais forte",
    en: "A stronger bearing of your own",
  },
  motor: { changes: strongerMotor, "pt-BR": "Motor mais forte", en: "A stronger motor" },
  life: { changes: lifeReached, "pt-BR": "Aceitar a vida que ela alcança", en: "Accept the life that it reaches" },
  speed: {
    lowers: { given: ({ maxSpeedMmPerMin }) => maxSpeedMmPerMin, leastShare: 0.01, changeTo: slowerAxis },
    "pt-BR": "Velocidade menor",
    en: "A lower speed",
  },
  force: {
    lowers: { given: largestWorkForceN, leastShare: 0.01, changeTo: lesserForces },
    "pt-BR": "Força de trabalho menor",
    en: "A smaller working force",
  },
  mass: {
    lowers: { given: ({ massKg }) => massKg, leastShare: 0.01, changeTo: (massKg) => ({ massKg }) },
    "pt-BR": "Massa menor",
    en: "Less mass",
  },
  stroke: {
    lowers: {
      given: ({ strokeMm }) => strokeMm,
      leastShare: 0.1,
      changeTo: (strokeMm, trial) => ({ strokeMm, ...fittedLengths(trial, strokeMm) }),
    },
    "pt-BR": "Curso menor",
    en: "A shorter stroke",
  },
};
