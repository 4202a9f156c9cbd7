import { expect, test } from "vitest";
import { checkOf, expectFigures, HORIZONTAL, reportOf, ROUND_AXIS, ROUND_NUT, warningOf } from "./support";

/** 1,000 N on a rating of 10,000 N: 10⁹ turns, at 600 rpm. */
const LOADED = { ...ROUND_AXIS, guideDragN: 1000 };
const UNLOADED = { ...ROUND_AXIS, guideDragN: 0 };
const PRELOADED = { ...ROUND_NUT, preloadPercent: 10 };

test("life in turns, hours, kilometres and years", () => {
  const { figures } = reportOf({
    ...LOADED,
    screwDutyPercent: 50,
    shiftsPerDay: 2,
    hoursPerShift: 8,
    daysPerYear: 300,
  });
  expectFigures(figures, { lifeRev: 1e9, lifeH: 55_555.6, lifeKm: 10_000, lifeYears: 11.574 });
});

test.each([
  [95, 0.63],
  [96, 0.53],
  [97, 0.44],
  [98, 0.33],
  [99, 0.21],
])("%i %% of screws reach %f of the rated life", (reliabilityPercent, share) => {
  expectFigures(reportOf({ ...LOADED, reliabilityPercent }).figures, { lifeRev: share * 1e9 });
});

test("with no load at all, life is unlimited and passes", () => {
  const report = reportOf(UNLOADED);
  expect(report.figures).toMatchObject({ lifeRev: null, lifeH: null, lifeKm: null, requiredDynamicRatingN: 0 });
  expect(checkOf(report, "life")).toMatchObject({ status: "pass", capacity: null });
});

test("under Flim a preload loads both flanks", () => {
  const report = reportOf(LOADED, PRELOADED);
  // 1000 × (1 + 1000 / 2828.4)^1.5
  expectFigures(report.figures.flankMeanN, { 0: 1574.76, 1: 574.76 });
  expectFigures(report.figures, { meanForceN: 1000 });
  expect(warningOf(report, "preloadLost")).toBeUndefined();
});

test("from Flim on it is as without, and backlash returns", () => {
  const report = reportOf({ ...ROUND_AXIS, guideDragN: 3000, maxBacklashMm: 0 }, PRELOADED);
  expectFigures(report.figures, { lifeRev: 1e9 / 27 });
  expect(warningOf(report, "preloadLost").limitN).toBeCloseTo(2828.43, 1);
  expect(checkOf(report, "backlash").status).toBe("unchecked");
});

test("a 13 % preload alone limits life to about 1,700 h at 1,400 rpm, and the largest that passes is offered", () => {
  const idle = { ...UNLOADED, maxSpeedMmPerMin: 14_000, operationFactor: 1.2 };
  const report = reportOf(idle, "BFD.40.10");
  expectFigures(report.figures, { lifeH: 1700, preloadPercent: 13 }, 2);
  // 13 % × ∛(1680 / 20000) = 5.69 %
  expect(warningOf(report, "preloadLimitsLife").largestPassingPercent).toBe(5.6);
  expect(checkOf(reportOf({ ...idle, preloadPercent: 5.6 }, "BFD.40.10"), "life").status).toBe("pass");
  expect(checkOf(reportOf({ ...idle, preloadPercent: 5.7 }, "BFD.40.10"), "life").status).toBe("fail");
});

test("no preload under 2 % is offered, and none is blamed where the load alone is too much", () => {
  const endless = { ...UNLOADED, maxSpeedMmPerMin: 14_000, operationFactor: 1.2, requiredLifeH: 500_000 };
  expect(warningOf(reportOf(endless, "BFD.40.10"), "preloadLimitsLife").largestPassingPercent).toBeNull();
  const overloaded = { ...ROUND_AXIS, guideDragN: 2000 };
  expect(warningOf(reportOf({ ...overloaded, preloadPercent: 5 }, PRELOADED), "preloadLimitsLife")).toBeUndefined();
  // At 10 % the preload alone allows only 14,886 h.
  expect(warningOf(reportOf(overloaded, PRELOADED), "preloadLimitsLife").largestPassingPercent).toBeNull();
});

test("preload applies to preloaded nuts only", () => {
  expectFigures(reportOf({ ...HORIZONTAL, preloadPercent: 13 }, "RFSW2510-2.5P").figures, { lifeH: 68_470 });
});

test("a preload of 0 % does not buy both a long life and zero backlash", () => {
  const report = reportOf({ ...ROUND_AXIS, preloadPercent: 0, maxBacklashMm: 0.01 }, "BFD.40.10");
  expect(report.verdict).toBe("unverified");
  expect(warningOf(report, "preloadRemoved")).toBeDefined();
});

test("a token preload is warned of too", () => {
  const report = reportOf({ ...UNLOADED, preloadPercent: 0.5, maxBacklashMm: 0.01 }, "BFD.40.10");
  expect(report.verdict).toBe("unverified");
  expect(warningOf(report, "preloadRemoved")).toBeDefined();
});

test.each([
  [14_999, 1.2],
  [15_000, 1.5],
  [60_000, 1.5],
  [60_001, 3],
])("at %i mm/min fw is %f by default", (maxSpeedMmPerMin, fw) => {
  const report = reportOf({ ...ROUND_AXIS, operationFactor: undefined, maxSpeedMmPerMin });
  expect(report.figures.operationFactor).toBe(fw);
  expect(warningOf(report, "lowOperationFactor")).toBeUndefined();
});

test("safety factors under their bands are warned of", () => {
  const report = reportOf({ ...ROUND_AXIS, maxSpeedMmPerMin: 20_000, operationFactor: 1.1, staticFactor: 1.1 });
  expect(warningOf(report, "lowOperationFactor")).toMatchObject({ min: 1.2, max: 1.5 });
  expect(warningOf(report, "lowStaticFactor")).toBeDefined();
});
