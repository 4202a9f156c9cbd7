import fc from "fast-check";
import { expect, test } from "vitest";
import { remediesFor } from "@/lib/sizing/remedies";
import { catalogNuts, SEED, usualApplications } from "./arbitraries";
import { axisOf, HORIZONTAL, MOVE, NUT_ALONE, reportOf, ROUND_AXIS, ROUND_NUT, screwOf, warningOf } from "./support";

const UPRIGHT = { ...ROUND_AXIS, orientation: "vertical", massKg: 10 };

function changesFor(application, nut = ROUND_NUT) {
  const remedies = remediesFor(axisOf(application), screwOf(nut));
  return Object.fromEntries(remedies.map(({ kinds, change }) => [kinds.join("+"), change]));
}

test("every remedy offered makes its nut pass, and none touches a safety factor", () => {
  const kindsSeen = new Set();
  fc.assert(
    fc.property(usualApplications, catalogNuts, (application, nut) => {
      for (const { kinds, change } of remediesFor(axisOf(application), screwOf(nut))) {
        expect(reportOf({ ...application, ...JSON.parse(JSON.stringify(change)) }, nut).verdict).toBe("pass");
        expect(Object.keys(change).join()).not.toMatch(/Factor|reliability|Rule|Tension|Duty|orderSupport/);
        for (const kind of kinds) kindsSeen.add(kind);
      }
    }),
    { seed: SEED, numRuns: 1000 },
  );
  expect(kindsSeen.size).toBeGreaterThanOrEqual(10);
});

test("a nut that passes needs none", () => {
  expect(changesFor(HORIZONTAL, "RFSW2510-2.5P")).toEqual({});
});

test("for a life of 17,366 h: that life, or 86.8 % of the speed, or its cube root of the mass, rounded down", () => {
  expect(changesFor(NUT_ALONE, "RFSW4010-5.0P")).toEqual({
    speed: { maxSpeedMmPerMin: 3473 },
    mass: { massKg: 340 },
    life: { requiredLifeH: 17_360 },
  });
});

test("for whirling: the next mounting that is enough, or the speed or stroke that works", () => {
  // f × 20 × 0.8 × 10⁷ / 1,620²: 207, 591 and 921 rpm. Fixed at one end, 600 rpm allow 952 mm. Upright, nothing sags.
  expect(changesFor({ ...UPRIGHT, strokeMm: 1500, mounting: "fixed-free" })).toEqual({
    mounting: { mounting: "fixed-supported" },
    speed: { maxSpeedMmPerMin: 2072 },
    stroke: { strokeMm: 832 },
  });
});

test("a shorter stroke comes with a span that really holds it", () => {
  const application = { ...UPRIGHT, strokeMm: 1500, bearingSpanMm: 1500, mounting: "fixed-free" };
  const { stroke } = changesFor(application);
  expect(stroke).toEqual({ strokeMm: 832, bearingSpanMm: 952 });
  expect(warningOf(reportOf({ ...application, ...stroke }), "shortSpan")).toBeUndefined();
});

test("a ground screw, a faster motor, a stronger one, less preload, a longer shaft", () => {
  expect(changesFor({ ...ROUND_AXIS, maxSpeedMmPerMin: 28_000 }).grade).toEqual({ grade: "C5" });
  expect(changesFor({ ...ROUND_AXIS, maxSpeedMmPerMin: 6001, motorMaxRpm: 500 }).motorSpeed).toEqual({
    motorMaxRpm: 601,
  });
  expect(changesFor({ ...ROUND_AXIS, cycle: MOVE, motorPeakTorqueNm: 0.3, motorInertiaKgMm2: 0.001 }).motor).toEqual({
    motorPeakTorqueNm: 0.422,
  });
  const idle = { ...ROUND_AXIS, guideDragN: 0, maxSpeedMmPerMin: 14_000, operationFactor: 1.2 };
  expect(changesFor(idle, { ...ROUND_NUT, preloadPercent: 13 }).preload).toEqual({ preloadPercent: 5.6 });
  expect(changesFor({ ...ROUND_AXIS, shaftLengthMm: 650 }).length).toEqual({ shaftLengthMm: 692 });
});

test("where even the least preload falls short, it is offered with the life that it reaches", () => {
  const idle = { ...ROUND_AXIS, guideDragN: 0, massKg: 0.001, requiredLifeH: 1_000_000, maxSpeedMmPerMin: 24_000 };
  // (1 / 0.02)³ × 10⁶ × 2^−0.9 / (60 × 2,400) = 465,179 h
  expect(changesFor(idle, { ...ROUND_NUT, preloadPercent: 13 })["preload+life"]).toEqual({
    preloadPercent: 2,
    requiredLifeH: 465_100,
  });
});

test("where two checks fail, one remedy mends both", () => {
  const changes = changesFor({ ...ROUND_AXIS, maxSpeedMmPerMin: 32_000 });
  expect(changes["grade+motorSpeed"]).toEqual({ grade: "C5", motorMaxRpm: 3200 });
});

test("a duty table slows down with the axis", () => {
  const steps = [6000, 1000].map((speedMmPerMin) => ({ forceN: 100, speedMmPerMin, timePercent: 50 }));
  const { speed } = changesFor({ ...ROUND_AXIS, motorMaxRpm: 400, cycle: { kind: "duty", steps } });
  expect([speed.maxSpeedMmPerMin, ...speed.cycle.steps.map((step) => step.speedMmPerMin)]).toEqual([4000, 4000, 1000]);
});

test("a combined remedy asks for no larger support unit once it accepts a life that the present one reaches", () => {
  // 150 kgf at 2,000 rpm and fw 1.2: about 3,100 h on a BK20, 12,500 h on a BK25, and less than either in the nut.
  const application = {
    orientation: "vertical",
    massKg: 150,
    frictionCoefficient: 0,
    strokeMm: 600,
    maxSpeedMmPerMin: 10_000,
    orderSupportUnits: true,
    requiredLifeH: 10_000,
  };
  const changes = changesFor(application, "9RFSI3205-4.0P");
  expect(Object.keys(changes["grade+life"])).toEqual(["grade", "requiredLifeH"]);
});
