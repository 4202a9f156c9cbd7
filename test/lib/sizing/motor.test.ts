import { describe, expect, test } from "vitest";
import { applicationSchema } from "@/lib/sizing/application";
import { torqueAtNm } from "@/lib/sizing/motor-curve";
import { remediesFor } from "@/lib/sizing/remedies";
import { axisOf, checkOf, expectFigures, MOVE, reportOf, ROUND_AXIS, ROUND_NUT, screwOf, warningOf } from "./support";

const curve = (...points) => points.map(([rpm, torqueNm]) => ({ rpm, torqueNm }));

/** 600 rpm. Running takes 0.1768 N·m, and a ramp 0.4218, plus 0.0628 for this rotor. */
const DRIVEN = { ...ROUND_AXIS, cycle: MOVE, motorInertiaKgMm2: 100 };
const status = (id, change) => checkOf(reportOf({ ...DRIVEN, ...change }), id).status;

test("a curve is flat before its first point, straight between, and zero past its last", () => {
  expect([0, 100, 150, 300, 301].map((rpm) => torqueAtNm(curve([100, 3], [300, 1]), rpm))).toEqual([3, 3, 2.5, 1, 0]);
});

test("a curve whose speeds do not rise is refused at that point", () => {
  const { error } = applicationSchema.safeParse({ ...DRIVEN, motorCurve: curve([300, 1], [300, 2]) });
  expect(error.issues[0].path).toEqual(["motorCurve", 1, "rpm"]);
});

test.each([
  ["enough everywhere", { motorCurve: curve([600, 0.49]) }, "pass"],
  ["too little at the ramp's end", { motorCurve: curve([0, 2], [600, 0.48]) }, "fail"],
  ["a dip that the ramp passes through", { motorCurve: curve([0, 2], [300, 0.48], [600, 2]) }, "fail"],
  ["an end under the speed", { motorCurve: curve([599, 9]) }, "fail"],
  ["a ratio that takes it past the end", { motorCurve: curve([1000, 9]), gearRatio: 2 }, "fail"],
  ["a stepper's margin", { motorCurve: curve([600, 0.72]), motorType: "stepper" }, "fail"],
  ["a margin of the user's", { motorCurve: curve([600, 0.72]), motorType: "stepper", motorTorqueMargin: 1.4 }, "pass"],
  ["no rotor", { motorCurve: curve([600, 9]), motorInertiaKgMm2: 0 }, "unchecked"],
  ["no ramps", { motorCurve: curve([600, 9]), cycle: { kind: "steady" } }, "unchecked"],
  ["no ramps, and too little even so", { motorCurve: curve([600, 0.17]), cycle: { kind: "steady" } }, "fail"],
])("a curve with %s: %s", (_, change, expected) => {
  expect(status("motorCurve", change)).toBe(expected);
});

test.each([
  [{ motorType: "servo" }, "pass", "pass"],
  [{ motorType: "stepper" }, "unchecked", "unchecked"],
  [{ motorType: "stepper", maxSpeedMmPerMin: 3000 }, "pass", "pass"],
  [{ motorType: "stepper", motorCurve: curve([600, 2]) }, "pass", "pass"],
  [{ motorType: "stepper", motorRatedTorqueNm: 0.1, motorPeakTorqueNm: 0.1 }, "fail", "fail"],
  [{ motorInertiaKgMm2: 0 }, "pass", "unchecked"],
])("with %j the rated torque is %s and the peak %s", (change, rated, peak) => {
  const motor = { motorRatedTorqueNm: 2, motorPeakTorqueNm: 2, ...change };
  expect([status("motorRmsTorque", motor), status("motorPeakTorque", motor)]).toEqual([rated, peak]);
});

test("a motor that could dent the screw in a jam is warned of, with the torque to limit it to", () => {
  // 15,000 N × 1.5915 mm / 0.9 = 26.53 N·m at the screw, and 10.35 N·m for the 5,850 N that BK17 takes.
  const jam = (motorPeakTorqueNm) => warningOf(reportOf({ ...DRIVEN, gearRatio: 2, motorPeakTorqueNm }), "jamOverload");
  expect([jam(13.2), jam(13.3).torqueLimitNm]).toEqual([undefined, 5.17]);
});

