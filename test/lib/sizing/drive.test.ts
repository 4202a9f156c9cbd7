import { expect, test } from "vitest";
import { checkOf, expectFigures, failedIn, MOVE, reportOf, ROUND_AXIS, ROUND_NUT, warningOf } from "./support";

// By hand, on the round nut: r = 1.59155 mm, shaft 136.51 kg·mm² over 692 mm, load 389.81 kg·mm², α = 628.3 rad/s².
const GEARED = { ...ROUND_AXIS, cycle: MOVE, gearRatio: 2, gearEfficiency: 0.95, motorInertiaKgMm2: 50 };

test("an axis that is not horizontal needs a brake of W·r", () => {
  const report = reportOf({ ...GEARED, orientation: "vertical" });
  expect(warningOf(report, "brakeNeeded").torqueNm).toBeCloseTo(1.5608, 4);
  expectFigures(report.figures, { motorBrakeTorqueNm: 0.78039 });
  expect(warningOf(reportOf(ROUND_AXIS), "brakeNeeded")).toBeUndefined();
});

test("a ratio multiplies the motor's speed and divides the torque and inertia that it sees", () => {
  const { figures } = reportOf({ ...GEARED, motorStepsPerRev: 1000 });
  expectFigures(figures, {
    motorRpm: 1200,
    minLeadMm: 4,
    driveTorqueNm: 0.176839,
    motorDriveTorqueNm: 0.176839 / 1.9,
    peakTorqueNm: (0.176839 + 0.244925) / 1.9 + 0.062832,
    inertiaRatio: 389.81 / 4 / 50,
    travelPerStepUm: 5,
  });
});

test("the motor is checked on speed, RMS torque, peak torque and inertia ratio", () => {
  // The RMS is 0.1007 N·m: 9.8 s at 0.0931, 0.2 s at 0.2848 and 0.2 s at 0.0987.
  const enough = { motorMaxRpm: 1200, motorRatedTorqueNm: 0.101, motorPeakTorqueNm: 0.285, maxInertiaRatio: 1.95 };
  const weak = { motorMaxRpm: 1199, motorRatedTorqueNm: 0.1, motorPeakTorqueNm: 0.284, maxInertiaRatio: 1.94 };
  expect(reportOf({ ...GEARED, ...enough }).verdict).toBe("pass");
  expect(failedIn(reportOf({ ...GEARED, ...weak }))).toEqual([
    "motorSpeed",
    "motorRmsTorque",
    "motorPeakTorque",
    "inertiaRatio",
  ]);
});

test("a peak torque cannot pass on a cycle without ramps, but can fail", () => {
  expect(checkOf(reportOf({ ...ROUND_AXIS, motorPeakTorqueNm: 0.2 }), "motorPeakTorque").status).toBe("unchecked");
  expect(checkOf(reportOf({ ...ROUND_AXIS, motorPeakTorqueNm: 0.1 }), "motorPeakTorque").status).toBe("fail");
});

test("without the rotor's inertia there is no ratio, and the torques are said to be low", () => {
  const report = reportOf({ ...ROUND_AXIS, cycle: MOVE, maxInertiaRatio: 10, motorRatedTorqueNm: 1 });
  expect(checkOf(report, "inertiaRatio").status).toBe("unchecked");
  expect(warningOf(report, "motorInertiaMissing")).toBeDefined();
});

test("backwards: the thrust and speed that a motor gets, less the preload's drag", () => {
  const motor = { ...GEARED, motorRatedTorqueNm: 2, motorPeakTorqueNm: 6 };
  const { figures } = reportOf(motor, { ...ROUND_NUT, preloadPercent: 10 });
  // Tp = 0.05 / √0.12732 × 1000 N × r; F = (3.8 − Tp) × 0.9 / r.
  expectFigures(figures, {
    preloadTorqueNm: 0.223016,
    motorRatedThrustN: 2022.74,
    motorPeakThrustN: 6320.44,
    motorSpeedMmPerMin: 15_000,
    screwSpeedLimitMmPerMin: 25_000,
    screwThrustLimitN: 15_000,
  });
});

test("a trapezoidal screw has 32 % at 5.5°, and holds its load only up to atan 0.2", () => {
  const nut = { ...ROUND_NUT, nominalDiameterMm: 32, pitchDiameterMm: 33 };
  const { figures } = reportOf(ROUND_AXIS, nut);
  // 100 N at 0.1 m/s is 10 W of useful power.
  expectFigures(figures, { trapezoidalEfficiency: 0.32, trapezoidalPowerKw: 0.01 / 0.32, powerKw: 0.01 / 0.9 }, 0.5);
  expect(figures.trapezoidalSelfLocking).toBe(true);
  expect(reportOf(ROUND_AXIS, { ...nut, leadMm: 21 }).figures.trapezoidalSelfLocking).toBe(false);
});
