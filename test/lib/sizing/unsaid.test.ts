import { expect, test } from "vitest";
import { remediesFor } from "@/lib/sizing/remedies";
import { axisOf, checkOf, expectFigures, MOVE, reportOf, ROUND_AXIS, ROUND_NUT, screwOf, warningOf } from "./support";

const UPRIGHT = { ...ROUND_AXIS, orientation: "vertical", guideDragN: 0, requiredLifeH: 1 };

test("a steady cycle is unverified only if usual ramps would turn a check", () => {
  // 100 kg at 0.5 m/s² add 50 N to the 100 N of drag.
  const limited = (bearingLoadLimitN) => reportOf({ ...ROUND_AXIS, bearingLoadLimitN });
  expect(limited(150).verdict).toBe("pass");
  expect(limited(149).question).toMatchObject({
    id: "ramps",
    check: { id: "acceleration", status: "unchecked" },
    wouldLose: { id: "supportLoad", demand: 150, capacity: 149 },
  });
});

test("the ramps are tried on the same support unit", () => {
  // BK17 takes 5,850 N, and a WBK would take the ramps too.
  const report = reportOf({ ...ROUND_AXIS, guideDragN: 5830, requiredLifeH: 1 });
  expect([report.assembly.supportUnit.fixedUnit, report.question.wouldLose.id]).toEqual(["BK17", "supportLoad"]);
});

test("two checks that usual ramps would turn are mended together", () => {
  // The stroke leaves no room for ramps gentle enough. The 150 N of a ramp exceed the bearing, and its torque the motor.
  const application = { ...ROUND_AXIS, strokeMm: 29.9, bearingLoadLimitN: 120, motorRatedTorqueNm: 0.18 };
  const nut = { ...ROUND_NUT, leadMm: 9.9 };
  const { change } = remediesFor(axisOf(application), screwOf(nut)).find(({ kinds }) => kinds.includes("bearing"));
  expect(change.bearingLoadLimitN).toBe(150);
  expect(reportOf({ ...application, ...change }, nut).verdict).toBe("pass");
});

test("a duty table under the weight is tried with the weight added", () => {
  const table = (forceN) => ({
    ...UPRIGHT,
    bearingLoadLimitN: 1200,
    cycle: { kind: "duty", steps: [{ forceN, speedMmPerMin: 6000, timePercent: 100 }] },
  });
  expect([200, 300, 1000].map((forceN) => checkOf(reportOf(table(forceN)), "weight")?.status)).toEqual([
    undefined,
    "unchecked",
    undefined,
  ]);
});

test("a duty table under the process force is tried with that force added", () => {
  const table = (forceN, processForceN) => ({
    ...ROUND_AXIS,
    requiredLifeH: 1,
    bearingLoadLimitN: 1200,
    processForceN,
    cycle: { kind: "duty", steps: [{ forceN, speedMmPerMin: 6000, timePercent: 100 }] },
  });
  // With 100 N of drag. A table that reaches those forces is taken to hold them.
  expect([table(-300, 800), table(-300, 801), table(1000, 900)].map((axis) => reportOf(axis).verdict)).toEqual([
    "pass",
    "unverified",
    "pass",
  ]);
  const { answers } = reportOf(table(-300, 801)).question;
  expect(answers.map((answer) => reportOf({ ...table(-300, 801), ...answer }).verdict)).toEqual(["fail", "pass"]);
});

test("a process force is tried the other way, until its direction is given", () => {
  // A counterweight of 150 kg leaves W = −490 N: 1,000 N give 610 going up, and 1,590 going down, with the ramps' 250.
  const press = { ...UPRIGHT, cycle: MOVE, counterweightKg: 150, processForceN: 1000, bearingLoadLimitN: 1500 };
  const verdicts = [undefined, "out", "back"].map(
    (processDirection) => reportOf({ ...press, processDirection }).verdict,
  );
  expect(verdicts).toEqual(["unverified", "pass", "fail"]);
  expect(reportOf(press).question.answers).toEqual([{ processDirection: "out" }, { processDirection: "back" }]);
});

test("ramps and direction are also tried together", () => {
  // Going down, 1,490 N at steady speed and 1,615 N in a ramp. Going up, 635 N in a ramp.
  const report = reportOf({ ...UPRIGHT, counterweightKg: 150, processForceN: 1000, bearingLoadLimitN: 1550 });
  expect(report.verdict).toBe("unverified");
});

