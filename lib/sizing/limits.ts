import type { Range } from "../input/range";

export const ORIENTATIONS = ["horizontal", "vertical", "inclined"] as const;
/** From the least to the most rigid. */
export const MOUNTINGS = ["fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"] as const;
/** From rolled to the finest ground. */
export const GRADES = ["C7", "C5", "C3"] as const;
export const CYCLE_KINDS = ["move", "machining", "duty", "steady"] as const;
export const CRITICAL_SPEED_RULES = ["catalog", "beam"] as const;
export const RELIABILITIES = [90, 95, 96, 97, 98, 99] as const;
export const END_FINISHES = ["machined", "plain"] as const;

export type Orientation = (typeof ORIENTATIONS)[number];
export type Mounting = (typeof MOUNTINGS)[number];
export type Grade = (typeof GRADES)[number];
export type CriticalSpeedRule = (typeof CRITICAL_SPEED_RULES)[number];
export type Reliability = (typeof RELIABILITIES)[number];
export type EndFinish = (typeof END_FINISHES)[number];

/** The ways to state one part of a cycle. A cycle gives one field of each list; without a rest it has none. */
export const CYCLE_ALTERNATIVES = {
  accel: ["accelTimeS", "accelMPerS2", "accelDistanceMm"],
  decel: ["decelTimeS", "decelMPerS2", "decelDistanceMm"],
  rest: ["dwellS", "cyclesPerMin"],
} as const;

export const MAX_DUTY_STEPS = 100;

/** OBR's reference lives, by kind of machine. */
export const LIFE_PRESETS_H = {
  machiningCentre: 20_000,
  automaticControl: 15_000,
  production: 10_000,
  otherEquipment: 5_000,
} as const;

const FORCE: Range = { min: 0, max: 2_000_000, unit: "force" };
const RATING: Range = { min: 10, max: 10_000_000, unit: "force" };
const SPEED: Range = { min: 0.1, max: 300_000, unit: "speed" };
const TRAVEL: Range = { min: 0.1, max: 20_000, unit: "mm" };
const SHAFT: Range = { min: 30, max: 25_000, unit: "mm" };
const DIAMETER: Range = { min: 2, max: 250, unit: "mm" };
const RAMP_TIME: Range = { min: 0.001, max: 600, unit: "s" };
const ACCELERATION: Range = { min: 0.001, max: 200, unit: "m/s²" };
const INERTIA: Range = { min: 0, max: 100_000_000, unit: "kg·mm²" };
const EFFICIENCY: Range = { min: 0.1, max: 1 };
const TORQUE: Range = { min: 0.001, max: 100_000, unit: "torque" };
const TEMPERATURE: Range = { min: -200, max: 500, unit: "°C" };

/** Every numeric input by its name: of the application, its cycle, a duty step, an own nut, a choice, a filter. */
export const LIMITS = {
  massKg: { min: 0.001, max: 200_000, unit: "kg" },
  strokeMm: TRAVEL,
  maxSpeedMmPerMin: SPEED,
  inclineDeg: { min: 0, max: 90, unit: "°", exclusive: true },
  frictionCoefficient: { min: 0, max: 1 },
  guideDragN: FORCE,
  processForceN: FORCE,
  counterweightKg: { min: 0, max: 200_000, unit: "kg" },

  accelTimeS: RAMP_TIME,
  accelMPerS2: ACCELERATION,
  accelDistanceMm: { ...TRAVEL, min: 0.01 },
  decelTimeS: RAMP_TIME,
  decelMPerS2: ACCELERATION,
  decelDistanceMm: { ...TRAVEL, min: 0.01 },
  dwellS: { min: 0, max: 86_400, unit: "s" },
  cyclesPerMin: { min: 0.001, max: 6000 },
  feedLengthMm: TRAVEL,
  feedSpeedMmPerMin: SPEED,
  cuttingForceN: FORCE,
  forceN: { ...FORCE, min: -FORCE.max },
  speedMmPerMin: { ...SPEED, min: 0 },
  timePercent: { min: 0.001, max: 100, unit: "%" },

  bearingSpanMm: SHAFT,
  shaftLengthMm: SHAFT,
  overrunMm: { min: 0, max: 1000, unit: "mm" },
  threadLengthMm: SHAFT,

  requiredLifeH: { min: 1, max: 1_000_000, unit: "h" },
  screwDutyPercent: { min: 0.1, max: 100, unit: "%" },
  operationFactor: { min: 1, max: 5 },
  staticFactor: { min: 1, max: 10 },
  preloadPercent: { min: 0, max: 30, unit: "%" },
  shiftsPerDay: { min: 1, max: 4, integer: true },
  hoursPerShift: { min: 0.5, max: 24, unit: "h" },
  daysPerYear: { min: 1, max: 366, integer: true },

  efficiency: EFFICIENCY,
  backEfficiency: EFFICIENCY,
  motorMaxRpm: { min: 1, max: 100_000, unit: "rpm" },
  motorInertiaKgMm2: INERTIA,
  couplingInertiaKgMm2: INERTIA,
  gearRatio: { min: 0.1, max: 500 },
  gearEfficiency: EFFICIENCY,
  motorRatedTorqueNm: TORQUE,
  motorPeakTorqueNm: TORQUE,
  maxInertiaRatio: { min: 0.1, max: 1000 },
  motorStepsPerRev: { min: 1, max: 100_000_000, integer: true },

  temperatureRiseC: { min: 0, max: 200, unit: "°C" },
  minTemperatureC: TEMPERATURE,
  maxTemperatureC: TEMPERATURE,
  maxPositioningErrorUm: { min: 1, max: 100_000, unit: "µm" },
  maxBacklashMm: { min: 0, max: 5, unit: "mm" },

  nominalDiameterMm: DIAMETER,
  leadMm: { min: 0.5, max: 200, unit: "mm" },
  rootDiameterMm: { ...DIAMETER, min: 1 },
  pitchDiameterMm: DIAMETER,
  dynamicRatingN: RATING,
  staticRatingN: RATING,
  lengthMm: { min: 1, max: 2000, unit: "mm" },

  filterSizeMm: { min: 0.1, max: 10_000, unit: "mm" },
} as const satisfies Record<string, Range>;

export type NumericField = keyof typeof LIMITS;

/** What an omitted field of the application stands for. Saved applications rely on these, so they never change. */
export const DEFAULTS = {
  orientation: "horizontal",
  frictionCoefficient: 0.1,
  guideDragN: 0,
  processForceN: 0,
  counterweightKg: 0,
  cycle: { kind: "steady" },
  mounting: "fixed-supported",
  alwaysInTension: false,
  grade: "C7",
  criticalSpeedRule: "catalog",
  ends: "machined",
  orderSupportUnits: false,
  requiredLifeH: 20_000,
  screwDutyPercent: 100,
  reliabilityPercent: 90,
  staticFactor: 2,
  shiftsPerDay: 1,
  hoursPerShift: 8,
  daysPerYear: 250,
  efficiency: 0.9,
  backEfficiency: 0.8,
  motorMaxRpm: 3000,
  motorInertiaKgMm2: 0,
  couplingInertiaKgMm2: 0,
  gearRatio: 1,
  gearEfficiency: 1,
  temperatureRiseC: 0,
} as const;
