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

test("the budget sums lead error, backlash, deflection and thermal growth", () => {
  const { figures } = reportOf({ ...AXIS, guideDragN: 1000, temperatureRiseC: 5 }, OBR_NUT);
  // A = 304.8 mm², so k = 101.27 N/µm. Kn = 0.8 × 175 × ∛(1,000 / (0.3 × 16,867)) = 81.55, and BK17 has 125.
  expectFigures(figures, {
    leadErrorUm: 100,
    backlashMm: 0.1,
    shaftStretchUm: 9.874,
    thermalGrowthUm: 36,
    deflectionUm: 9.874 + 12.263 + 8,
    positioningErrorUm: 266.137,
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
  [{ maxPositioningErrorUm: 122 }, "C3", false],
  [{ maxPositioningErrorUm: 105 }, undefined, true],
  [{ maxPositioningErrorUm: 22 }, "C3", true],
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

test("HIWIN's rigidity: 12.35 kgf/µm, and 0.112 mm of lost motion", () => {
  const kgf = 9.80665;
  const nut = {
    nominalDiameterMm: 40,
    leadMm: 10,
    rootDiameterMm: 34.91,
    dynamicRatingN: 5370 * kgf,
    staticRatingN: 1e5,
    lengthMm: 100,
  };
  const { figures } = reportOf(
    { ...ROUND_AXIS, guideDragN: 700 * kgf, bearingSpanMm: 1000, bearingRigidityNPerUm: 105 * kgf },
    { ...nut, rigidityNPerUm: 74 * kgf, preloadPercent: 25_000 / 5370 },
  );
  // √(10⁶ × 121.1 / 100) / 2π
  expectFigures(figures, { rigidityNPerUm: 12.35 * kgf, lostMotionMm: 0.112, naturalFrequencyHz: 175.2 }, 2);
});

test("with no force nothing deflects", () => {
  const { figures } = reportOf({ ...AXIS, guideDragN: 0 }, OBR_NUT);
  expect([figures.deflectionUm, figures.positioningErrorUm, figures.lostMotionMm]).toEqual([0, 200, 0.1]);
});

test("a positioning error does not pass while the bearing's rigidity is not known", () => {
  const report = (change) => reportOf({ ...AXIS, maxPositioningErrorUm: 900, ends: "plain", ...change }, OBR_NUT);
  expect([report().question.id, report({ bearingRigidityNPerUm: 100 }).verdict]).toEqual(["bearingRigidity", "pass"]);
});
