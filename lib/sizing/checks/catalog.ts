import { lockedInCompressionN, pretensionOf } from "../thermal";
import type { Trial } from "../trial";
import type { CheckEntry } from "./entry";

/** Under so many leads the balls do not circulate, and the life formula does not hold (ours). */
export const LEAST_STROKE_IN_LEADS = 3;

/** What a warm shaft between two fixed ends is compressed by, before any force of the axis. */
export function thermalCompressionN({ application, support }: Trial): number {
  return lockedInCompressionN(support.thermalLoadN, pretensionOf(application));
}

/** A shaft said to be always in tension is still compressed by a force that reverses, or by its own growth. */
export function mayBeCompressed(trial: Trial): boolean {
  return !trial.application.alwaysInTension || trial.axis.forceReverses || thermalCompressionN(trial) > 0;
}

/** The seven checks of the manufacturers' catalogs. */
export const CATALOG_CHECKS = {
  motorSpeed: {
    unit: "rpm",
    demand: ({ maxRpm, application }) => maxRpm * application.gearRatio,
    capacity: ({ application }) => application.motorMaxRpm,
    remedies: ["motorSpeed", "gearRatio", "speed", "stroke"],
    "pt-BR": ["Rotação do motor"],
    en: ["Motor speed"],
  },
  life: {
    unit: "h",
    demand: ({ application }) => application.requiredLifeH,
    capacity: (trial) => (trial.screw.dynamicRatingN === null ? null : trial.lifeH),
    isIncomplete: ({ application, screw }) => application.strokeMm < LEAST_STROKE_IN_LEADS * screw.leadMm,
    asks: ({ screw }) => (screw.dynamicRatingN === null ? "nutRatings" : "manufacturer"),
    remedies: ["preload", "longerStroke", "ramps", "life", "speed", "force", "mass", "stroke"],
    "pt-BR": [
      "Vida útil",
      "A fórmula pede a carga dinâmica e um curso de pelo menos 3 passos, para que as esferas circulem.",
    ],
    en: ["Life", "The formula needs the dynamic rating, and a stroke of at least 3 leads for the balls to circulate."],
  },
  static: {
    unit: "force",
    demand: ({ axis }) => axis.figures.maxForceN,
    capacity: ({ shaft }) => shaft.allowedStaticN,
    asks: () => "nutRatings",
    remedies: ["ramps", "speed", "force", "mass"],
    "pt-BR": ["Carga estática", "Informe a carga estática da castanha."],
    en: ["Static load", "Give the nut's static rating."],
  },
  criticalSpeed: {
    unit: "rpm",
    demand: ({ shaft }) => shaft.maxRpm,
    capacity: ({ shaft }) => shaft.allowedRpm,
    remedies: ["length", "mounting", "speed", "stroke"],
    "pt-BR": ["Rotação crítica"],
    en: ["Critical speed"],
  },
  dn: {
    unit: "rpm",
    demand: ({ shaft }) => shaft.maxRpm,
    capacity: ({ shaft }) => shaft.dnLimitRpm,
    remedies: ["grade", "speed", "stroke"],
    "pt-BR": ["Limite DN"],
    en: ["DN limit"],
  },
  buckling: {
    unit: "force",
    appliesTo: mayBeCompressed,
    quietIfMet: ({ alwaysInTension }) => alwaysInTension,
    demand: (trial) => trial.axis.figures.maxForceN + thermalCompressionN(trial),
    capacity: ({ shaft }) => shaft.allowedBucklingN,
    isExcused: ({ application }) => application.alwaysInTension,
    asks: () => "tension",
    remedies: ["length", "mounting", "slidingEnd", "ramps", "speed", "force", "mass", "stroke"],
    "pt-BR": [
      "Flambagem",
      "O fuso foi declarado sempre tracionado, mas a força muda de sentido ou ele aquece: comprimido, flambaria.",
    ],
    en: [
      "Buckling",
      "The shaft is said to be always in tension, but the force reverses or it warms up: compressed, it would buckle.",
    ],
  },
  stress: {
    unit: "force",
    demand: ({ support }) => support.bearingLoadN,
    capacity: ({ shaft }) => shaft.allowedStressN,
    remedies: ["slidingEnd", "ramps", "speed", "force", "mass"],
    "pt-BR": ["Tensão no fuso"],
    en: ["Shaft stress"],
  },
} satisfies Record<string, CheckEntry>;
