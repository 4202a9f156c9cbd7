import type { CheckEntry } from "./entry";

/** The seven checks of the manufacturers' catalogs. */
export const CATALOG_CHECKS = {
  motorSpeed: {
    unit: "rpm",
    demand: ({ shaft, application }) => shaft.maxRpm * application.gearRatio,
    capacity: ({ application }) => application.motorMaxRpm,
    remedies: ["motorSpeed", "speed", "stroke"],
    "pt-BR": ["Rotação do motor"],
    en: ["Motor speed"],
  },
  life: {
    unit: "h",
    demand: ({ application }) => application.requiredLifeH,
    capacity: ({ life }) => life.lifeH ?? Infinity,
    remedies: ["preload", "life", "speed", "mass", "stroke"],
    "pt-BR": ["Vida útil"],
    en: ["Life"],
  },
  static: {
    unit: "force",
    demand: ({ axis }) => axis.figures.maxForceN,
    capacity: ({ shaft }) => shaft.allowedStaticN,
    remedies: ["speed", "mass"],
    "pt-BR": ["Carga estática"],
    en: ["Static load"],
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
    askedBy: ({ alwaysInTension }) => !alwaysInTension,
    demand: ({ axis }) => axis.figures.maxForceN,
    capacity: ({ shaft }) => shaft.allowedBucklingN,
    remedies: ["length", "mounting", "speed", "mass", "stroke"],
    "pt-BR": ["Flambagem"],
    en: ["Buckling"],
  },
  stress: {
    unit: "force",
    demand: ({ axis }) => axis.figures.maxForceN,
    capacity: ({ shaft }) => shaft.allowedStressN,
    remedies: ["speed", "mass"],
    "pt-BR": ["Tensão no fuso"],
    en: ["Shaft stress"],
  },
} satisfies Record<string, CheckEntry>;
