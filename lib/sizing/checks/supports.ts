import type { CheckEntry } from "./entry";

const NO_THRUST = {
  "pt-BR": "Nenhum mancal fixo do catálogo recebe o empuxo desta montagem.",
  en: "No fixed unit of the catalog takes the thrust in this mounting.",
};

export const SUPPORT_CHECKS = {
  supportLife: {
    unit: "h",
    askedBy: ({ orderSupportUnits }) => orderSupportUnits,
    demand: ({ application }) => application.requiredLifeH,
    capacity: ({ support }) => (support.supportLoadLimitN === null ? null : (support.supportLifeH ?? Infinity)),
    remedies: ["mounting", "supportUnit", "life", "speed", "mass", "stroke"],
    "pt-BR": ["Vida do mancal", NO_THRUST["pt-BR"]],
    en: ["Support bearing life", NO_THRUST.en],
  },
  supportLoad: {
    unit: "force",
    askedBy: ({ orderSupportUnits }) => orderSupportUnits,
    demand: ({ axis }) => axis.figures.maxForceN,
    capacity: ({ support }) => support.supportLoadLimitN,
    remedies: ["mounting", "supportUnit", "speed", "mass"],
    "pt-BR": ["Carga no mancal", NO_THRUST["pt-BR"]],
    en: ["Support bearing load", NO_THRUST.en],
  },
} satisfies Record<string, CheckEntry>;
