import { describe, expect, test } from "vitest";
import { findEntry } from "@/lib/catalog/lookup";
import { evaluate } from "@/lib/sizing/evaluate";
import { screwOfEntry } from "@/lib/sizing/screw";
import {
  axisOf,
  CATALOG,
  checkOf,
  expectFigures,
  failedIn,
  HORIZONTAL,
  reportOf,
  ROUND_AXIS,
  ROUND_NUT,
  VERTICAL,
  warningOf,
} from "./support";

const steps = (end) => end.map(({ diameterMm, lengthMm }) => `${diameterMm}x${lengthMm}`).join(" ");

test("the thread holds stroke, nut and overruns, and the span is 20 mm more", () => {
  expect(reportOf(ROUND_AXIS).figures).toMatchObject({ threadLengthMm: 600, spanMm: 620 });
  expect(reportOf({ ...ROUND_AXIS, overrunMm: 40 }).figures.threadLengthMm).toBe(650);
});

test.each([
  ["fixed-free", "17x53 15x23", "", 676],
  ["supported-supported", "17x16 15x23", "17x16", 655],
  ["fixed-supported", "17x53 15x23", "17x16", 692],
  ["fixed-fixed", "17x53 15x23", "17x53", 729],
])("a %s shaft has the ends of its support unit", (mounting, driveEnd, farEnd, overallLengthMm) => {
  const { assembly } = reportOf({ ...ROUND_AXIS, mounting });
  expect([steps(assembly.driveEnd), steps(assembly.farEnd)]).toEqual([driveEnd, farEnd]);
  expect(assembly).toMatchObject({ overallLengthMm, supportUnit: { fixedUnit: "BK17" } });
});

test("plain ends keep their length, at the screw's diameter", () => {
  const { assembly } = reportOf({ ...ROUND_AXIS, ends: "plain" });
  expect([steps(assembly.driveEnd), steps(assembly.farEnd)]).toEqual(["25x76", "25x16"]);
});

test("where no unit fits, the ends are 4·d and d", () => {
  const report = reportOf(
    { ...ROUND_AXIS, orderSupportUnits: true },
    { ...ROUND_NUT, nominalDiameterMm: 63, rootDiameterMm: 56 },
  );
  expect(report.assembly).toMatchObject({
    overallLengthMm: 600 + 252 + 63,
    supportUnit: null,
    supportUnitsOrdered: false,
  });
  expect(report.verdict).toBe("unverified");
  expect(warningOf(report, "noSupportUnit")).toBeDefined();
});

test("a keyed pair takes two nuts and their spacer", () => {
  const { L, spacerMm } = findEntry(CATALOG, "BD.25.05").nut.dimensions;
  const report = reportOf(ROUND_AXIS, "BD.25.05");
  expect(report.assembly.threadLengthMm).toBe(500 + 2 * L + spacerMm + 15);
  expect(warningOf(report, "pairLength").lengthMm).toBe(2 * L + spacerMm);
});

test("a nut whose length is not stated is taken as a long one", () => {
  const entry = findEntry(CATALOG, "BF.25.05");
  const screw = screwOfEntry({ ...entry, nut: { ...entry.nut, dimensions: { ...entry.nut.dimensions, L: null } } });
  expect(warningOf(evaluate(axisOf(ROUND_AXIS), screw), "nutLengthAssumed").lengthMm).toBe(125);
});

describe("a span that the user sets", () => {
  test("gives the thread, and fails if that leaves too little stroke", () => {
    const report = reportOf({ ...HORIZONTAL, bearingSpanMm: 1301 }, "RFSW2510-2.5P");
    expect(report.assembly).toMatchObject({ threadLengthMm: 1281, strokeMm: 1212 });
    expect(checkOf(report, "stroke")).toEqual({ id: "stroke", status: "fail", demand: 1300, capacity: 1212 });
    expect(warningOf(report, "shortSpan")).toMatchObject({
      strokeLeftMm: 1212,
      neededSpanMm: 1419,
      passesAtNeededSpan: true,
    });
  });

  test("equal to the stroke keeps the printed figures, and orders the span that the nut needs", () => {
    const report = reportOf(HORIZONTAL, "RFSW2510-2.5P");
    expect(report.assembly).toMatchObject({ threadLengthMm: 1399, strokeMm: 1300 });
    expect(checkOf(report, "stroke")).toBeUndefined();
    expectFigures(checkOf(report, "criticalSpeed"), { capacity: 2042 }, 0.05);
  });

  test("equal to the stroke is never the only reason for a pass", () => {
    // 1,408 rpm allowed at 1,300 mm, and 1,182 at 1,419.
    const report = reportOf({ ...HORIZONTAL, mounting: "fixed-supported" }, "RFSW2510-2.5P");
    expect(failedIn(report)).toEqual(["criticalSpeed"]);
    expectFigures(
      { ...report.figures, ...checkOf(report, "criticalSpeed") },
      { allowedRpm: 1408, capacity: 1182 },
      0.05,
    );
  });

  test("gets no warning if it holds the stroke", () => {
    expect(warningOf(reportOf({ ...ROUND_AXIS, bearingSpanMm: 590 }), "shortSpan")).toBeUndefined();
  });

  test("fails if its thread is shorter than the nut", () => {
    expect(failedIn(reportOf({ ...ROUND_AXIS, strokeMm: 50, bearingSpanMm: 80 }))).toEqual(["stroke", "nutFit"]);
  });
});