test("a cut met going down is fed on the way back", () => {
  const cycle = { ...MOVE, kind: "machining", feedLengthMm: 50, feedSpeedMmPerMin: 600, cuttingForceN: 3000 };
  const { phases } = reportOf({ ...UPRIGHT, guideDragN: 20, cycle, processDirection: "back" });
  const runs = phases.filter(({ stage }) => stage === "run");
  expect(runs.map(({ leg, endSpeedMmPerMin, forceN }) => [leg, endSpeedMmPerMin, Math.round(forceN)])).toEqual([
    ["out", 6000, 1001],
    ["approach", -6000, 961],
    ["feed", -600, -2039],
  ]);
});

test("under three leads of stroke, life can fail but not pass", () => {
  const status = (change) => checkOf(reportOf({ ...ROUND_AXIS, ...change }), "life").status;
  expect([status({ strokeMm: 30 }), status({ strokeMm: 29 }), status({ strokeMm: 29, guideDragN: 2000 })]).toEqual([
    "pass",
    "unchecked",
    "fail",
  ]);
});

test("under three nut lengths, a warning gives the life at fw 3", () => {
  expect(warningOf(reportOf({ ...ROUND_AXIS, strokeMm: 210 }), "shortStroke")).toBeUndefined();
  // (10,000 / 300)³ × 10⁶ / 36,000
  expectFigures(warningOf(reportOf({ ...ROUND_AXIS, strokeMm: 209 }), "shortStroke"), { lifeH: 1_028_807 });
});

test("a lower speed is no remedy just because it drops fw by a step", () => {
  // At 15 m/min and fw 1.5, (10,000 / 750)³ × 10⁶ / 90,000 = 26,337 h. Just under it, fw 1.2 would give 51,440 h.
  const steps = [{ forceN: 500, speedMmPerMin: 15_000, timePercent: 100 }];
  const application = {
    ...ROUND_AXIS,
    operationFactor: undefined,
    maxSpeedMmPerMin: 15_000,
    requiredLifeH: 40_000,
    cycle: { kind: "duty", steps },
  };
  const { change } = remediesFor(axisOf(application), screwOf(ROUND_NUT)).find(({ kinds }) => kinds[0] === "speed");
  expect(change.maxSpeedMmPerMin).toBe(9876);
  expect(change).not.toHaveProperty("operationFactor");
});

test("a nut known by diameter and lead alone gets an estimated root, and no verdict on what needs its ratings", () => {
  const report = reportOf(ROUND_AXIS, { nominalDiameterMm: 16, leadMm: 4 });
  expect(warningOf(report, "rootEstimated").rootDiameterMm).toBeCloseTo(13.4);
  expect(["life", "static", "criticalSpeed"].map((id) => checkOf(report, id).status)).toEqual([
    "unchecked",
    "unchecked",
    "pass",
  ]);
  expect(report.question.id).toBe("nutRatings");
  // 100 N × ∛(20,000 h × 60 × 1,500 rpm / 10⁶)
  expectFigures(report.figures, { requiredDynamicRatingN: 1216.4 });
});

test("an estimated root does not pass a check that a deeper track would fail", () => {
  // 600 rpm over 1,900 mm need a root of 17.9 mm. The estimate is 20, and could be 16.5.
  const { rootDiameterMm, ...nut } = ROUND_NUT;
  const application = { ...ROUND_AXIS, orientation: "vertical", massKg: 1, bearingSpanMm: 1900 };
  expect([reportOf(application, nut).question.id, reportOf(application).verdict]).toEqual(["rootDiameter", "pass"]);
});

test("a duty table that holds the weight may still leave the process force out", () => {
  const cycle = { kind: "duty", steps: [{ forceN: 1000, speedMmPerMin: 3000, timePercent: 100 }] };
  const lift = {
    orientation: "vertical",
    massKg: 100,
    strokeMm: 500,
    maxSpeedMmPerMin: 3000,
    orderSupportUnits: true,
    cycle,
  };
  expect(reportOf(lift, "RFSW2010-2.5P").verdict).toBe("pass");
  // 1,900 N leave (1000 / 1900)³ of the life, a seventh.
  expect(reportOf({ ...lift, processForceN: 900 }, "RFSW2010-2.5P").question).toMatchObject({ id: "tableForces" });
});