test("a gear ratio is a remedy for too weak a motor", () => {
  // 0.4218 / (i × 0.95) + 0.0628·i: 0.390 at 1.5, and 0.348 at 2.
  const remedies = remediesFor(axisOf({ ...DRIVEN, motorPeakTorqueNm: 0.36 }), screwOf(ROUND_NUT));
  expect(remedies).toContainEqual({ kinds: ["gearRatio"], change: { gearRatio: 2, gearEfficiency: 0.95 } });
});

describe("several screws", () => {
  const LIFT = { ...DRIVEN, orientation: "vertical", counterweightKg: 20, processForceN: 300, processDirection: "out" };
  const doubled = { ...LIFT, massKg: 200, counterweightKg: 40, guideDragN: 200, processForceN: 600, screwCount: 2 };

  test("each takes its share of the mass and of every force", () => {
    expect(reportOf(doubled).figures).toEqual(reportOf(LIFT).figures);
  });

  test("one motor for all takes the torque and inertia of all, and its own rotor once", () => {
    const { figures } = reportOf({ ...DRIVEN, massKg: 200, guideDragN: 200, screwCount: 2, motorPerScrew: false });
    expectFigures(
      figures,
      { driveTorqueNm: 0.17684, peakTorqueNm: 2 * 0.4218 + 0.0628, reflectedInertiaKgMm2: 2 * 389.8 },
      0.05,
    );
  });
});

describe("a motor whose RMS torque is met, and whose peak torque is not given", () => {
  // 3,000 N at lead 4 take 3000 × 0.004 / (2π × 0.9) = 2.12 N·m, for a second in every half minute.
  const cut = { feedLengthMm: 5, feedSpeedMmPerMin: 300, cuttingForceN: 3000 };
  const cycle = { kind: "machining", accelTimeS: 0.2, decelTimeS: 0.2, dwellS: 5, ...cut };
  const AXIS = {
    massKg: 20,
    strokeMm: 200,
    maxSpeedMmPerMin: 1200,
    frictionCoefficient: 0.01,
    orderSupportUnits: true,
  };
  const axisWith = (motorType, motorRatedTorqueNm) => ({
    ...AXIS,
    cycle,
    motorInertiaKgMm2: 30,
    motorType,
    motorRatedTorqueNm,
  });

  test.each([
    ["stepper", 1.2, "fail", undefined],
    ["stepper", 3.1, "unverified", "motorCurve"],
    ["stepper", 3.3, "pass", undefined],
    ["induction", 1, "unverified", "peakTorque"],
    ["servo", 0.7, "unverified", "peakTorque"],
    ["servo", 0.72, "pass", undefined],
  ])("a %s of %d N·m is %s", (type, ratedNm, verdict, asks) => {
    const report = reportOf(axisWith(type, ratedNm), "BF.16.04");
    expect([checkOf(report, "motorRmsTorque").status, report.verdict, report.question?.id]).toEqual([
      "pass",
      verdict,
      asks,
    ]);
  });

  test("a stepper that makes the cut is a remedy", () => {
    const remedies = remediesFor(axisOf(axisWith("stepper", 1.2)), screwOf("BF.16.04"));
    expect(remedies.find(({ kinds }) => `${kinds}` === "motor").change.motorRatedTorqueNm).toBeCloseTo(1.5 * 2.13, 1);
  });
});

test("the limit against a jam is never one at which the axis could not accelerate", () => {
  const cycle = { kind: "move", accelTimeS: 0.05, decelTimeS: 0.05, dwellS: 3 };
  const axis = {
    massKg: 600,
    strokeMm: 800,
    maxSpeedMmPerMin: 5000,
    mounting: "fixed-fixed",
    orderSupportUnits: true,
    cycle,
  };
  const reportWith = (motorInertiaKgMm2) =>
    reportOf({ ...axis, motorInertiaKgMm2, motorPeakTorqueNm: 200 }, "BD.32.05");
  const [usual, heavy] = [reportWith(3000), reportWith(60_000)];
  expect(warningOf(usual, "jamOverload").torqueLimitNm).toBeGreaterThan(usual.figures.peakTorqueNm);
  expect([warningOf(usual, "jamOverload").needsSlip, warningOf(heavy, "jamOverload").needsSlip]).toEqual([
    undefined,
    true,
  ]);
});
