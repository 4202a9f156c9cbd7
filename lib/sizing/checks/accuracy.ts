import type { Application } from "../application";
import type { QuestionId } from "../questions.texts";
import type { Trial } from "../trial";
import type { CheckEntry } from "./entry";

/** Either temperature alone is held against both ends of the manufacturer's range. */
function givesTemperature({ minTemperatureC, maxTemperatureC }: Application): boolean {
  return minTemperatureC !== undefined || maxTemperatureC !== undefined;
}

function lackingTerm({ accuracy, bearing, screw, axis }: Trial): QuestionId | undefined {
  if (accuracy.leadErrorUm === null || accuracy.backlashMm === null) return "manufacturer";
  if (axis.figures.maxForceN === 0) return undefined;
  if (accuracy.nutRigidityNPerUm === null) return screw.source === "own" ? "nutRigidity" : "manufacturer";
  return bearing.rigidityNPerUm === null ? "bearingRigidity" : undefined;
}

/** Ours: the grease and seals of a support unit are not known to take more. */
export const WARMEST_UNIT_C = 80;

/** What a warm-up starts from where no temperature is given (ours). */
const ROOM_C = 20;

function highestC({ maxTemperatureC, minTemperatureC, temperatureRiseC }: Application): number {
  return (maxTemperatureC ?? minTemperatureC ?? ROOM_C) + temperatureRiseC;
}

export const ACCURACY_CHECKS = {
  positioningError: {
    unit: "µm",
    askedBy: ({ maxPositioningErrorUm }) => maxPositioningErrorUm !== undefined,
    demand: ({ accuracy }) => accuracy.positioningErrorUm,
    capacity: ({ application }) => application.maxPositioningErrorUm ?? null,
    isIncomplete: (trial) => lackingTerm(trial) !== undefined,
    asks: (trial) => lackingTerm(trial) ?? "manufacturer",
    isOutcome: true,
    remedies: ["length", "mounting", "grade", "supportUnit", "ramps", "speed", "force", "mass", "stroke"],
    "pt-BR": [
      "Erro de posição",
      "A soma está incompleta: falta a folga axial, o erro de passo ou a rigidez da castanha ou do mancal.",
    ],
    en: [
      "Positioning error",
      "The sum is incomplete: the backlash, the lead error, or the nut's or bearing's rigidity is not stated.",
    ],
  },
  backlash: {
    unit: "length",
    askedBy: ({ maxBacklashMm }) => maxBacklashMm !== undefined,
    demand: ({ accuracy }) => accuracy.backlashMm,
    capacity: ({ application }) => application.maxBacklashMm ?? null,
    isOutcome: true,
    remedies: ["ramps", "speed", "force", "mass"],
    "pt-BR": ["Folga axial", "A folga desta castanha sem pré-carga não é declarada."],
    en: ["Backlash", "This nut's backlash without preload is not stated."],
  },
  minTemperature: {
    unit: "°C",
    askedBy: givesTemperature,
    demand: ({ application }) => application.minTemperatureC ?? application.maxTemperatureC ?? null,
    capacity: ({ screw }) => screw.minTemperatureC,
    isFloor: true,
    remedies: [],
    "pt-BR": ["Temperatura mínima", "O fabricante não declara uma faixa de temperatura."],
    en: ["Lowest temperature", "The manufacturer states no temperature range."],
  },
  maxTemperature: {
    unit: "°C",
    askedBy: (application) => givesTemperature(application) || highestC(application) > WARMEST_UNIT_C,
    demand: ({ application }) => highestC(application),
    capacity: ({ screw }) => screw.maxTemperatureC,
    isIncomplete: ({ application }) => application.orderSupportUnits && highestC(application) > WARMEST_UNIT_C,
    remedies: [],
    "pt-BR": [
      "Temperatura máxima",
      "O fabricante não declara uma faixa de temperatura, ou os mancais do pedido passariam de 80 °C.",
    ],
    en: [
      "Highest temperature",
      "The manufacturer states no temperature range, or the ordered support units would run above 80 °C.",
    ],
  },
} satisfies Record<string, CheckEntry>;
