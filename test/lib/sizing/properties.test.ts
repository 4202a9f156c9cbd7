import fc from "fast-check";
import { expect, test } from "vitest";
import { applicationSchema } from "@/lib/sizing/application";
import { endLengthMm } from "@/lib/sizing/lengths";
import { anyApplications, anyOwnNuts, catalogNuts, SEED, usualApplications } from "./arbitraries";
import { reportOf } from "./support";

const RUNS = { seed: SEED, numRuns: 500 };
const factors = fc.double({ min: 1.001, max: 5, noNaN: true });

function withForcesTimes(application, factor) {
  const { massKg, counterweightKg, guideDragN, processForceN, cycle } = application;
  return {
    ...application,
    massKg: massKg * factor,
    counterweightKg: counterweightKg * factor,
    guideDragN: guideDragN * factor,
    processForceN: processForceN * factor,
    cycle: {
      ...cycle,
      ...(cycle.steps && { steps: cycle.steps.map((step) => ({ ...step, forceN: step.forceN * factor })) }),
      ...(cycle.cuttingForceN && { cuttingForceN: cycle.cuttingForceN * factor }),
    },
  };
}

test("scaling all forces up never gives more life", () => {
  fc.assert(
    fc.property(usualApplications, catalogNuts, factors, (application, nut, factor) => {
      const lifeH = (given) => reportOf(given, nut).figures.lifeH ?? Infinity;
      expect(lifeH(withForcesTimes(application, factor))).toBeLessThanOrEqual(lifeH(application));
    }),
    RUNS,
  );
});

test("a longer span never gives a higher speed or buckling load", () => {
  fc.assert(
    fc.property(usualApplications, catalogNuts, factors, (application, nut, factor) => {
      const before = reportOf(application, nut).figures;
      const after = reportOf(
        { ...application, bearingSpanMm: before.spanMm * factor, shaftLengthMm: undefined },
        nut,
      ).figures;
      expect(after.allowedRpm).toBeLessThan(before.allowedRpm);
      expect(after.allowedBucklingN).toBeLessThan(before.allowedBucklingN);
    }),
    RUNS,
  );
});

test("no valid input gives NaN or Infinity, and the drawn parts add up", () => {
  fc.assert(
    fc.property(anyApplications, fc.oneof(catalogNuts, anyOwnNuts), (application, nut) => {
      const report = reportOf(application, nut);
      const faulty = [];
      JSON.stringify(report, (name, value) => {
        if (typeof value === "number" && !Number.isFinite(value)) faulty.push(name);
        return value;
      });
      expect(faulty).toEqual([]);
      const { threadLengthMm, driveEnd, farEnd, overallLengthMm } = report.assembly;
      expect(threadLengthMm + endLengthMm(driveEnd) + endLengthMm(farEnd)).toBeCloseTo(overallLengthMm, 6);
    }),
    { ...RUNS, numRuns: 1500 },
  );
});

test("a stored application parses to itself", () => {
  fc.assert(
    fc.property(usualApplications, (application) => {
      expect(applicationSchema.parse(JSON.parse(JSON.stringify(application)))).toEqual(application);
    }),
    RUNS,
  );
});
