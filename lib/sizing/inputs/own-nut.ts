import type { Input } from "./entry";
import { DIAMETER, PRELOAD, RATING, RIGIDITY } from "./ranges";

/** A nut that is in no catalog of ours, in the form's order. */
export const OWN_NUT_INPUTS = {
  nominalDiameterMm: {
    kind: "number",
    range: DIAMETER,
    required: true,
    "pt-BR": ["Diâmetro do fuso (d)", "Nominal."],
    en: ["Screw diameter (d)", "Nominal."],
  },
  leadMm: {
    kind: "number",
    range: { min: 0.5, max: 200, unit: "mm" },
    required: true,
    "pt-BR": ["Passo", "Avanço por volta."],
    en: ["Lead", "Travel per turn."],
  },
  rootDiameterMm: {
    kind: "number",
    range: { min: 1, max: 250, unit: "mm" },
    "pt-BR": ["Diâmetro de raiz (dr)", "Vazio: estimado."],
    en: ["Root diameter (dr)", "Empty: estimated."],
  },
  lengthMm: {
    kind: "number",
    range: { min: 1, max: 2000, unit: "mm" },
    "pt-BR": ["Comprimento da castanha", "Do par, se for dupla."],
    en: ["Nut length", "Of the pair, if it is double."],
  },
  dynamicRatingN: {
    kind: "number",
    range: RATING,
    "pt-BR": ["Carga dinâmica (C)", "Para 10⁶ voltas."],
    en: ["Dynamic rating (C)", "For 10⁶ revolutions."],
  },
  staticRatingN: {
    kind: "number",
    range: RATING,
    "pt-BR": ["Carga estática (C0)", "Do catálogo do fabricante."],
    en: ["Static rating (C0)", "From the maker's catalog."],
  },
  pitchDiameterMm: {
    kind: "number",
    range: DIAMETER,
    "pt-BR": ["Diâmetro primitivo", "Vazio: o nominal."],
    en: ["Pitch diameter", "Empty: the nominal one."],
  },
  preloadPercent: {
    kind: "number",
    range: PRELOAD,
    "pt-BR": ["Pré-carga da castanha", "Em % de C. Vazio: nenhuma."],
    en: ["The nut's preload", "In % of C. Empty: none."],
  },
  rigidityNPerUm: {
    kind: "number",
    range: RIGIDITY,
    "pt-BR": ["Rigidez da castanha (K)", "Do catálogo, para o erro de posição."],
    en: ["Nut rigidity (K)", "From its catalog, for the positioning error."],
  },
} as const satisfies Record<string, Input>;
