import { label } from "../../i18n";
import type { PlacedInput } from "./entry";
import { PRELOAD, SHAFT } from "./ranges";

export const SHAFT_INPUTS = {
  mounting: {
    kind: "choice",
    // From the least to the most rigid.
    options: {
      "fixed-free": label("Fixo–livre", "Fixed–free"),
      "supported-supported": label("Apoiado–apoiado", "Supported–supported"),
      "fixed-supported": label("Fixo–apoiado", "Fixed–supported"),
      "fixed-fixed": label("Fixo–fixo", "Fixed–fixed"),
    },
    default: "fixed-supported",
    form: ["axis", 70],
    alwaysPrinted: true,
    "pt-BR": ["Mancalização", "Quanto mais rígida, maiores a rotação e a carga admissíveis."],
    en: ["Mounting", "The stiffer it is, the higher the allowed speed and load."],
  },
  bearingSpanMm: {
    kind: "number",
    range: SHAFT,
    form: ["shaft", 30],
    alwaysPrinted: true,
    "pt-BR": ["Distância entre mancais", "Vazio: rosca + 20 mm."],
    en: ["Bearing span", "Empty: thread + 20 mm."],
  },
  shaftLengthMm: {
    kind: "number",
    range: SHAFT,
    form: ["shaft", 40],
    "pt-BR": ["Comprimento total", "Vazio: rosca mais as pontas."],
    en: ["Overall length", "Empty: thread plus both ends."],
  },
  overrunMm: {
    kind: "number",
    range: { min: 0, max: 1000, unit: "mm" },
    form: ["shaft", 50],
    "pt-BR": ["Sobrecurso", "De cada lado. Vazio: 1,5 passo."],
    en: ["Overrun", "At each end. Empty: 1.5 leads."],
  },
  alwaysInTension: {
    kind: "flag",
    default: false,
    form: ["shaft", 90],
    "pt-BR": ["Fuso sempre tracionado", "Dispensa a flambagem. Marque só se a carga nunca comprimir o fuso."],
    en: ["Shaft always in tension", "Leaves buckling out. Tick only if the load never compresses the shaft."],
  },
  grade: {
    kind: "choice",
    // From rolled to the finest ground.
    options: {
      C7: label("C7, laminado", "C7, rolled"),
      C5: label("C5, retificado", "C5, ground"),
      C3: label("C3, retificado", "C3, ground"),
    },
    default: "C7",
    form: ["shaft", 10],
    alwaysPrinted: true,
    "pt-BR": ["Classe de precisão", "Retificado: sob confirmação."],
    en: ["Accuracy grade", "Ground: subject to confirmation."],
  },
  preloadPercent: {
    kind: "number",
    range: PRELOAD,
    form: ["shaft", 20],
    "pt-BR": ["Pré-carga", "Em % de C; só nas castanhas pré-carregadas."],
    en: ["Preload", "In % of C; preloaded nuts only."],
  },
  ends: {
    kind: "choice",
    options: {
      machined: label("Usinadas", "Machined"),
      plain: label("Sem usinagem", "Plain"),
    },
    default: "machined",
    form: ["shaft", 60],
    "pt-BR": ["Pontas do fuso", "Prontas para os mancais, ou não."],
    en: ["Shaft ends", "Ready for the bearings, or not."],
  },
  supportUnit: {
    kind: "text",
    maxLength: 40,
    form: ["shaft", 70],
    wide: true,
    "pt-BR": ["Mancal fixo", "Ex.: BK20. Vazio: o menor que serve."],
    en: ["Fixed support unit", "E.g. BK20. Empty: the smallest that fits."],
  },
  orderSupportUnits: {
    kind: "flag",
    default: false,
    form: ["shaft", 80],
    "pt-BR": ["Incluir os mancais no pedido", "A vida e a carga do rolamento passam a ser verificadas."],
    en: ["Include the support units in the order", "Their bearing's life and load become checks."],
  },
} as const satisfies Record<string, PlacedInput>;
