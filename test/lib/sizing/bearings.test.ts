import { describe, expect, test } from "vitest";
import { remediesFor } from "@/lib/sizing/remedies";
import {
  axisOf,
  checkOf,
  expectFigures,
  failedIn,
  MOVE,
  reportOf,
  ROUND_AXIS,
  ROUND_NUT,
  screwOf,
  warningOf,
} from "./support";

/** Ø25 with a root of 20.5 takes BK17, BK20, WBK17DF and WBK20DF. */
const STRONG_NUT = { ...ROUND_NUT, rootDiameterMm: 20.5, dynamicRatingN: 1e5, staticRatingN: 1e6 };

/** One force at 600 rpm and fw 1: a bearing lasts (C / F)³ × 10⁶ / 36,000 h, so 20,000 h take C = 8.963·F. */
function pushing(forceN, more = {}) {
  return {
    ...ROUND_AXIS,
    cycle: { kind: "duty", steps: [{ forceN, speedMmPerMin: 6000, timePercent: 100 }] },
    ...more,
  };
}
const unitOf = (application, nut = STRONG_NUT) => reportOf(application, nut).assembly.supportUnit.fixedUnit;
const statuses = (report) => ["supportLife", "supportLoad"].map((id) => checkOf(report, id)?.status);

describe("the unit", () => {
  test.each([
    [1500, "BK17"],
    [1600, "WBK17DF"],
    [5000, "WBK25DF"],
  ])("under %i N is %s", (forceN, unit) => {
    expect(
      unitOf(
        pushing(forceN),
        unit === "WBK25DF" ? { ...STRONG_NUT, nominalDiameterMm: 32, rootDiameterMm: 27 } : STRONG_NUT,
      ),
    ).toBe(unit);
  });

  test("is the smaller of the highest rated where none passes", () => {
    expect(unitOf(pushing(5000))).toBe("WBK17DF");
  });

  test("is flanged only by name", () => {
    // FK20's 17,900 N would do, and is the first that does.
    expect(unitOf(pushing(1600, { supportUnit: "fk20" }))).toBe("FK20");
  });

  test("stays as named, and a better one is a remedy", () => {
    const remedies = remediesFor(axisOf(pushing(1600, { supportUnit: "BK17" })), screwOf(STRONG_NUT));
    expect(remedies).toContainEqual({ kinds: ["supportUnit"], change: { supportUnit: "WBK17DF" } });
  });
});

test.each([
  [{}, ["unchecked", "pass"]],
  [{ orderSupportUnits: true }, ["fail", "pass"]],
  [{ ends: "plain" }, [undefined, undefined]],
  [{ ends: "perDrawing" }, [undefined, undefined]],
  [{ mounting: "supported-supported" }, [undefined, undefined]],
  [{ mounting: "supported-supported", orderSupportUnits: true }, ["unchecked", "unchecked"]],
  [{ bearingDynamicRatingN: 44_900, bearingLoadLimitN: 5000 }, ["pass", "pass"]],
  [{ bearingDynamicRatingN: 44_700, bearingLoadLimitN: 4999, ends: "plain" }, ["fail", "fail"]],
  [{ bearingDynamicRatingN: 44_700, mounting: "supported-supported" }, ["fail", undefined]],
  [{ bearingDynamicRatingN: 1e6, orderSupportUnits: true }, ["fail", "pass"]],
])("under 5,000 N, which no unit lasts, %j gives %j", (change, expected) => {
  const report = reportOf(pushing(5000, change), STRONG_NUT);
  expect(statuses(report)).toEqual(expected);
  expectFigures(report.figures, { requiredBearingRatingN: 44_814 });
});

test("where no unit fits, the bearing is a question only if none would be strong enough", () => {
  const large = { ...STRONG_NUT, nominalDiameterMm: 63, rootDiameterMm: 56 };
  const slow = { maxSpeedMmPerMin: 6000, motorMaxRpm: 3000 };
  // BK40's 44,100 N last under 4,920 N.
  expect(reportOf(pushing(4900, slow), large).verdict).toBe("pass");
  expect(statuses(reportOf(pushing(4950, slow), large))).toEqual(["unchecked", undefined]);
});

test("a screw too thin for any unit is held against the smallest", () => {
  const thin = { ...STRONG_NUT, nominalDiameterMm: 12, rootDiameterMm: 9.8 };
  // BK10's 6,080 N last under 678 N.
  expect([670, 690].map((forceN) => statuses(reportOf(pushing(forceN), thin))[0])).toEqual([undefined, "unchecked"]);
});

test.each([
  pushing(5000),
  { ...ROUND_AXIS, guideDragN: 5000 },
  pushing(500, { mounting: "fixed-fixed", temperatureRiseC: 20 }),
])("one click on the bearing's question settles it, and the report prints the condition", (application) => {
  const nut = { ...STRONG_NUT, staticRatingN: 1e6 };
  const { question } = reportOf(application, nut);
  expect(question.id).toBe("bearing");
  const answered = reportOf({ ...application, ...question.answers[0] }, nut);
  expect(answered.verdict).toBe("pass");
  expect(warningOf(answered, "ownBearing").ratingN).toBe(question.answers[0].bearingDynamicRatingN);
});

