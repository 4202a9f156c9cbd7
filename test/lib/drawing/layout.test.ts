import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { offeredEntries } from "@/lib/catalog/lookup";
import { NO_DIMENSIONS, NUT_SHAPES } from "@/lib/catalog/model";
import { assemblyDrawing } from "@/lib/drawing/assembly-drawing";
import { boundsOf, overlaps } from "@/lib/drawing/bounds";
import { endDrawings } from "@/lib/drawing/end-drawings";
import { nutDrawing, VIEW_WIDTH } from "@/lib/drawing/nut-drawing";
import type { Picture } from "@/lib/drawing/picture";
import { productionSheet } from "@/lib/drawing/production-sheet";
import { LOCALES } from "@/lib/i18n";
import { sheetFor } from "../../support/sheets";

const ENTRIES = offeredEntries(FIRST_CATALOG);
const AXIS = { massKg: 100, maxSpeedMmPerMin: 3000 };
const JOB = {
  seller: "W".repeat(200),
  quantity: 9999,
  quote: { number: "2026-00012", revision: 12, line: 20, name: "W".repeat(200) },
};
const CHOICES = [
  { application: { ...AXIS, strokeMm: 1300, mounting: "fixed-fixed", driveSeat: "keyway" } },
  { application: { ...AXIS, strokeMm: 20, mounting: "fixed-free", driveSeat: "flats", flangeSide: "far" } },
  { application: { ...AXIS, strokeMm: 10, mounting: "supported-supported", driveSeat: "keyway" } },
  { application: { ...AXIS, strokeMm: 6000, mounting: "supported-supported", ends: "plain" } },
  { application: { ...AXIS, strokeMm: 100, bearingSpanMm: 3000, shaftLengthMm: 5000, driveSeat: "keyway" } },
  { application: { ...AXIS, strokeMm: 50, bearingSpanMm: 50 } },
  { threadLengthMm: 400, grade: "C5" },
];

function strays({ primitives, width, height }: Picture): string[] {
  return primitives.flatMap((primitive) => {
    const { left, top, right, bottom } = boundsOf([primitive]);
    return left >= 0 && top >= 0 && right <= width && bottom <= height ? [] : [JSON.stringify(primitive)];
  });
}

function collisions({ primitives }: Picture): string[] {
  const texts = primitives.filter((primitive) => primitive.kind === "text");
  const boxes = texts.map((text) => boundsOf([text]));
  return texts.flatMap((text, index) =>
    texts
      .filter((_, other) => other < index && overlaps(boxes[index], boxes[other]))
      .map((other) => `${text.text} over ${other.text}`),
  );
}

describe.each(LOCALES)("in %s, no text overlaps another or leaves the picture", (locale) => {
  test("in either view of all 105 nuts, which fit a phone unshrunk", () => {
    expect(ENTRIES).toHaveLength(105);
    for (const entry of ENTRIES) {
      for (const view of Object.values(nutDrawing(entry, locale))) {
        expect([...collisions(view), ...strays(view)], entry.nut.code).toEqual([]);
        expect(view.width, entry.nut.code).toBe(VIEW_WIDTH);
      }
    }
  });

  test.each(CHOICES)("in their assemblies, ends and production sheets for %j", (choice) => {
    for (const { nut } of ENTRIES) {
      const sheet = sheetFor(nut.code, choice);
      const assemblies = [assemblyDrawing(sheet, locale), assemblyDrawing(sheet, locale, VIEW_WIDTH)];
      const ends = endDrawings(sheet, locale);
      for (const { width } of ends) expect(width, nut.code).toBeLessThan(1.15 * VIEW_WIDTH);
      for (const picture of [...assemblies, ...ends, productionSheet(sheet, JOB, locale)]) {
        expect([...collisions(picture), ...strays(picture)], nut.code).toEqual([]);
      }
    }
  });
});

test("whatever an admin types into a draft row is drawn within the picture", () => {
  const size = fc.option(
    fc.integer({ min: -10, max: 4000 }).map((tenths) => tenths / 10),
    { freq: 4 },
  );
  const thread = fc.option(fc.constantFrom("M6x1", "M30x1.5", "G 1/8", "W".repeat(80)));
  const pattern = fc.option(fc.constantFrom("0; 180", "90; 270", "10; 100; 200", "none"));
  const dimensions = fc.record(
    Object.fromEntries(
      Object.keys(NO_DIMENSIONS).map((key) => [
        key,
        key === "boltPattern" ? pattern : /^(Q|flangeThread)$/.test(key) ? thread : size,
      ]),
    ),
  );
  const [{ nut, series }] = ENTRIES;
  const property = fc.property(dimensions, size, fc.constantFrom(...NUT_SHAPES), (dimensions, diameter, shape) => {
    const drawn = { nut: { ...nut, nominalDiameterMm: diameter ?? 0, dimensions }, series: { ...series, shape } };
    for (const view of Object.values(nutDrawing(drawn, "en"))) expect(strays(view)).toEqual([]);
  });
  fc.assert(property, { seed: 2510, numRuns: 1000 });
});
