import fc from "fast-check";
import { applicationSchema } from "@/lib/sizing/application";
import { CRITICAL_SPEED_RULES, END_FINISHES, GRADES, LIMITS, MOUNTINGS, RELIABILITIES } from "@/lib/sizing/limits";
import { ownNutSchema } from "@/lib/sizing/own-nut";
import { CATALOG } from "./support";

export const SEED = 20_261_221;

/** Even on a log scale, since `fc.double` would draw nearly all its values at the small end. */
function spread(min: number, max: number) {
  return fc.integer({ min: 0, max: 1000 }).map((step) => Math.min(max, min * (max / min) ** (step / 1000)));
}

/** What real machines have. */
const USUAL = {
  massKg: [5, 3000],
  strokeMm: [50, 3000],
  maxSpeedMmPerMin: [1000, 50_000],
  frictionCoefficient: [0.002, 0.2],
  guideDragN: [1, 200],
  processForceN: [1, 3000],
  counterweightKg: [1, 500],
  accelTimeS: [0.05, 1],
  accelMPerS2: [0.2, 10],
  decelTimeS: [0.05, 1],
  decelDistanceMm: [2, 100],
  dwellS: [0.1, 20],
  cyclesPerMin: [0.1, 5],
  feedLengthMm: [10, 300],
  feedSpeedMmPerMin: [50, 1000],
  cuttingForceN: [100, 5000],
  forceN: [-5000, 8000],
  speedMmPerMin: [10, 5000],
  bearingSpanMm: [300, 3500],
  shaftLengthMm: [400, 4000],
  overrunMm: [1, 50],
  requiredLifeH: [1000, 40_000],
  screwDutyPercent: [20, 100],
  operationFactor: [1, 2],
  staticFactor: [1.2, 3],
  preloadPercent: [2, 13],
  efficiency: [0.8, 0.96],
  backEfficiency: [0.7, 0.9],
  motorMaxRpm: [500, 6000],
  motorInertiaKgMm2: [30, 5000],
  couplingInertiaKgMm2: [5, 500],
  gearRatio: [1, 4],
  gearEfficiency: [0.9, 1],
  motorRatedTorqueNm: [0.5, 20],
  motorPeakTorqueNm: [3, 60],
  maxInertiaRatio: [5, 50],
  temperatureRiseC: [1, 10],
  maxTemperatureC: [20, 120],
  maxPositioningErrorUm: [100, 1000],
  maxBacklashMm: [0.05, 0.3],
};

function usual(field) {
  const [min, max] = USUAL[field];
  return min > 0 ? spread(min, max) : fc.integer({ min, max });
}

/** Anything that the schema lets through, its very ends included. */
function extreme(field) {
  const { min, max } = LIMITS[field];
  return fc.oneof(fc.constantFrom(min, max), fc.double({ min, max, noNaN: true }), spread(Math.max(min, 0.001), max));
}

const numbers = (number, fields) => Object.fromEntries(fields.split(" ").map((field) => [field, number(field)]));

function cycles(number) {
  const ramps = fc.oneof(
    fc.record(numbers(number, "accelTimeS decelTimeS dwellS")),
    fc.record(numbers(number, "accelMPerS2 decelDistanceMm cyclesPerMin")),
  );
  const feed = fc.record(numbers(number, "feedLengthMm feedSpeedMmPerMin cuttingForceN"));
  const steps = fc.array(fc.record(numbers(number, "forceN speedMmPerMin")), { minLength: 1, maxLength: 4 });
  return fc.oneof(
    fc.constant({ kind: "steady" }),
    ramps.map((fields) => ({ kind: "move", ...fields })),
    fc.tuple(ramps, feed).map(([fields, more]) => ({ kind: "machining", ...fields, ...more })),
    steps.map((rows) => ({ kind: "duty", steps: rows.map((row) => ({ ...row, timePercent: 100 / rows.length })) })),
  );
}

function applications(number) {
  const always = fc.record({
    ...numbers(number, "massKg strokeMm maxSpeedMmPerMin frictionCoefficient"),
    cycle: cycles(number),
    orientation: fc.constantFrom("horizontal", "vertical", "inclined"),
    inclineDeg: spread(1, 89),
    mounting: fc.constantFrom(...MOUNTINGS),
    grade: fc.constantFrom(...GRADES),
  });
  const inCycle = /^(accel|decel|dwell|cycles|feed|cutting|force|speed)/;
  const others = Object.keys(USUAL).filter((field) => !inCycle.test(field));
  const sometimes = fc.oneof(
    ...Object.entries({
      ...numbers(number, others.join(" ")),
      reliabilityPercent: fc.constantFrom(...RELIABILITIES),
      criticalSpeedRule: fc.constantFrom(...CRITICAL_SPEED_RULES),
      ends: fc.constantFrom(...END_FINISHES),
      motorStepsPerRev: fc.constantFrom(200, 131_072),
      alwaysInTension: fc.constant(true),
      orderSupportUnits: fc.constant(true),
    }).map(([field, values]) => fc.tuple(fc.constant(field), values)),
  );
  return fc
    .tuple(always, fc.array(sometimes, { maxLength: 8 }))
    .map(([fields, more]) => applicationSchema.safeParse({ ...fields, ...Object.fromEntries(more) }).data)
    .filter(Boolean);
}

export const usualApplications = applications(usual);
export const anyApplications = applications(extreme);
export const catalogNuts = fc.constantFrom(...CATALOG.nuts.map(({ code }) => code));
export const anyOwnNuts = fc
  .record(
    numbers(extreme, "nominalDiameterMm leadMm rootDiameterMm dynamicRatingN staticRatingN lengthMm preloadPercent"),
  )
  .filter((nut) => ownNutSchema.safeParse(nut).success);
