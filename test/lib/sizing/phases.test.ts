import { expect, test } from "vitest";
import { checkOf, expectFigures, MOVE, reportOf, ROUND_AXIS, warningOf } from "./support";

const column = (report, name) => report.phases.map((phase) => Number(phase[name].toFixed(3)));
const duty = (...steps) => ({
  kind: "duty",
  steps: steps.map(([forceN, speedMmPerMin, timePercent]) => ({ forceN, speedMmPerMin, timePercent })),
});

test("an incline splits the weight between the screw and the guides", () => {
  const { figures } = reportOf({ ...ROUND_AXIS, orientation: "inclined", inclineDeg: 30, frictionCoefficient: 0.1 });
  expectFigures(figures, { weightN: 490.3325, dragN: 84.928 + 100 });
});

test("a steady cycle adds the process force, and warns that it leaves acceleration out", () => {
  const report = reportOf({ ...ROUND_AXIS, processForceN: 250 });
  expect(column(report, "forceN")).toEqual([350]);
  expect(warningOf(report, "accelerationIgnored")).toBeDefined();
});

test("a move has the process force on the way out only, and rests under the weight", () => {
  const report = reportOf({
    ...ROUND_AXIS,
    orientation: "vertical",
    processForceN: 50,
    cycle: { ...MOVE, dwellS: 1.8 },
  });
  expect(column(report, "forceN")).toEqual([1230.665, 1130.665, 1030.665, 780.665, 880.665, 980.665, 980.665]);
  expect(column(report, "distanceMm")).toEqual([5, 490, 5, 5, 490, 5, 0]);
  // 100 turns in 12 s.
  expectFigures(report.figures, { meanRpm: 500 });
  expect(warningOf(report, "accelerationIgnored")).toBeUndefined();
});

test("ramps that do not fit keep their accelerations and peak lower", () => {
  const report = reportOf({ ...ROUND_AXIS, strokeMm: 2.5, cycle: MOVE });
  // v = √(1000 mm/s² × 2.5 mm) = 50 mm/s.
  expectFigures(report.figures, { maxRpm: 300, maxForceN: 200, minLeadMm: 1 });
  expect(warningOf(report, "triangularProfile").reachedMmPerMin).toBeCloseTo(3000);
});

test("ramps that just fill the stroke reach top speed", () => {
  const report = reportOf({ ...ROUND_AXIS, strokeMm: 10, cycle: MOVE });
  expect(report.figures.maxRpm).toBe(600);
  expect(warningOf(report, "triangularProfile")).toBeUndefined();
});

test("a ramp by time, acceleration or distance, and a rest by seconds or rate, are the same cycle", () => {
  const byTime = reportOf({ ...ROUND_AXIS, cycle: { ...MOVE, dwellS: 1.8 } });
  const otherwise = reportOf({
    ...ROUND_AXIS,
    cycle: { kind: "move", accelMPerS2: 1, decelDistanceMm: 5, cyclesPerMin: 5 },
  });
  for (const name of ["forceN", "timeS", "distanceMm"]) expect(column(otherwise, name)).toEqual(column(byTime, name));
});

test("a machining cycle approaches, feeds under the cutting force and returns", () => {
  const cycle = { ...MOVE, kind: "machining", feedLengthMm: 100, feedSpeedMmPerMin: 600, cuttingForceN: 900 };
  const report = reportOf({ ...ROUND_AXIS, cycle });
  expect(column(report, "forceN")).toEqual([200, 100, 0, 1100, 1000, 900, -200, -100, 0]);
  expect(column(report, "distanceMm")).toEqual([5, 390, 5, 0.05, 99.9, 0.05, 5, 490, 5]);
  expectFigures(report.figures, { cycleTimeS: 4.1 + 10.01 + 5.1, maxRpm: 600 });
  expect(reportOf({ ...ROUND_AXIS, cycle: { ...cycle, feedLengthMm: 500 } }).phases[0].leg).toBe("feed");
});

test("a counterweight takes weight off and adds inertia", () => {
  const { figures } = reportOf({ ...ROUND_AXIS, orientation: "vertical", counterweightKg: 80, cycle: MOVE });
  expectFigures(figures, { weightN: 196.133, maxForceN: 196.133 + 100 + 180 });
  expect(figures.loadInertiaKgMm2 - figures.shaftInertiaKgMm2).toBeCloseTo(455.945, 2);
});

test("too heavy a counterweight does not cancel the drag", () => {
  const { figures } = reportOf({ ...ROUND_AXIS, orientation: "vertical", counterweightKg: 110 });
  expectFigures(figures, { maxForceN: 98.0665 + 100 });
});

test("a duty step at rest counts for time and the largest force, not for wear", () => {
  const { figures } = reportOf({ ...ROUND_AXIS, cycle: duty([1000, 3000, 50], [9000, 0, 50]) });
  expectFigures(figures, { maxForceN: 9000, meanForceN: 1000, meanRpm: 150, maxRpm: 600 });
});

test("a duty table under the weight is warned of, and the weight is still the largest force", () => {
  const report = reportOf({ ...ROUND_AXIS, orientation: "vertical", cycle: duty([200, 3000, 100]) });
  expect(warningOf(report, "weightLeftOut").weightN).toBeCloseTo(980.665);
  expect(warningOf(report, "forcesOutsideTable")).toBeDefined();
  expectFigures(report.figures, { maxForceN: 980.665 });
});

test("a shaft always in tension has no buckling check, and a force that reverses is pointed out", () => {
  const slender = {
    ...ROUND_AXIS,
    orientation: "vertical",
    strokeMm: 5000,
    maxSpeedMmPerMin: 100,
    mounting: "fixed-free",
  };
  expect(checkOf(reportOf(slender), "buckling").status).toBe("fail");
  const hanging = reportOf({ ...slender, alwaysInTension: true });
  expect(hanging.verdict).toBe("pass");
  expect(checkOf(hanging, "buckling")).toBeUndefined();
  expect(warningOf(hanging, "tensionAssumed").forceReverses).toBe(false);
  expect(warningOf(reportOf({ ...ROUND_AXIS, alwaysInTension: true }), "tensionAssumed").forceReverses).toBe(true);
});
