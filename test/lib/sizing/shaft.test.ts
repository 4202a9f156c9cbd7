import { expect, test } from "vitest";
import { evaluate } from "@/lib/sizing/evaluate";
import { axisOf, checkOf, expectFigures, MOVE, reportOf, ROUND_AXIS, ROUND_NUT, screwOf, warningOf } from "./support";

const THIN = { ...ROUND_NUT, nominalDiameterMm: 16, rootDiameterMm: 13.42 };
const SLOW = { ...ROUND_AXIS, maxSpeedMmPerMin: 500, bearingSpanMm: 1500 };

// w·L⁴ / (E·I) = 0.013066 × 1,500⁴ / (206,000 × 1,592.1) = 201.68 mm
test.each([
  [{ mounting: "fixed-free" }, 25.21, "unchecked"],
  [{ mounting: "supported-supported" }, 2.626, "unchecked"],
  [{ mounting: "fixed-supported" }, 1.0925, "pass"],
  [{ mounting: "fixed-fixed" }, 0.5252, "pass"],
  [{ mounting: "supported-supported", orientation: "inclined", inclineDeg: 60, massKg: 1 }, 1.313, "pass"],
  [{ mounting: "supported-supported", steadyRests: 1 }, 0.1641, "pass"],
])("with %j, Ø16 sags %f mm over 1,500 mm: %s", (change, sagMm, status) => {
  const check = checkOf(reportOf({ ...SLOW, ...change }, THIN), "sag");
  expectFigures(check, { demand: sagMm }, 0.05);
  expect(check.status).toBe(status);
});

test("sag is warned of from half its limit, and an upright shaft has none", () => {
  const warned = (change) => Boolean(warningOf(reportOf({ ...SLOW, ...change }, THIN), "sagging"));
  expect([warned({}), warned({ mounting: "fixed-fixed" }), warned({ orientation: "vertical" })]).toEqual([
    true,
    false,
    false,
  ]);
});

test("a shaft that sags asks for the fewest steady rests that hold it", () => {
  // 42 mm over 3,000 mm; 2.6 mm over halves of 1,500; 0.52 mm over thirds of 1,000.
  const { question } = reportOf({ ...SLOW, bearingSpanMm: 3000 }, THIN);
  expect(question).toMatchObject({ id: "steadyRests", answers: [{ steadyRests: 2 }] });
});

// 147 × π × ds³ / (16 × √3), with BK17's seat of Ø15 and its keyway 3 mm deep.
test.each([
  ["plain", 56.24],
  ["flats", 56.24],
  ["keyway", 28.8],
])("a %s seat takes %f N·m", (driveSeat, capacity) => {
  const check = checkOf(reportOf({ ...ROUND_AXIS, cycle: MOVE, driveSeat, gearRatio: 3 }), "endTorque");
  // At the screw, whatever the ratio: 100 N × 1.5915 mm / 0.9, and (136.5 + 253.3) kg·mm² × 628.3 rad/s².
  expectFigures(check, { demand: 0.4218, capacity }, 0.05);
});

test("ends that we do not machine have no seat to check", () => {
  expect(checkOf(reportOf({ ...ROUND_AXIS, ends: "perDrawing" }), "endTorque")).toBeUndefined();
});

test.each([
  [null, 5778, undefined],
  [null, 5779, "unchecked"],
  [3000, 2778, "pass"],
  [3000, 2779, "fail"],
  [8000, 7000, "pass"],
])("where the longest shaft is %s, a stroke of %i mm is %s", (longestShaftMm, strokeMm, status) => {
  // The overall length is the stroke and 222 mm: nut 70, overruns 60, ends 92.
  const axis = axisOf({ ...ROUND_AXIS, strokeMm, overrunMm: 30 });
  expect(checkOf(evaluate(axis, { ...screwOf(ROUND_NUT), longestShaftMm }), "availableLength")?.status).toBe(status);
});

test("a long overhang is unverified, until the bearings move apart or the shaft is cut", () => {
  const application = { ...ROUND_AXIS, bearingSpanMm: 620, shaftLengthMm: 1000 };
  const { verdict, question } = reportOf(application);
  expect([verdict, question.check.id]).toEqual(["unverified", "overhang"]);
  expect(question.answers).toEqual([{ bearingSpanMm: 928 }, { shaftLengthMm: 692 }]);
  for (const answer of question.answers) expect(reportOf({ ...application, ...answer }).verdict).toBe("pass");
});

test.each([
  ["one that pulls only", { orientation: "vertical", frictionCoefficient: 0, massKg: 700 }, undefined],
  ["one that reverses", { guideDragN: 7000 }, "unchecked"],
  ["a small one that reverses", { guideDragN: 100 }, undefined],
])("in a shaft said to be in tension, %s leaves buckling %s", (_, change, status) => {
  // 1,500 mm of dr 13.42 take 1,439 N.
  expect(checkOf(reportOf({ ...SLOW, alwaysInTension: true, ...change }, THIN), "buckling")?.status).toBe(status);
});
