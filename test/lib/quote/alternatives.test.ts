import fc from "fast-check";
import { expect, test } from "vitest";
import { findEntry, offeredEntries } from "@/lib/catalog/lookup";
import { measuredOf, nearestNuts } from "@/lib/catalog/nearest";
import { alternativesTo } from "@/lib/quote/recheck";
import { applicationSchema } from "@/lib/sizing/application";
import { assess } from "@/lib/sizing/assess";
import { prepareAxis } from "@/lib/sizing/axis";
import { someMayPass } from "@/lib/sizing/best-case";
import { screwOfEntry } from "@/lib/sizing/screw";
import { catalogNuts, SEED, usualApplications } from "../sizing/arbitraries";
import { CATALOG, ROUND_AXIS } from "../sizing/support";

/** Made-up nuts beside the real ones. Each is better in some figures and worse in others, so that none is the best. */
const SCATTERED = {
  ...CATALOG,
  nuts: CATALOG.nuts.flatMap((nut, at) => [
    nut,
    ...fc
      .sample(fc.array(fc.integer({ min: 60, max: 140 }), { minLength: 4, maxLength: 4 }), { seed: at, numRuns: 3 })
      .map(([dynamic, still, root, length], copy) => ({
        ...nut,
        code: `SAMPLE-${at}-X${copy}`,
        dynamicRatingN: (nut.dynamicRatingN * dynamic) / 100,
        staticRatingN: (nut.staticRatingN * still) / 100,
        rootDiameterMm: nut.nominalDiameterMm - ((nut.nominalDiameterMm - nut.rootDiameterMm) * root) / 100,
        dimensions: { ...nut.dimensions, L: nut.dimensions.L && (nut.dimensions.L * length) / 100 },
      })),
  ]),
};

const sizeOf = ({ nut }) => `${nut.nominalDiameterMm} × ${nut.leadMm}`;
const ENTRIES = offeredEntries(SCATTERED);
const SIZES = [...new Set(ENTRIES.map(sizeOf))].map((size) => ENTRIES.filter((entry) => sizeOf(entry) === size));
const axisOf = (application) => prepareAxis(applicationSchema.parse(application), CATALOG.supportUnits);
const passes = (axis, entry) => assess(axis, screwOfEntry(entry)).verdict === "pass";

test("the alternatives are the first that pass when every nut is judged, nearest first", () => {
  fc.assert(
    fc.property(usualApplications, catalogNuts, (application, code) => {
      const entry = findEntry(SCATTERED, code);
      const axis = prepareAxis(application, CATALOG.supportUnits);
      const passing = nearestNuts(SCATTERED, measuredOf(entry), ENTRIES.length)
        .filter((other) => other.nut.code !== code && passes(axis, other))
        .map(({ nut }) => nut.code);
      expect(alternativesTo(SCATTERED, { ...entry, application }, 5)).toEqual(passing.slice(0, 5));
    }),
    { seed: SEED, numRuns: 100 },
  );
});

test("a size that is passed over holds no nut that passes", () => {
  fc.assert(
    fc.property(usualApplications, (application) => {
      const axis = prepareAxis(application, CATALOG.supportUnits);
      const passedOver = SIZES.filter((entries) => !someMayPass(axis, entries)).flat();
      expect(passedOver.filter((entry) => passes(axis, entry)).map(({ nut }) => nut.code)).toEqual([]);
    }),
    { seed: SEED, numRuns: 300 },
  );
});

test("a size is passed over for what its lead alone rules out", () => {
  // 24,000 mm/min at 1,200 rpm takes a lead of 20 mm.
  const axis = axisOf({ ...ROUND_AXIS, maxSpeedMmPerMin: 24_000, motorMaxRpm: 1200 });
  const leadsMm = SIZES.filter((entries) => someMayPass(axis, entries)).map(([{ nut }]) => nut.leadMm);
  expect(Math.min(...leadsMm)).toBe(20);
});

test("a nut without an axis is offered others of its lead only", () => {
  const codes = alternativesTo(CATALOG, findEntry(CATALOG, "BF.50.05"), 500);
  const sameLead = CATALOG.nuts.filter(({ code, leadMm }) => leadMm === 5 && code !== "BF.50.05");
  expect(codes.toSorted()).toEqual(sameLead.map(({ code }) => code).toSorted());
});
