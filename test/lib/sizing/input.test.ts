import { expect, test } from "vitest";
import { fieldErrors } from "@/lib/input";
import { choiceSchema } from "@/lib/sheet/choice";
import { applicationSchema } from "@/lib/sizing/application";
import { ownNutSchema } from "@/lib/sizing/own-nut";
import { MOVE, ROUND_AXIS, ROUND_NUT } from "./support";

function faults(schema, input, locale = "en") {
  const { error } = schema.safeParse(input);
  return error ? fieldErrors(error.issues, locale) : {};
}

const duty = (...steps) => ({
  cycle: {
    kind: "duty",
    steps: steps.map(([forceN, speedMmPerMin, timePercent]) => ({ forceN, speedMmPerMin, timePercent })),
  },
});
const machining = { ...MOVE, kind: "machining", feedLengthMm: 100, feedSpeedMmPerMin: 600, cuttingForceN: 900 };

test.each([
  [{ massKg: undefined }, "massKg", "from 0.001 to 200,000 kg"],
  [{ massKg: -1 }, "massKg", "from 0.001"],
  [{ massKg: "800" }, "massKg", "from 0.001"],
  [{ strokeMm: 1e300 }, "strokeMm", "to 20,000 mm"],
  [{ maxSpeedMmPerMin: NaN }, "maxSpeedMmPerMin", "from 0.1"],
  [{ mass: 3 }, "mass", "Unknown field: mass"],
  [{ reliabilityPercent: 92 }, "reliabilityPercent", "90, 95, 96"],
  [{ operationFactor: 0.9 }, "operationFactor", "from 1 to 5"],
  [{ orientation: "inclined" }, "inclineDeg", "over 0 and under 90"],
  [{ orientation: "inclined", inclineDeg: 90 }, "inclineDeg", "over 0 and under 90"],
  [{ inclineDeg: 30 }, "orientation", "no orientation"],
  [{ counterweightKg: 50 }, "counterweightKg", "horizontal"],
  [{ bearingSpanMm: 499 }, "bearingSpanMm", "from 500 to 25,000 mm"],
  [{ bearingSpanMm: 700, shaftLengthMm: 650 }, "shaftLengthMm", "from 700"],
  [{ shiftsPerDay: 3, hoursPerShift: 9 }, "hoursPerShift", "to 8 h"],
  [{ motorRatedTorqueNm: 3, motorPeakTorqueNm: 2 }, "motorPeakTorqueNm", "from 3"],
  [{ minTemperatureC: 20, maxTemperatureC: 10 }, "maxTemperatureC", "from 20"],
  [{ cycle: { kind: "spin" } }, "cycle.kind", "steady, move, machining, duty"],
  [
    { cycle: { kind: "move", accelTimeS: 1, cyclesPerMin: 2 } },
    "cycle.decelTimeS",
    "by time, acceleration or distance",
  ],
  [{ cycle: { ...MOVE, accelTimeS: 0 } }, "cycle.accelTimeS", "from 0.001"],
  [{ cycle: { ...MOVE, accelMPerS2: 2 } }, "cycle.accelMPerS2", "only one"],
  // Out and back take 2 × 5.1 s.
  [{ cycle: { ...MOVE, dwellS: undefined, cyclesPerMin: 6 } }, "cycle.cyclesPerMin", "to 5.882"],
  [{ cycle: { ...machining, feedLengthMm: 501 } }, "cycle.feedLengthMm", "to 500 mm"],
  [{ cycle: { ...machining, feedSpeedMmPerMin: 6001 } }, "cycle.feedSpeedMmPerMin", "to 6,000 mm/min"],
  [duty([1, 100, 60], [1, 100, 30]), "cycle.steps", "sum to 100"],
  [duty([1, 100, 50], [1, 6001, 50]), "cycle.steps.1.speedMmPerMin", "to 6,000 mm/min"],
  [duty([1, 0, 100]), "cycle.steps", "must move"],
  [duty(), "cycle.steps", "at least 1"],
  [duty(...Array(200).fill([1, 1, 0.5])), "cycle.steps", "at most 100"],
])("%j is refused at %s", (change, field, message) => {
  expect(faults(applicationSchema, { ...ROUND_AXIS, ...change })).toEqual({
    [field]: expect.stringContaining(message),
  });
});

test("faults are told in Portuguese too", () => {
  expect(faults(applicationSchema, { ...ROUND_AXIS, bearingSpanMm: 499 }, "pt-BR").bearingSpanMm).toBe(
    "A distância entre mancais não pode ser menor que o curso. Informe um número de 500 a 25.000 mm.",
  );
});

test("three shares of 33.33 % make a whole", () => {
  expect(faults(applicationSchema, { ...ROUND_AXIS, ...duty(...Array(3).fill([1, 100, 33.33])) })).toEqual({});
});

test("an own nut's diameters must be in order", () => {
  expect(faults(ownNutSchema, { ...ROUND_NUT, rootDiameterMm: 25 }).rootDiameterMm).toContain("under 25 mm");
  expect(faults(ownNutSchema, { ...ROUND_NUT, pitchDiameterMm: 19 }).pitchDiameterMm).toContain("over 20");
});

test("a choice has an application, or a length and a grade", () => {
  const faultyFields = (fields) => Object.keys(faults(choiceSchema, { nutCode: "BF.25.05", ...fields }));
  expect(faultyFields({ application: ROUND_AXIS })).toEqual([]);
  expect(faultyFields({ threadLengthMm: 500, grade: "C7" })).toEqual([]);
  expect(faultyFields({})).toEqual(["threadLengthMm"]);
  expect(faultyFields({ threadLengthMm: 500 })).toEqual(["grade"]);
  expect(faultyFields({ application: ROUND_AXIS, threadLengthMm: 500 })).toEqual(["threadLengthMm"]);
});