test("ordered units are not known to take over 80 °C", () => {
  const status = (change) =>
    checkOf(reportOf({ ...ROUND_AXIS, maxTemperatureC: 80, ...change }, "BF.25.05"), "maxTemperature").status;
  const ordered = { orderSupportUnits: true };
  expect([status(ordered), status({ temperatureRiseC: 1 }), status({ ...ordered, temperatureRiseC: 1 })]).toEqual([
    "pass",
    "pass",
    "unchecked",
  ]);
});

test("a warm-up with no temperature given starts from 20 °C", () => {
  const status = (temperatureRiseC, orderSupportUnits) =>
    checkOf(reportOf({ ...ROUND_AXIS, temperatureRiseC, orderSupportUnits }, "BF.25.05"), "maxTemperature")?.status;
  // Bressane's nuts take 150 °C.
  expect([status(60, true), status(61, true), status(130, false), status(131, false)]).toEqual([
    undefined,
    "unchecked",
    "pass",
    "fail",
  ]);
});

describe("both ends fixed", () => {
  // Span 620 and dr 20: Ks = 104.38 N/µm. On two BK17, 7.44 µm per kelvin give 290.85 N; on rigid bearings, 776.6 N.
  const FIXED = pushing(100, { mounting: "fixed-fixed", supportUnit: "BK17", temperatureRiseC: 2 });
  const demands = (change) => {
    const report = reportOf({ ...FIXED, ...change });
    return ["supportLoad", "stress", "buckling"].map((id) => Math.round(checkOf(report, id).demand));
  };

  test.each([
    [{}, [682, 682, 682]],
    [{ bearingLoadLimitN: 9000 }, [1653, 1653, 1653]],
    [{ bearingLoadLimitN: 9000, bearingRigidityNPerUm: 125 }, [682, 682, 682]],
    [{ pretensionN: 200 }, [482, 482, 482]],
    [{ pretensionN: 400 }, [500, 500, 282]],
    [{ pretensionN: 1000 }, [1100, 1100, 100]],
    [{ farEndSlides: true }, [100, 100, 100]],
    [{ mounting: "fixed-supported", pretensionN: 400 }, [100, 100, 100]],
  ])("with %j, bearing, stress and buckling take %j N", (change, expected) => {
    expect(demands(change)).toEqual(expected);
  });

  test("the unit is chosen with the rigidity that the user states", () => {
    // At 2,000 N/µm, 3 K give 2,110 N, which takes a rating of 19,800 N. BK17's own rigidity would give 873 N.
    const report = reportOf({ ...FIXED, supportUnit: undefined, temperatureRiseC: 3, bearingRigidityNPerUm: 2000 });
    expect([report.assembly.supportUnit.fixedUnit, report.verdict]).toEqual(["WBK17DF", "pass"]);
  });

  test("a sliding end keeps the critical speed, and loses the fourfold rigidity", () => {
    const [held, sliding] = [false, true].map((farEndSlides) => reportOf({ ...FIXED, farEndSlides }).figures);
    expect(sliding.allowedRpm).toBe(held.allowedRpm);
    expectFigures(
      { held: held.shaftRigidityNPerUm, sliding: sliding.shaftRigidityNPerUm },
      { held: 417.53, sliding: 104.38 },
    );
  });

  test("the bearings tolerate the rise that leaves them their life", () => {
    // (13,700 / 8.963 − 100) / 290.85
    const report = reportOf({ ...FIXED, temperatureRiseC: 0, orderSupportUnits: true });
    expectFigures(
      { ...report.figures, warned: warningOf(report, "warmUpNotGiven").toleratedRiseC },
      { toleratedRiseC: 4.9116, warned: 4.9116 },
    );
    expect(failedIn(reportOf({ ...FIXED, temperatureRiseC: 4.92, orderSupportUnits: true }))).toEqual(["supportLife"]);
  });

  test("a remedy that proposes them says what rise they tolerate", () => {
    const long = { ...ROUND_AXIS, cycle: MOVE, strokeMm: 1900, maxSpeedMmPerMin: 7000 };
    const { change, toleratedRiseC } = remediesFor(axisOf(long), screwOf(ROUND_NUT)).find(
      ({ kinds }) => kinds[0] === "mounting",
    );
    expect(change).toEqual({ mounting: "fixed-fixed" });
    const onThatUnit = (temperatureRiseC) =>
      reportOf({ ...long, ...change, supportUnit: "BK17", temperatureRiseC }).verdict;
    expect([onThatUnit(toleratedRiseC * 0.999), onThatUnit(toleratedRiseC * 1.001)]).toEqual(["pass", "unverified"]);
  });

  test("pretension is warned of from 5 K", () => {
    const warned = (temperatureRiseC) =>
      Boolean(warningOf(reportOf({ ...FIXED, pretensionN: 500, temperatureRiseC }), "pretensionTooWarm"));
    expect([warned(4.9), warned(5)]).toEqual([false, true]);
  });
});
