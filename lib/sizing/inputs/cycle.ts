import { label } from "../../i18n";
import type { Range } from "../../input/range";
import type { Input, Words } from "./entry";
import { FORCE, SPEED, TRAVEL } from "./ranges";

/** What a machining cycle has beyond a move. */
export const FEED_INPUTS = {
  feedLengthMm: {
    kind: "number",
    range: TRAVEL,
    required: true,
    "pt-BR": ["Trecho de corte", "Parte do curso em avanço de trabalho."],
    en: ["Cutting length", "The part of the stroke under feed."],
  },
  feedSpeedMmPerMin: {
    kind: "number",
    range: SPEED,
    required: true,
    "pt-BR": ["Avanço de corte", "Velocidade durante o corte."],
    en: ["Cutting feed", "The speed while cutting."],
  },
  cuttingForceN: {
    kind: "number",
    range: FORCE,
    required: true,
    "pt-BR": ["Força de corte", "Componente ao longo do eixo."],
    en: ["Cutting force", "Its part along the axis."],
  },
} as const satisfies Record<string, Input>;

/** The ways to state one part of a cycle. A cycle gives one field of each list; without a rest it has none. */
export const CYCLE_ALTERNATIVES = {
  accel: ["accelTimeS", "accelMPerS2", "accelDistanceMm"],
  decel: ["decelTimeS", "decelMPerS2", "decelDistanceMm"],
  rest: ["dwellS", "cyclesPerMin"],
} as const;
export type CyclePart = keyof typeof CYCLE_ALTERNATIVES;

export const CYCLE_PARTS: Record<CyclePart, Words> = {
  accel: {
    "pt-BR": ["Aceleração", "Por tempo, taxa ou distância."],
    en: ["Acceleration", "By time, rate or distance."],
  },
  decel: {
    "pt-BR": ["Frenagem", "Por tempo, taxa ou distância."],
    en: ["Braking", "By time, rate or distance."],
  },
  rest: {
    "pt-BR": ["Pausa", "A cada ida e volta."],
    en: ["Rest", "After each out and back."],
  },
};

const RAMP_TIME: Range = { min: 0.001, max: 600, unit: "s" };
const ACCELERATION: Range = { min: 0.001, max: 200, unit: "m/s²" };
const RAMP_DISTANCE: Range = { ...TRAVEL, min: 0.01 };

/** Of the ramps, the rest and a duty table's columns. */
export const CYCLE_RANGES = {
  accelTimeS: RAMP_TIME,
  accelMPerS2: ACCELERATION,
  accelDistanceMm: RAMP_DISTANCE,
  decelTimeS: RAMP_TIME,
  decelMPerS2: ACCELERATION,
  decelDistanceMm: RAMP_DISTANCE,
  dwellS: { min: 0, max: 86_400, unit: "s" },
  cyclesPerMin: { min: 0.001, max: 6000 },
  forceN: { ...FORCE, min: -FORCE.max },
  speedMmPerMin: { ...SPEED, min: 0 },
  timePercent: { min: 0.001, max: 100, unit: "%" },
} satisfies Record<string, Range>;

export const MAX_DUTY_STEPS = 100;
export const PER_MINUTE = label("ciclos/min", "cycles/min");
