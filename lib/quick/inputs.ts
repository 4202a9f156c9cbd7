import { label } from "../i18n";
import type { Range } from "../input/range";
import { INPUTS } from "../sizing/inputs";
import { OWN_NUT_INPUTS } from "../sizing/inputs/own-nut";
import { LIMITS } from "../sizing/limits";
import type { QuickInput } from "./entry";

export const { nominalDiameterMm, leadMm } = OWN_NUT_INPUTS;
export const { massKg, strokeMm, maxSpeedMmPerMin } = INPUTS;

export const gearRatio = {
  ...INPUTS.gearRatio,
  "pt-BR": ["Redução", "Voltas do motor por volta do fuso, como 2 ou 40:20."],
  en: ["Gear ratio", "Motor turns per turn of the screw, such as 2 or 40:20."],
} as const satisfies QuickInput;

export const efficiency = {
  ...INPUTS.efficiency,
  "pt-BR": ["Rendimento (η)", "Com a redução. De esferas: 90 %. Trapezoidal: cerca de 35 %."],
  en: ["Efficiency (η)", "With the reduction. Ball screw: 90 %. Trapezoidal: about 35 %."],
} as const satisfies QuickInput;

export const motorMaxRpm = {
  range: LIMITS.motorMaxRpm,
  "pt-BR": ["Rotação do motor", "A maior em que ele ainda tem torque."],
  en: ["Motor speed", "The highest at which it still has torque."],
} as const satisfies QuickInput;

export const screwType = {
  options: { ball: label("De esferas", "Ball screw"), sliding: label("Trapezoidal", "Trapezoidal") },
  "pt-BR": ["Tipo de fuso", ""],
  en: ["Type of screw", ""],
} as const satisfies QuickInput;

export function count(max: number): Range {
  return { min: 1, max, integer: true };
}