describe("an overall length that the user sets", () => {
  test("fails if it cannot hold the thread and the ends", () => {
    const report = reportOf({ ...ROUND_AXIS, shaftLengthMm: 691 });
    expect(checkOf(report, "shaftLength")).toEqual({ id: "shaftLength", status: "fail", demand: 692, capacity: 691 });
    expect(reportOf({ ...ROUND_AXIS, shaftLengthMm: 692 }).verdict).toBe("pass");
  });

  test("lengthens the drive end, not the span", () => {
    const report = reportOf({ ...ROUND_AXIS, shaftLengthMm: 800 });
    expect(steps(report.assembly.driveEnd)).toBe("17x53 15x131");
    expect(warningOf(report, "longShaft")).toMatchObject({ extraMm: 108, fullSpanMm: 728, passesAtFullSpan: true });
  });

  test("does not pass while it may imply a span that fails", () => {
    expect(reportOf({ ...ROUND_AXIS, shaftLengthMm: 3000 }).verdict).toBe("unverified");
  });

  test("does not pass while a force that reverses may buckle the longer span", () => {
    // Fixed-free, a root of 20 mm takes 5,193 N over 620 mm, and 3,604 N over the 744 mm that this length allows.
    const pulled = { ...ROUND_AXIS, mounting: "fixed-free", alwaysInTension: true, maxSpeedMmPerMin: 600 };
    const report = reportOf({ ...pulled, guideDragN: 4000, requiredLifeH: 1, shaftLengthMm: 800 });
    expect(report.question?.check.id).toBe("span");
  });

  test("is warned of when much of it hangs outside the given span", () => {
    expect(
      warningOf(reportOf({ ...ROUND_AXIS, bearingSpanMm: 620, shaftLengthMm: 3000 }), "longOverhang").lengthMm,
    ).toBe(2331);
    expect(
      warningOf(reportOf({ ...ROUND_AXIS, bearingSpanMm: 620, shaftLengthMm: 750 }), "longOverhang"),
    ).toBeUndefined();
  });
});

describe("support units", () => {
  const nut = {
    ...ROUND_NUT,
    nominalDiameterMm: 40,
    rootDiameterMm: 34.9,
    dynamicRatingN: 40_000,
    staticRatingN: 100_000,
  };
  const thickRoot = { ...nut, rootDiameterMm: 36 };

  test("OBR's vertical example lasts about 9,300 h on a BK30, which fails it once that is ordered", () => {
    const report = reportOf({ ...VERTICAL, supportUnit: "BK30" }, nut);
    expectFigures(report.figures, { supportLifeH: 9300, supportLoadLimitN: 16_300 }, 0.5);
    expect(report.verdict).toBe("unverified");
    expect(warningOf(report, "supportBearingWeak")).toMatchObject({ unit: "BK30", nextUnit: null });
    expect(failedIn(reportOf({ ...VERTICAL, orderSupportUnits: true }, nut))).toEqual(["supportLife"]);
  });

  test("the next size is offered where its journal fits", () => {
    const ordered = { ...VERTICAL, orderSupportUnits: true };
    expect(warningOf(reportOf({ ...ordered, supportUnit: "BK30" }, thickRoot), "supportBearingWeak").nextUnit).toBe(
      "BK35",
    );
    expect(reportOf({ ...ordered, supportUnit: "bk35" }, thickRoot).verdict).toBe("pass");
  });

  test("one that does not fit is replaced, and the replacement is what is checked", () => {
    const report = reportOf({ ...VERTICAL, orderSupportUnits: true, supportUnit: "BK35" }, nut);
    expect(warningOf(report, "supportUnitReplaced").asked).toBe("BK35");
    expect(report.verdict).toBe("fail");
  });

  test("the bearing carries both directions on one track, up to its load limit", () => {
    const steps = [6000, -6000].map((forceN) => ({ forceN, speedMmPerMin: 6000, timePercent: 50 }));
    const report = reportOf({
      ...ROUND_AXIS,
      orderSupportUnits: true,
      supportUnit: "BK17",
      cycle: { kind: "duty", steps },
    });
    // (13,700 / 6,000)³ × 10⁶ / 36,000
    expectFigures(report.figures, { supportLifeH: 330.68 });
    expect(checkOf(report, "supportLoad")).toMatchObject({ status: "fail", capacity: 5850 });
  });

  test("two floating units take no thrust", () => {
    const report = reportOf({ ...ROUND_AXIS, mounting: "supported-supported", orderSupportUnits: true });
    expect(warningOf(report, "thrustBearingNeeded")).toBeDefined();
    expect(report.verdict).toBe("unverified");
  });
});
