import fc from "fast-check";

/** Even on a log scale. */
const between = (min, max) =>
  fc.integer({ min: 0, max: 9999 }).map((step) => Number((min * (max / min) ** (step / 9999)).toPrecision(4)));
const oneOf = fc.constantFrom;
const fields = (shape) => fc.record(shape, { noNullPrototype: true });
const merged = (...parts) => fc.tuple(...parts).map((values) => Object.assign({}, ...values));
const oneIn = (count, shape) =>
  fc.oneof({ arbitrary: fc.constant({}), weight: count - 1 }, { arbitrary: fields(shape), weight: 1 });

/** `reach` widens every range by that factor both ways. One of the `slants` is laid over each axis. */
function axesOf(reach, ...slants) {
  const some = (min, max) => between(min / reach, max * reach);
  const ramp = (name) =>
    fc.oneof(
      fields({ [`${name}TimeS`]: some(0.05, 1) }),
      fields({ [`${name}MPerS2`]: some(0.2, 10) }),
      fields({ [`${name}DistanceMm`]: some(1, 100) }),
    );
  const rest = fc.oneof(fc.constant({}), fields({ dwellS: some(0.2, 30) }), fields({ cyclesPerMin: between(0.05, 2) }));
  const ramped = (shape) => merged(fields(shape), ramp("accel"), ramp("decel"), rest);
  // Feeds and steps are drawn as shares of the axis's stroke and speed.
  const step = fields({
    forceN: fc.tuple(oneOf(1, 1, -1), some(50, 8000)).map(([sign, size]) => sign * size),
    speedMmPerMin: oneOf(1, 1, 0.5, 0.1, 0.01, 0),
    timePercent: between(1, 20),
  });
  const cycle = fc.oneof(
    fc.constant({ kind: "steady" }),
    ramped({ kind: oneOf("move") }),
    ramped({ kind: oneOf("move") }),
    ramped({
      kind: oneOf("machining"),
      feedLengthMm: fc.oneof(oneOf(1), between(0.005, 1), between(0.005, 0.1)),
      feedSpeedMmPerMin: between(0.01, 0.5),
      cuttingForceN: some(100, 30_000),
    }),
    fields({ kind: oneOf("duty"), steps: fc.array(step, { minLength: 1, maxLength: 5 }) }),
  );
  const curve = fc
    .tuple(between(100, 1500), some(1, 40), oneOf([1, 1, 0.8, 0.5], [1, 0.5, 0.25, 0.12], [1, 0.2, 0.9, 0.6]))
    .map(([rpm, torqueNm, shares]) => shares.map((share, at) => ({ rpm: rpm * 2 ** at, torqueNm: torqueNm * share })));
  return merged(
    fields({
      massKg: some(5, 2000),
      strokeMm: fc.oneof(some(100, 1500), some(100, 1500), between(20 / reach, 9000)),
      // Many lie just over a step of fw.
      maxSpeedMmPerMin: fc.oneof(
        some(500, 20_000),
        some(500, 20_000),
        between(15_000, 17_000),
        between(20_000, 66_000),
      ),
      frictionCoefficient: oneOf(0, 0.003, 0.01, 0.1, 0.2),
      requiredLifeH: some(500, 30_000),
      orientation: oneOf("horizontal", "horizontal", "vertical", "inclined"),
      inclineDeg: between(3, 88),
      mounting: oneOf(
        "fixed-free",
        "supported-supported",
        "fixed-supported",
        "fixed-supported",
        "fixed-fixed",
        "fixed-fixed",
      ),
      grade: oneOf("C7", "C7", "C5", "C3"),
      ends: oneOf("machined", "machined", "machined", "machined", "plain", "perDrawing"),
      driveSeat: oneOf("plain", "keyway", "flats"),
      orderSupportUnits: oneOf(false, false, true),
      motorMaxRpm: oneOf(1500, 3000, 6000, 20_000),
      cycle,
    }),
    oneIn(3, { processForceN: some(50, 10_000) }),
    oneIn(2, { processDirection: oneOf("out", "back") }),
    oneIn(4, { guideDragN: some(5, 300) }),
    oneIn(3, { counterweightKg: between(0.3, 2) }),
    oneIn(5, { screwCount: oneOf(2, 3, 4), motorPerScrew: fc.boolean() }),
    oneIn(3, { temperatureRiseC: some(0.5, 10) }),
    oneIn(5, { pretensionN: some(200, 8000) }),
    oneIn(6, { farEndSlides: oneOf(true) }),
    oneIn(4, { bearingSpanMm: fc.oneof(oneOf(0), between(60, 600)) }),
    oneIn(6, { shaftLengthMm: between(150, 1500) }),
    oneIn(8, { overrunMm: between(1, 80) }),
    oneIn(6, { steadyRests: oneOf(1, 2, 4) }),
    oneIn(6, { alwaysInTension: oneOf(true) }),
    oneIn(3, { preloadPercent: oneOf(0, 1, 2, 3, 5, 8) }),
    oneIn(8, { supportUnit: oneOf("BK12", "BK20", "BK30", "FK15", "FK20", "WBK25DF") }),
    oneIn(8, { bearingDynamicRatingN: some(3000, 80_000) }),
    oneIn(8, { bearingLoadLimitN: some(2000, 60_000) }),
    oneIn(8, { bearingRigidityNPerUm: between(50, 2000) }),
    oneIn(8, { operationFactor: between(1, 3) }),
    oneIn(4, { staticFactor: between(1, 8) }),
    oneIn(5, { reliabilityPercent: oneOf(95, 96, 97, 98, 99), screwDutyPercent: between(5, 100) }),
    oneIn(4, { criticalSpeedRule: oneOf("beam") }),
    oneIn(4, { gearRatio: between(0.5, 5), gearEfficiency: between(0.7, 1) }),
    oneIn(5, {
      efficiency: between(0.6, 0.96),
      backEfficiency: between(0.6, 0.9),
      couplingInertiaKgMm2: some(5, 2000),
    }),
    oneIn(2, { motorType: oneOf("stepper", "servo", "induction") }),
    fc.oneof(...[1, 1, 2].map((count) => oneIn(count, { motorInertiaKgMm2: some(20, 3000) }))),
    oneIn(6, { motorRatedTorqueNm: some(0.5, 15) }),
    oneIn(7, { motorPeakTorqueNm: some(2, 60) }),
    oneIn(7, { motorCurve: curve }),
    oneIn(5, { motorTorqueMargin: between(1, 3) }),
    oneIn(12, { maxInertiaRatio: between(3, 50) }),
    oneIn(6, { maxPositioningErrorUm: between(30, 800) }),
    oneIn(12, { maxBacklashMm: oneOf(0, 0.05, 0.12, 0.18) }),
    oneIn(14, { maxTemperatureC: between(50, 170) }),
    oneIn(20, { minTemperatureC: oneOf(-70, -20) }),
    ...(slants.length ? [fc.oneof(...slants.map(fields))] : []),
  ).map(toScale);
}

