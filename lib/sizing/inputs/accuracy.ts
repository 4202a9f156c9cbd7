import type { PlacedInput } from "./entry";
import { TEMPERATURE } from "./ranges";

export const ACCURACY_INPUTS = {
  maxPositioningErrorUm: {
    kind: "number",
    range: { min: 1, max: 100_000, unit: "µm" },
    form: ["accuracy", 10],
    "pt-BR": ["Erro de posição máximo", "Se informado, é verificado."],
    en: ["Largest positioning error", "Checked if given."],
  },
  maxBacklashMm: {
    kind: "number",
    range: { min: 0, max: 5, unit: "length" },
    form: ["accuracy", 20],
    "pt-BR": ["Folga axial máxima", "Se informada, é verificada."],
    en: ["Largest backlash", "Checked if given."],
  },
  temperatureRiseC: {
    kind: "number",
    range: { min: 0, max: 200, unit: "°C", difference: true },
    default: 0,
    form: ["accuracy", 50],
    "pt-BR": ["Aquecimento do fuso", "Para a dilatação térmica."],
    en: ["Shaft warm-up", "For thermal growth."],
  },
  minTemperatureC: {
    kind: "number",
    range: TEMPERATURE,
    form: ["accuracy", 30],
    "pt-BR": ["Temperatura mínima", "Verificada contra a faixa do fabricante."],
    en: ["Lowest temperature", "Checked against the maker's range."],
  },
  maxTemperatureC: {
    kind: "number",
    range: TEMPERATURE,
    form: ["accuracy", 40],
    "pt-BR": ["Temperatura máxima", "Verificada contra a faixa do fabricante."],
    en: ["Highest temperature", "Checked against the maker's range."],
  },
} as const satisfies Record<string, PlacedInput>;
