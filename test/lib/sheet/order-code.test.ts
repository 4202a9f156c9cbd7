import fc from "fast-check";
import { expect, test } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { offeredEntries } from "@/lib/catalog/lookup";
import { choiceFromParams, choiceToParams } from "@/lib/link";
import { buildSheet } from "@/lib/sheet/build";
import { choiceOf } from "@/lib/sheet/choice";
import { orderDescription, partsList } from "@/lib/sheet/order";
import { readOrderCode } from "@/lib/sheet/order-code";
import { GRADES, MOUNTINGS } from "@/lib/sizing/limits";
import { sheetFor } from "../../support/sheets";

const CATALOG = { ...FIRST_CATALOG, version: 1 };
const AXIS = { massKg: 100, strokeMm: 1000, maxSpeedMmPerMin: 5000 };
const opened = (params: URLSearchParams) => buildSheet(CATALOG, choiceFromParams(params, "en").choice);
const fromCode = (code: string) => opened(new URLSearchParams({ code }));

test.each([
  [{ application: AXIS }, "RFSW2510-2.5P-C7-1099-1191-FA-BK17"],
  [
    { application: { ...AXIS, driveSeat: "keyway", flangeSide: "far", orderSupportUnits: true } },
    "RFSW2510-2.5P-C7-1099-1191-FAKRU-BK17",
  ],
  [
    { application: { ...AXIS, mounting: "fixed-free", ends: "perDrawing", grade: "C5" } },
    "RFSW2510-2.5P-C5-1099-1175-FLD-BK17",
  ],
  [{ application: { ...AXIS, mounting: "fixed-fixed", farEndSlides: true } }, "RFSW2510-2.5P-C7-1099-1228-FD-BK17"],
  [{ threadLengthMm: 800.5, grade: "C7" }, "RFSW2510-2.5P-C7-800.5"],
])("%j is ordered as %s", (choice, code) => {
  expect(sheetFor("RFSW2510-2.5P", choice).orderCode).toBe(code);
});

test("a code gives its assembly back, and so does the link to that", () => {
  const lengthMm = (min: number, max: number) =>
    fc.integer({ min: min * 100, max: max * 100 }).map((each) => each / 100);
  const maybe = (values) => fc.option(values, { nil: undefined });
  const axes = fc.record({
    strokeMm: lengthMm(10, 3000),
    shaftLengthMm: maybe(lengthMm(3100, 6000)),
    grade: fc.constantFrom(...GRADES),
    mounting: fc.constantFrom(...MOUNTINGS),
    farEndSlides: fc.boolean(),
    ends: fc.constantFrom("machined", "plain", "perDrawing"),
    driveSeat: fc.constantFrom("plain", "keyway", "flats"),
    flangeSide: fc.constantFrom("drive", "far"),
    supportUnit: maybe(fc.constantFrom(...CATALOG.supportUnits.map(({ fixedUnit }) => fixedUnit))),
    orderSupportUnits: fc.boolean(),
    preloadPercent: maybe(lengthMm(1, 10)),
  });
  const ordered = (sheet) => ({
    ...JSON.parse(JSON.stringify(sheet.assembly, (_, value) => (typeof value === "number" ? value.toFixed(6) : value))),
    strokeMm: null,
    words: [sheet.orderCode, orderDescription(sheet, "en"), partsList(sheet, "en")],
  });
  const property = fc.property(fc.constantFrom(...offeredEntries(CATALOG)), axes, ({ nut }, axis) => {
    const sheet = sheetFor(nut.code, { application: { ...AXIS, ...axis } });
    const back = fromCode(sheet.orderCode);
    expect(ordered(back)).toEqual(ordered(sheet));
    expect(opened(choiceToParams(choiceOf(back)))).toEqual(back);
  });
  fc.assert(property, { seed: 1099, numRuns: 500 });
});

test("a length with more decimals is ordered to a hundredth, and its code stays the same", () => {
  for (const strokeMm of [1000 / 3, 500.005, 987.654321]) {
    const { orderCode } = sheetFor("BE.25.05", { application: { ...AXIS, strokeMm } });
    expect(fromCode(orderCode).orderCode).toBe(orderCode);
  }
});

test.each(["rfsw 2510 2.5p c7 1099 1191 fak bk17", " RFSW2510–2,5P / C7 / 1099,0 / 1191 / FAK / BK 17 "])(
  "%j is read as it was dictated",
  (typed) => {
    expect(fromCode(typed).orderCode).toBe("RFSW2510-2.5P-C7-1099-1191-FAK-BK17");
  },
);

test.each([
  "",
  "RFSW2510-2.5P",
  "BF.25.05-C7",
  "BF.25.05-C9-800",
  "BF.25.05-C7-1.099",
  "BF.25.05-C7-800-900",
  "BF.25.05-C7-800-900-FX-BK17",
])("%j is no order code", (typed) => expect(readOrderCode(typed)).toBeNull());

test("a misheard length, and a far end that slides, are told of", () => {
  expect(fromCode("RFSW2510-2.5P-C7-1099-1191-FAK-BK17").warnings).toEqual([]);
  expect(fromCode("RFSW2510-2.5P-C7-1099-1911-FAK-BK17").warnings).toEqual([{ code: "longSeat", extraMm: 720 }]);
  expect(fromCode("RFSW2510-2.5P-C7-1099-1228-FD-BK17").warnings).toEqual([{ code: "farEndSlidesAssumed" }]);
});

test("the description alone says what the ends are cut for, and how they are held", () => {
  const held = {
    mounting: "fixed-fixed",
    farEndSlides: true,
    pretensionN: 300,
    driveSeat: "keyway",
    supportUnit: "BK17",
  };
  expect(orderDescription(sheetFor("RFSW2510-2.5P", { application: { ...AXIS, ...held } }), "en")).toContain(
    "far bearing free to slide, pretensioned to 300\u00a0N, to the sizes of 2 × BK17, seat with a keyway.",
  );
});