function scaledCycle({ cycle, strokeMm, maxSpeedMmPerMin }) {
  if (cycle.kind === "machining")
    return {
      ...cycle,
      feedLengthMm: cycle.feedLengthMm * strokeMm,
      feedSpeedMmPerMin: cycle.feedSpeedMmPerMin * maxSpeedMmPerMin,
    };
  if (cycle.kind !== "duty") return cycle;
  const total = cycle.steps.reduce((sum, { timePercent }) => sum + timePercent, 0);
  const steps = cycle.steps.map(({ forceN, speedMmPerMin, timePercent }) => ({
    forceN,
    speedMmPerMin: speedMmPerMin * maxSpeedMmPerMin,
    timePercent: 100 * (timePercent / total),
  }));
  return { ...cycle, steps };
}

/** The span and the shaft are drawn as what they add to the stroke, and the counterweight as a share of the mass. */
function toScale({ counterweightKg, bearingSpanMm, shaftLengthMm, ...axis }) {
  return {
    ...axis,
    cycle: scaledCycle(axis),
    ...(counterweightKg && axis.orientation !== "horizontal" && { counterweightKg: counterweightKg * axis.massKg }),
    ...(bearingSpanMm !== undefined && { bearingSpanMm: axis.strokeMm + bearingSpanMm }),
    ...(shaftLengthMm && { shaftLengthMm: axis.strokeMm + (bearingSpanMm ?? 0) + shaftLengthMm }),
  };
}

const SHORT_LIVED = { requiredLifeH: between(1, 100), maxSpeedMmPerMin: between(300, 3000) };

/** Axes on which one check decides that others would mostly hide. */
const SLANTS = [
  // The drive seat.
  {
    ...SHORT_LIVED,
    processForceN: between(5000, 50_000),
    driveSeat: oneOf("keyway"),
    bearingLoadLimitN: oneOf(1e6),
    bearingDynamicRatingN: oneOf(1e6),
    orderSupportUnits: oneOf(false),
    staticFactor: oneOf(1),
  },
  // The shaft's stress.
  {
    mounting: oneOf("fixed-fixed"),
    ends: oneOf("plain"),
    orderSupportUnits: oneOf(false),
    pretensionN: between(20_000, 200_000),
  },
  // Buckling, with and without a span.
  {
    ...SHORT_LIVED,
    mounting: oneOf("fixed-free"),
    orientation: oneOf("vertical"),
    strokeMm: between(600, 2500),
    alwaysInTension: fc.boolean(),
  },
  {
    mounting: oneOf("fixed-free"),
    orientation: oneOf("vertical"),
    strokeMm: between(200, 900),
    bearingSpanMm: oneOf(undefined),
    shaftLengthMm: between(250, 500),
    requiredLifeH: oneOf(10),
    alwaysInTension: fc.boolean(),
  },
  // Warm bearings.
  { mounting: oneOf("fixed-fixed"), temperatureRiseC: between(1, 15) },
  { temperatureRiseC: between(50, 180), mounting: oneOf("fixed-supported") },
  { minTemperatureC: oneOf(-70, -20) },
  // What was not said.
  {
    orientation: oneOf("vertical"),
    massKg: between(200, 2000),
    processForceN: oneOf(0, 3000),
    cycle: oneOf({ kind: "duty", steps: [{ forceN: 200, speedMmPerMin: 1, timePercent: 100 }] }),
  },
  {
    cycle: oneOf({ kind: "steady" }),
    frictionCoefficient: oneOf(0.003),
    massKg: between(300, 3000),
    maxSpeedMmPerMin: between(10_000, 30_000),
  },
  {
    orientation: oneOf("vertical"),
    counterweightKg: between(1.2, 3),
    processForceN: between(500, 5000),
    processDirection: oneOf(undefined),
  },
];

/** Ordinary, extreme and slanted axes. A few are not valid input. */
export const axes = fc.oneof(axesOf(1), axesOf(1), axesOf(15), axesOf(1, ...SLANTS), axesOf(1, ...SLANTS));
