import { expect, test } from "vitest";
import { leadErrorUm } from "@/lib/sizing/accuracy";
import { shaftRigidityNPerUm } from "@/lib/sizing/shaft";
import { checkOf, expectFigures, failedIn, reportOf, ROUND_AXIS, warningOf } from "./support";

/** A thread of 600 mm. */
const AXIS = { ...ROUND_AXIS, bearingSpanMm: 620 };
const OBR_NUT = "RFSW2510-2.5P";

test("THK's shaft rigidity: 776 N/µm at 100 mm and 111 at 700; four times that with both ends fixed", () => {
  const rigidity = (spanMm, mounting) => Math.round(shaftRigidityNPerUm({ rootDiameterMm: 21.9, spanMm, mounting }));
  expect([rigidity(100, "fixed-supported"), rigidity(700, "fixed-free"), rigidity(100, "fixed-fixed")]).toEqual([
    776, 111, 3104,
  ]);
});

test.each([
  ["C7", 1200, 200],
  ["C7", 100, 50],
  ["C5", 1000, 40],
  ["C5", 1001, 46],
  ["C3", 8000, 110],
  ["C3", 8001, null],
])("the lead error of %s over %i mm is %s µm", (grade, threadLengthMm, errorUm) => {
  expect(leadErrorUm(grade, threadLengthMm)).toBe(errorUm);
});

test("the budget sums lead error, backlash, stretch and thermal growth", () => {
  const { figures } = reportOf({ ...AXIS, guideDragN: 1000, temperatureRiseC: 5 }, OBR_NUT);
  // A = 304.8 mm², so k = 101.27 N/µm.
  expectFigures(figures, {
    leadErrorUm: 100,
    backlashMm: 0.1,
    shaftStretchUm: 9.874,
    thermalGrowthUm: 36,
    positioningErrorUm: 245.874,
  });
});

test("backlash goes by OBR's table, is none under preload, and unknown for other Bressane nuts", () => {
  const backlashes = ["RFSW3210-5.0P", "RFSW4010-5.0P", "BD.25.05", "BF.25.05"].map(
    (code) => reportOf(AXIS, code).figures.backlashMm,
  );
  expect(backlashes).toEqual([0.14, 0.17, 0, null]);
});

test.each([
  [{ maxPositioningErrorUm: 210 }, undefined, false],
  [{ maxPositioningErrorUm: 140 }, "C5", false],
  [{ maxPositioningErrorUm: 120 }, "C3", false],
  [{ maxPositioningErrorUm: 105 }, undefined, true],
  [{ maxPositioningErrorUm: 20 }, "C3", true],
  [{ maxPositioningErrorUm: 5 }, undefined, false],
  [{ maxBacklashMm: 0.05 }, undefined, true],
])("%j advises grade %s, and a preloaded nut: %s", (limit, grade, preloaded) => {
  const report = reportOf({ ...AXIS, ...limit }, OBR_NUT);
  expect(warningOf(report, "finerGradeAdvised")?.grade).toBe(grade);
  expect(warningOf(report, "preloadedNutAdvised") !== undefined).toBe(preloaded);
});

test("a budget with an unknown term can fail, but not pass", () => {
  const status = (maxPositioningErrorUm) =>
    checkOf(reportOf({ ...AXIS, maxPositioningErrorUm }, "BF.25.05"), "positioningError").status;
  expect([status(90), status(900)]).toEqual(["fail", "unchecked"]);
});

test("temperatures are held against the manufacturer's range, the warm-up included", () => {
  const failed = (temperatures) => failedIn(reportOf({ ...AXIS, ...temperatures }, "BF.25.05"));
  expect(failed({ minTemperatureC: -50, maxTemperatureC: 150 })).toEqual([]);
  expect(failed({ minTemperatureC: -51 })).toEqual(["minTemperature"]);
  expect(failed({ minTemperatureC: 160 })).toEqual(["maxTemperature"]);
  expect(failed({ maxTemperatureC: 145, temperatureRiseC: 10 })).toEqual(["maxTemperature"]);
  expect(reportOf({ ...AXIS, maxTemperatureC: 40 }, OBR_NUT).verdict).toBe("unverified");
});
