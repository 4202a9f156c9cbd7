import { expect, test } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { browseNuts } from "@/lib/catalog/browse";
import { readTradeCode } from "@/lib/catalog/trade-code";

test.each([
  ["SFU1605-3", 16, 5],
  ["sfu 01605-4", 16, 5],
  ["Fuso SFU1605 500mm + BK12 BF12", 16, 5],
  ["1605", 16, 5],
  ["SFK0802", 8, 2],
  ["L1000 SFU1605", 16, 5],
  ["fuso 1500 SFU1605", 16, 5],
  ["FK 16x5Rx3-4", 16, 5],
  ["SFK082.5", 8, 2.5],
  ["DFU10020-4", 100, 20],
  ["R25-10B2-FSW-1300", 25, 10],
  ["2R25-25S2-DFSH", 25, 25],
  ["R12-2.5T3", 12, 2.5],
  ["BF .63.10", 63, 10],
  ["16 x 2,5", 16, 2.5],
  ["16mm × 5mm × 500", 16, 5],
  ["Ø16 passo 5", 16, 5],
  ["15,875 x 5,08", 15.875, 5.08],
  ["5/8-5", 15.875, 5.08],
  ['5/8" x 5 TPI', 15.875, 5.08],
  ["7/8 x 0.200", 22.225, 5.08],
  [".631 x .200", 16.0274, 5.08],
  ["1.000 x 0,250", 25.4, 6.35],
  ["1-4", 25.4, 6.35],
  ["1-1/2-2", 38.1, 12.7],
  ['1½" x 1/2"', 38.1, 12.7],
  ["3/4 x 5 mm", 19.05, 5],
  ["5/8 x 5", 15.875, undefined],
  ["1/2-10 5 start", 12.7, undefined],
  ["W1003-72P-C2Z", 10, undefined],
  ["NSK W1603FA-1P-C3Z10", 16, 10],
])("%s spells %d × %d", (code, diameterMm, leadMm) => {
  const spelled = readTradeCode(code);
  expect([spelled?.diameterMm, spelled?.leadMm]).toEqual([diameterMm, leadMm]);
});

test("every code of the first catalog spells its nut's size", () => {
  for (const { code, nominalDiameterMm, leadMm } of FIRST_CATALOG.nuts) {
    expect(readTradeCode(code), code).toMatchObject({ diameterMm: nominalDiameterMm, leadMm });
  }
});

test.each([
  ...["", "castanha", "1600", "2.5P", "123456789", "12.7", "16x500", "1010 mm"],
  ...["BK12", "BF12", "WBK25-01", "HGR20-10", "NEMA 23", "M16x1.5", "6205", "6305-2RS", "R1512 010 13"],
])("%j spells no size", (code) => {
  expect(readTradeCode(code)).toBeNull();
});

test.each([
  ["SFU2505", { D: 40, W: 51, A: 62 }, "flanged"],
  ["DFU4010-4", { D: 63, W: 78, A: 93 }, "doubleFlanged"],
  ["R16-5T3-FSCDIN", { D: 28, W: 38, A: 48 }, "flanged"],
  ["SFU1204", undefined, "flanged"],
  ["R25-10B2-FSW", undefined, "flanged"],
  ["1605", undefined, undefined],
])("%s implies the flange %j and the shape %s", (code, flange, shape) => {
  expect(readTradeCode(code)).toMatchObject({ flange, shape });
});

const found = (search: string) =>
  browseNuts(FIRST_CATALOG, { search, sort: "diameter", descending: false }).map(({ nut }) => nut.code);

test.each([
  ["SFU1605", 16, 5],
  ["1605", 16, 5],
  ["16x5", 16, 5],
  ["16-5", 16, 5],
  ["5/8-5", 16, 5],
  ["R25-10B2-FSW", 25, 10],
])("a search for %s finds every nut of %d × %d", (search, diameterMm, leadMm) => {
  const sized = FIRST_CATALOG.nuts.filter((nut) => nut.nominalDiameterMm === diameterMm && nut.leadMm === leadMm);
  expect(found(search).sort()).toEqual(sized.map(({ code }) => code).sort());
});

test("a search keeps to the maker that it names, and lists the implied flange first", () => {
  expect(found("obr SFU1605")).toEqual(["9RFSIN1605-3.0P", "9RFSB1605-2.5P"]);
  expect(found("W1003-72P-C2Z")).toEqual([]);
});

test("thousandths of an inch are not read as millimetres", () => {
  expect(readTradeCode("2250-0500")).toBeNull();
});
