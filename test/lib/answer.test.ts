import { describe, expect, test } from "vitest";
import { answerOf } from "@/lib/answer/answer";
import { PRESETS, STARTER } from "@/lib/link/presets";
import { DEFAULT_UNITS } from "@/lib/quantities/units";
import { warningRows } from "@/lib/report/warnings";
import { rankNuts } from "@/lib/sizing/select";
import { axisOf, CATALOG, reportOf } from "./sizing/support";

function answerTo(application, { filters, priceOf } = {}) {
  const axis = axisOf(application);
  return answerOf({ catalog: CATALOG, axis, filters, ranking: rankNuts(CATALOG, axis, filters), priceOf });
}

const GANTRY = { ...STARTER, massKg: 150, strokeMm: 3000, maxSpeedMmPerMin: 15_000, frictionCoefficient: 0.003 };

describe("a recommended nut", () => {
  test.each(Object.entries({ ...PRESETS, STARTER }))("%s ends in one that is sound", (_, application) => {
    const { verdict, reason, nut, alternatives } = answerTo(application);
    expect([verdict, nut.hasDoubt]).toEqual(["pass", false]);
    expect(reason).not.toBe("tight");
    expect(nut.assembly.supportUnit).not.toBeNull();
    const cautions = warningRows(nut.warnings, { locale: "en", units: DEFAULT_UNITS })
      .filter(({ severity }) => severity === "caution")
      .map(({ code }) => code);
    // OBR fixes both ends and gives no warm-up.
    expect(cautions).toEqual(application === PRESETS.obrHorizontal ? ["warmUpNotGiven"] : []);

    expect(alternatives.length).toBeLessThanOrEqual(2);
    for (const { code, change, hasDoubt, asks } of alternatives) {
      expect([reportOf({ ...application, ...change }, code).verdict, hasDoubt]).toEqual([
        asks ? "unverified" : "pass",
        false,
      ]);
      expect(code).not.toBe(nut.code);
    }
  });

  test("the press meets its 10 kN on the way down, helped by the weight", () => {
    const { nut } = answerTo(PRESETS.press);
    const pressingN = 10_000 - 80 * 9.80665 * (1 - 0.003);
    const { phases } = reportOf(PRESETS.press, nut.code);
    expect(Math.min(...phases.map(({ steadyForceN }) => steadyForceN))).toBeCloseTo(-pressingN);
    expect(nut.assembly.supportUnit.loadLimitN).toBeGreaterThan(10_000);
    expect(nut.motor.rpm).toBe(6000 / nut.leadMm);
  });

  test("an alternative without backlash names the preload that it lasts with", () => {
    const { code, change } = answerTo(STARTER).alternatives.find(({ kinds }) => kinds.includes("zeroBacklash"));
    expect(reportOf(STARTER, code).verdict).toBe("fail");
    expect(reportOf({ ...STARTER, ...change, maxBacklashMm: 0 }, code).verdict).toBe("pass");
  });

  test("a smaller screw that waits only on a stepper's curve is offered with its question", () => {
    const router = { ...STARTER, massKg: 15, strokeMm: 600, maxSpeedMmPerMin: 4000 };
    const { nut, alternatives } = answerTo({
      ...router,
      motorType: "stepper",
      motorPeakTorqueNm: 1.9,
      motorInertiaKgMm2: 48,
    });
    // Without a curve, only a lead that keeps the motor under 300 rpm passes.
    expect(nut.leadMm).toBeGreaterThan(4000 / 300);
    expect(alternatives[0]).toMatchObject({ nominalDiameterMm: 14, verdict: "unverified", asks: "motorCurve" });
  });

  test("the cheapest is offered only where there are prices, and it is cheaper", () => {
    const cheapest = (priceOf) =>
      answerTo(STARTER, { priceOf }).alternatives.find(({ kinds }) => kinds[0] === "cheapest");
    expect(cheapest(({ nut }) => (nut.code === "BF.25.05" ? 1 : 2))).toMatchObject({ code: "BF.25.05", priceCents: 1 });
    expect(cheapest(() => 2)).toBeUndefined();
    expect(cheapest(undefined)).toBeUndefined();
  });
});

describe("where none passes", () => {
  test("the first unverified nut asks its question", () => {
    const { verdict, question, changes } = answerTo(GANTRY);
    expect([verdict, question.id]).toEqual(["unverified", "steadyRests"]);
    expect(answerTo({ ...GANTRY, ...question.answers[0] }).verdict).toBe("pass");
    expect(changes[0].change).toEqual({ mounting: "fixed-fixed", farEndSlides: true });
  });

  test.each([
    { ...STARTER, strokeMm: 2500, maxSpeedMmPerMin: 60_000 },
    { ...STARTER, motorMaxRpm: 200 },
    { ...STARTER, orientation: "vertical", massKg: 30_000, orderSupportUnits: true },
  ])("every change that is offered ends in a recommended nut: %#", (application) => {
    const { verdict, nut, changes } = answerTo(application);
    expect([verdict, nut.failed.length > 0, changes.length > 0]).toEqual(["fail", true, true]);
    for (const { change } of changes) expect(answerTo({ ...application, ...change }).verdict).toBe("pass");
  });

  test("it tells when the filters are to blame", () => {
    expect(answerTo(STARTER, { filters: { nominalDiameterMm: 14 } }).withoutFilters).toBe(answerTo(STARTER).nut.code);
    expect(answerTo(STARTER, { filters: { search: "no such nut" } })).toBeNull();
  });
});

test("a long light axis is shown the thinner screw that a steady rest would allow", () => {
  const { nut, alternatives } = answerTo({ ...GANTRY, massKg: 80, maxSpeedMmPerMin: 6000 });
  const rested = alternatives.find(({ asks }) => asks === "steadyRests");
  expect(rested.nominalDiameterMm).toBeLessThan(nut.nominalDiameterMm);
});

test("a pass that counts on a sliding far bearing says so among its cautions", () => {
  const { warnings } = reportOf({ ...PRESETS.obrHorizontal, farEndSlides: true }, "RFSW2510-2.5P");
  expect(warningRows(warnings, { locale: "en", units: DEFAULT_UNITS })).toContainEqual(
    expect.objectContaining({ code: "farEndSlidesAssumed", severity: "caution" }),
  );
});
