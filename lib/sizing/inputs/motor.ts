import { label } from "../../i18n";
import type { Range } from "../../input/range";
import type { PlacedInput } from "./entry";
import { EFFICIENCY, INERTIA, TORQUE } from "./ranges";

export const MAX_CURVE_POINTS = 30;

/** The columns of a motor's curve. */
export const CURVE_RANGES = {
  rpm: { min: 0, max: 100_000, unit: "rpm" },
  torqueNm: { ...TORQUE, min: 0 },
} satisfies Record<string, Range>;

/** A torque means one thing on a stepper and another on a servo, so the form asks for the type first. */
function onceTypeIsKnown(name: string): NonNullable<PlacedInput["appliesIf"]> {
  return (fields) => Boolean(fields.motorType) || name in fields || "motorRatedTorqueNm" in fields;
}

export const MOTOR_INPUTS = {
  motorType: {
    kind: "choice",
    options: {
      stepper: label("De passo", "Stepper"),
      servo: label("Servo", "Servo"),
      induction: label("De indução", "Induction"),
    },
    form: ["motor", 25],
    wide: true,
    "pt-BR": ["Tipo de motor", "Escolha para verificar o torque do seu motor."],
    en: ["Motor type", "Choose one to check your motor's torque."],
  },
  motorPerScrew: {
    kind: "flag",
    default: true,
    appliesIf: ({ screwCount }) => Number(screwCount) > 1,
    form: ["motor", 5],
    wide: true,
    "pt-BR": ["Um motor por fuso", "Se não, um só motor gira todos."],
    en: ["A motor for each screw", "If not, one motor turns them all."],
  },
  motorMaxRpm: {
    kind: "number",
    range: { min: 1, max: 100_000, unit: "rpm" },
    default: 3000,
    form: ["motor", 10],
    alwaysPrinted: true,
    "pt-BR": ["Rotação máxima do motor", "Define o passo mínimo."],
    en: ["Motor's top speed", "Sets the smallest lead."],
  },
  gearRatio: {
    kind: "number",
    range: { min: 0.1, max: 500 },
    default: 1,
    form: ["motor", 20],
    "pt-BR": ["Redução", "Voltas do motor por volta do fuso."],
    en: ["Gear ratio", "Motor turns per turn of the screw."],
  },
  gearEfficiency: {
    kind: "number",
    range: EFFICIENCY,
    default: 1,
    form: ["motor", 90],
    "pt-BR": ["Rendimento da redução", "1 no acoplamento direto."],
    en: ["Gear efficiency", "1 for a direct coupling."],
  },
  motorRatedTorqueNm: {
    kind: "number",
    range: TORQUE,
    appliesIf: onceTypeIsKnown("motorRatedTorqueNm"),
    form: ["motor", 30],
    "pt-BR": ["Torque nominal", "Em um motor de passo, o de retenção."],
    en: ["Rated torque", "Of a stepper, its holding torque."],
  },
  motorPeakTorqueNm: {
    kind: "number",
    range: TORQUE,
    appliesIf: onceTypeIsKnown("motorPeakTorqueNm"),
    form: ["motor", 40],
    "pt-BR": ["Torque de pico", "Verificado contra o pico do ciclo."],
    en: ["Peak torque", "Checked against the cycle's peak."],
  },
  motorCurve: {
    kind: "curve",
    appliesIf: onceTypeIsKnown("motorCurve.0.rpm"),
    form: ["motor", 44],
    "pt-BR": ["Curva de torque", "Da folha de dados, na tensão do seu driver. Além do último ponto vale zero."],
    en: ["Torque curve", "From the datasheet, at your driver's voltage. Past the last point it is zero."],
  },
  motorTorqueMargin: {
    kind: "number",
    range: { min: 1, max: 10 },
    appliesIf: (fields) => "motorCurve.0.rpm" in fields,
    form: ["motor", 46],
    wide: true,
    "pt-BR": ["Fator de segurança da curva", "Vazio: 1,5 no motor de passo, 1 nos outros."],
    en: ["Safety factor on the curve", "Empty: 1.5 for a stepper, else 1."],
  },
  motorInertiaKgMm2: {
    kind: "number",
    range: INERTIA,
    default: 0,
    form: ["motor", 50],
    "pt-BR": ["Inércia do rotor", "1 kg·cm² = 100 kg·mm²."],
    en: ["Rotor inertia", "1 kg·cm² = 100 kg·mm²."],
  },
  couplingInertiaKgMm2: {
    kind: "number",
    range: INERTIA,
    default: 0,
    form: ["motor", 70],
    "pt-BR": ["Inércia do acoplamento", "Ou da polia no fuso."],
    en: ["Coupling inertia", "Or that of the screw's pulley."],
  },
  maxInertiaRatio: {
    kind: "number",
    range: { min: 0.1, max: 1000 },
    form: ["motor", 60],
    "pt-BR": ["Relação de inércia máxima", "Carga ÷ rotor; veja o manual do motor."],
    en: ["Largest inertia ratio", "Load ÷ rotor; see the motor's manual."],
  },
  motorStepsPerRev: {
    kind: "number",
    range: { min: 1, max: 100_000_000, integer: true },
    form: ["motor", 80],
    "pt-BR": ["Pulsos por volta", "Micropassos ou contagens do encoder."],
    en: ["Pulses per turn", "Microsteps or encoder counts."],
  },
  efficiency: {
    kind: "number",
    range: EFFICIENCY,
    default: 0.9,
    form: ["motor", 100],
    "pt-BR": ["Rendimento do fuso (η)", "De rotação para translação."],
    en: ["Screw efficiency (η)", "From turning to travel."],
  },
  backEfficiency: {
    kind: "number",
    range: EFFICIENCY,
    default: 0.8,
    form: ["motor", 110],
    "pt-BR": ["Rendimento inverso (η′)", "De translação para rotação."],
    en: ["Back efficiency (η′)", "From travel to turning."],
  },
} as const satisfies Record<string, PlacedInput>;
