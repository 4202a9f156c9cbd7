import fc from "fast-check";
import { expect, test } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { offeredEntries } from "@/lib/catalog/lookup";
import { endDrawings } from "@/lib/drawing/end-drawings";
import { assemblyNotes } from "@/lib/drawing/notes";
import { productionSheet } from "@/lib/drawing/production-sheet";
import { limitsOf, runOutUm } from "@/lib/drawing/tolerances";
import { MOUNTINGS } from "@/lib/sizing/limits";
import { TABLES } from "@/lib/tables/tables";
import { textsOf } from "../../support/pictures";
import { sheetFor } from "../../support/sheets";

const AXIS = { massKg: 100, strokeMm: 1000, maxSpeedMmPerMin: 5000 };
const JOB = { seller: "Sample seller", quantity: 3, quote: { number: "2026-00012", revision: 2, line: 1, name: "X" } };
const sized = (changes = {}) => sheetFor("RFSW2510-2.5P", { application: { ...AXIS, ...changes } });
const withUnit = (sheet, changes) => ({
  ...sheet,
  assembly: { ...sheet.assembly, supportUnit: { ...sheet.assembly.supportUnit, ...changes } },
});

// ISO 286-2's tables.
test.each([
  ["h7", 10, [0, -15]],
  ["h7", 12, [0, -18]],
  ["h7", 30, [0, -21]],
  ["h6", 35, [0, -16]],
  ["g6", 25, [-7, -20]],
  ["j6", 14, [8, -3]],
  ["j6", 30, [9, -4]],
  ["k6", 35, [18, 2]],
  ["N9", 3, [-4, -29]],
  ["N9", 8, [0, -36]],
  ["P9", 5, [-12, -42]],
  ["P9", 10, [-15, -51]],
  ["js6", 20, null],
  ["h7", 130, null],
])("%s on %d mm has the limits %j", (fit, sizeMm, limits) => {
  expect(limitsOf(fit, sizeMm)).toEqual(limits);
});

test("run-outs follow the screw's diameter and grade, and C3 takes C5's", () => {
  expect([runOutUm("journal", 20, "C7"), runOutUm("journal", 25, "C5"), runOutUm("journal", 63, "C3")]).toEqual([
    40, 25, 32,
  ]);
  expect([runOutUm("driveSeat", 50, "C7"), runOutUm("shoulder", 63, "C7"), runOutUm("shoulder", 75, "C7")]).toEqual([
    16, 6, 8,
  ]);
});

test("the ends for a BK17 and a BF17 carry THK's figures, and say so", () => {
  const sheet = sized({ driveSeat: "keyway" });
  const [drive, tip, far] = endDrawings(sheet, "en").map((picture) => textsOf(picture));
  const fixed = ["Ø17 h7 (0/−0.018)", "53", "M17x1", "17", "Ø15 h7 (0/−0.018)", "23", "21", "0.05", "0.016", "0.006"];
  expect(drive).toEqual(expect.arrayContaining(fixed));
  expect(tip).toEqual(expect.arrayContaining(["5 N9 (0/−0.03)", "3 (+0.1/0)"]));
  expect(far).toEqual(
    expect.arrayContaining(["Ø17 h7 (0/−0.018)", "Ø16.2", "13.15", "1.15 (+0.14/0)", "16", "0.5 × 45°"]),
  );
  expect(assemblyNotes(sheet, "en").join()).toContain("BK17 + BF17, to THK's figures");
  expect(assemblyNotes(sheet, "en").join()).not.toContain("Missing");
});

test("a catalog without the details still draws, and says what is missing", () => {
  const optional = Object.entries(TABLES.supportUnits.blank).filter(([, value]) => value === null);
  const sheet = withUnit(sized({ driveSeat: "keyway" }), Object.fromEntries(optional));
  expect(textsOf(...endDrawings(sheet, "en"))).toEqual(expect.arrayContaining(["Ø17", "Ø15", "53", "23", "16"]));
  expect(assemblyNotes(sheet, "en")).toContain(
    "Missing from the catalog, to be settled before machining: journal fit, locknut thread length, drive seat fit, keyway, retaining-ring groove. The locknut thread is M17x1.",
  );
});

test.each([
  ["retaining-ring groove", { groovePositionMm: 16 }],
  ["retaining-ring groove", { grooveDiameterMm: 17 }],
  ["locknut thread length", { locknutThreadLengthMm: 60 }],
  ["keyway", { keyLengthMm: 24 }],
  ["keyway", { keyWidthMm: 14 }],
])("a %s that does not fit on its end counts as missing: %j", (detail, changes) => {
  expect(assemblyNotes(withUnit(sized({ driveSeat: "keyway" }), changes), "en").join()).toContain(
    `machining: ${detail}.`,
  );
});

test("ends to the customer's drawing get no details of ours", () => {
  const sheet = sized({ ends: "perDrawing" });
  expect(endDrawings(sheet, "en")).toEqual([]);
  expect(textsOf(productionSheet(sheet, JOB, "en")).join(" ")).toContain("The ends follow the customer's drawing");
});

test("a production sheet says what to make, and how many", () => {
  const texts = textsOf(productionSheet(sized({ flangeSide: "far" }), JOB, "en"));
  const wanted = ["2026-00012", "2", "3 assemblies", "1191 mm", "C7", "RFSW2510-2.5P", "Flange towards the far end"];
  expect(texts).toEqual(expect.arrayContaining([...wanted, "RFSW2510-2.5P-C7-1099-1191-FAR-BK17"]));
});

test("the chained lengths on a production sheet add up to its overall length, as they are printed", () => {
  const millimetres = (min: number, max: number) => fc.double({ min, max, noNaN: true }).map((mm) => mm + Math.PI);
  const codes = offeredEntries(FIRST_CATALOG).map(({ nut }) => nut.code);
  const axes = fc.record({
    strokeMm: millimetres(10, 3000),
    shaftLengthMm: fc.option(millimetres(3100, 6000), { nil: undefined }),
    mounting: fc.constantFrom(...MOUNTINGS),
    ends: fc.constantFrom("machined", "plain", "perDrawing"),
  });
  const property = fc.property(fc.constantFrom(...codes), axes, (code, axis) => {
    const sheet = sheetFor(code, { application: { ...AXIS, ...axis } });
    const labels = productionSheet(sheet, JOB, "en").primitives.filter(({ kind }) => kind === "text");
    const at = labels.findIndex(({ text }) => text.startsWith("Overall"));
    const hundredths = ({ text }) => Math.round(100 * Number(/[\d.]+$/.exec(text)[0]));
    const chain = labels.slice(labels.findIndex(({ text }) => text.startsWith("Stroke")) + 1, at);
    expect(chain).toHaveLength(sheet.assembly.driveEnd.length + 1 + sheet.assembly.farEnd.length);
    expect(chain.reduce((sum, label) => sum + hundredths(label), 0)).toBe(hundredths(labels[at]));
    expect(hundredths(labels[at]) / 100).toBeCloseTo(sheet.assembly.overallLengthMm, 1);
  });
  fc.assert(property, { seed: 1191, numRuns: 200 });
});
