import type { Application } from "../application";
import type { CheckEntry } from "./entry";

/** Either temperature alone is held against both ends of the manufacturer's range. */
function givesTemperature({ minTemperatureC, maxTemperatureC }: Application): boolean {
  return minTemperatureC !== undefined || maxTemperatureC !== undefined;
}

const NO_RANGE = {
  "pt-BR": "O fabricante não declara uma faixa de temperatura.",
  en: "The manufacturer states no temperature range.",
};

export const ACCURACY_CHECKS = {
  positioningError: {
    unit: "µm",
    askedBy: ({ maxPositioningErrorUm }) => maxPositioningErrorUm !== undefined,
    demand: ({ accuracy }) => accuracy.positioningErrorUm,
    capacity: ({ application }) => application.maxPositioningErrorUm ?? null,
    isIncomplete: ({ accuracy }) => accuracy.leadErrorUm === null || accuracy.backlashMm === null,
    isOutcome: true,
    remedies: ["length", "mounting", "grade", "speed", "mass", "stroke"],
    "pt-BR": ["Erro de posição", "A soma está incompleta: falta a folga axial ou o erro de passo desta castanha."],
    en: ["Positioning error", "The sum is incomplete: this nut's backlash or lead error is not stated."],
  },
  backlash: {
    unit: "mm",
    askedBy: ({ maxBacklashMm }) => maxBacklashMm !== undefined,
    demand: ({ accuracy }) => accuracy.backlashMm,
    capacity: ({ application }) => application.maxBacklashMm ?? null,
    isOutcome: true,
    remedies: ["speed", "mass"],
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
    "pt-BR": ["Temperatura mínima", NO_RANGE["pt-BR"]],
    en: ["Lowest temperature", NO_RANGE.en],
  },
  maxTemperature: {
    unit: "°C",
    askedBy: givesTemperature,
    demand: ({ application }) =>
      (application.maxTemperatureC ?? application.minTemperatureC ?? NaN) + application.temperatureRiseC,
    capacity: ({ screw }) => screw.maxTemperatureC,
    remedies: [],
    "pt-BR": ["Temperatura máxima", NO_RANGE["pt-BR"]],
    en: ["Highest temperature", NO_RANGE.en],
  },
} satisfies Record<string, CheckEntry>;
