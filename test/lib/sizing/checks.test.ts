import { expect, test } from "vitest";
import { evaluate } from "@/lib/sizing/evaluate";
import {
  axisOf,
  checkOf,
  expectFigures,
  failedIn,
  HORIZONTAL,
  reportOf,
  ROUND_AXIS,
  ROUND_NUT,
  screwOf,
  warningOf,
} from "./support";

const SLOW = { maxSpeedMmPerMin: 10, requiredLifeH: 1 };

test("a plain application gets the catalogs' seven checks, and those of its shaft and bearing", () => {
  const ids = reportOf(ROUND_AXIS).checks.map(({ id }) => id);
  expect(ids).toEqual([
    "motorSpeed",
    "life",
    "static",
    "criticalSpeed",
    "dn",
    "buckling",
    "stress",
    "sag",
    "endTorque",
    "supportLife",
    "supportLoad",
  ]);
});

test.each([
  ["motorSpeed", { motorMaxRpm: 599 }, {}],
  ["life", { guideDragN: 1200 }, {}],
  ["static", { ...SLOW, guideDragN: 15_001 }, {}],
  ["criticalSpeed", { bearingSpanMm: 2010 }, {}],
  ["dn", { maxSpeedMmPerMin: 25_010 }, {}],
  ["buckling", { ...SLOW, guideDragN: 4000, bearingSpanMm: 2000 }, {}],
  [
    "stress",
    { ...SLOW, guideDragN: 46_200, strokeMm: 100, ends: "plain" },
    { dynamicRatingN: 1e5, staticRatingN: 1e6 },
  ],
])("%s fails on its own", (id, change, nut) => {
  const report = reportOf({ ...ROUND_AXIS, ...change }, { ...ROUND_NUT, ...nut });
  expect(failedIn(report)).toEqual([id]);
  expect(report.verdict).toBe("fail");
});

test("a demand equal to its capacity passes, also where binary fractions differ", () => {
  expect(reportOf({ ...ROUND_AXIS, motorMaxRpm: 660, gearRatio: 1.1 }).verdict).toBe("pass");
});

test.each([
  ["fixed-free", 544, 688.3, 1996.05],
  ["supported-supported", 1552, 1933, 7984.2],
  ["fixed-supported", 2416, 3019.5, 15_968.4],
  ["fixed-fixed", 3504, 4380.6, 31_936.8],
])("%s at 1,000 mm", (mounting, allowedRpmCatalog, allowedRpmBeam, allowedBucklingN) => {
  const { figures } = reportOf({ ...ROUND_AXIS, mounting, bearingSpanMm: 1000 });
  expectFigures(figures, { allowedRpmCatalog, allowedRpmBeam, allowedBucklingN }, 0.02);
});

test("OBR's example needs a root of 13.5 mm by the catalog rule", () => {
  expectFigures(reportOf(HORIZONTAL, "RFSW2510-2.5P").figures, { minRootDiameterMm: 13.5 }, 0.1);
});

test("a ground screw has the higher DN limit, subject to confirmation", () => {
  const [rolled, ground] = [reportOf(ROUND_AXIS), reportOf({ ...ROUND_AXIS, grade: "C3" })];
  expect([rolled.figures.dnLimitRpm, ground.figures.dnLimitRpm]).toEqual([2500, 3500]);
  expect(warningOf(rolled, "gradeToConfirm")).toBeUndefined();
  expect(warningOf(ground, "gradeToConfirm").grade).toBe("C3");
});

test("a check that lacks data leaves the nut unverified, unless another fails", () => {
  const limited = { ...ROUND_AXIS, maxBacklashMm: 0.1 };
  expect(reportOf(limited, "BF.25.05").verdict).toBe("unverified");
  expect(reportOf({ ...limited, motorMaxRpm: 100 }, "BF.25.05").verdict).toBe("fail");
});

test("a figure that is no number fails", () => {
  const report = evaluate(axisOf(ROUND_AXIS), { ...screwOf(ROUND_NUT), dynamicRatingN: NaN });
  expect(checkOf(report, "life").status).toBe("fail");
});

test("a doubtful catalog figure and a retired nut are warned of", () => {
  expect(warningOf(reportOf(ROUND_AXIS, "BFD.50.06"), "doubtfulFigure").doubt.en).toContain("BF.50.06");
  expect(warningOf(reportOf(ROUND_AXIS, "BF.25.05"), "doubtfulFigure")).toBeUndefined();
  expect(
    warningOf(evaluate(axisOf(ROUND_AXIS), { ...screwOf("BF.25.05"), retired: true }), "retiredNut"),
  ).toBeDefined();
});
