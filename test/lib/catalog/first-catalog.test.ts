import { expect, test } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { findEntry, installedLengthMm } from "@/lib/catalog/lookup";

const nut = (code) => findEntry(FIRST_CATALOG, code).nut;

// The sums of the printed columns: series, rows, root diameter, C, C0 (in the printed unit), D, L, A, W, T, X.
const PRINTED_SUMS = [
  ["FSKW", 7, 187.44, 17290, 57000, 395, 522, 622, 504, 98, 58.7],
  ["RFSIN", 10, 291.2, 17760, 56140, 520, 687, 796, 659, 137, 82],
  ["RFSI", 7, 213.28, 11910, 36120, 369, 491, 593, 476, 104, 57.6],
  ["RFSB", 4, 64.68, 2425, 5400, 149, 160, 230, 189, 40, 18],
  ["RFSW", 7, 188.9, 19540, 60050, 470, 619, 724, 597, 108, 64.6],
  ["BE", 8, 299.4, 391100, 2573000, 531, 811.5, 862, 685, 192, 109.6],
  ["BR", 10, 362.4, 398880, 866940, 645, 952.5, 1043, 840, 231.5, 124.6],
  ["BS", 10, 418.7, 569100, 1569000, 693, 568.5, 0, 0, 0, 0],
  ["BF", 13, 485.8, 445990, 1078650, 805, 853, 1178, 982, 184, 107],
  ["BD", 12, 424, 522840, 1396050, 727, 608, 0, 0, 0, 0],
  ["BFD", 17, 649.6, 678180, 1720880, 1065, 2223, 1549, 1297, 230, 134],
];

test.each(PRINTED_SUMS)("the columns of %s add up as the printed ones do", (series, count, ...printed) => {
  const nuts = FIRST_CATALOG.nuts.filter((each) => each.series === series);
  const unit = nuts[0].manufacturer === "OBR" ? 9.80665 : 1;
  const rows = nuts.map(({ rootDiameterMm, dynamicRatingN, staticRatingN, dimensions: { D, L, A, W, T, X } }) => [
    rootDiameterMm,
    dynamicRatingN / unit,
    staticRatingN / unit,
    D,
    L,
    A,
    W,
    T,
    X,
  ]);
  expect(nuts).toHaveLength(count);
  expect(printed.map((_, column) => rows.reduce((sum, row) => sum + row[column], 0))).toEqual(
    printed.map((sum) => expect.closeTo(sum, 6)),
  );
});

test("every nut is found by its own code, with its series and manufacturer", () => {
  expect(FIRST_CATALOG.nuts.filter((each) => nut(each.code) === each)).toHaveLength(105);
});

test.each(["9RFSI2005-4.0P", "rfsi2005-4.0p", "RFSI 2005 40P"])("%s finds the same nut", (code) => {
  expect(nut(code).code).toBe("9RFSI2005-4.0P");
});

test("a misprint is corrected, and its note keeps the printed value", () => {
  expect(nut("RFSW2510-5.0P").note.en).toContain("RFSW22510-5.0P");
  expect(nut("9RFSI2005-4.0P").note["pt-BR"]).toContain("9RFSI2005-40P");
  expect(nut("RFSW4010-5.0P")).toMatchObject({ circuits: "2.5x2", note: { en: expect.stringContaining("2.5x1") } });
  expect(nut("RFSW2010-2.5P")).toMatchObject({ ballDiameterMm: 4.762, note: { en: expect.stringContaining("4762") } });
  expect(nut("9RFSB1405-2.5P").note.en).toContain("RF5B");
});

test("a doubtful figure stays as printed, and says so", () => {
  expect(nut("BE.40.10")).toMatchObject({
    dimensions: { W: 81, X: 18, boltCount: 8 },
    doubt: { en: expect.stringContaining("81 mm") },
  });
  expect(nut("RFSW2510-2.5P").doubt).toBeNull();
});

test("Bressane's D is a keyway's length, and a keyed pair is two nuts and a spacer", () => {
  expect(nut("BD.25.06").dimensions).toMatchObject({ D: 42, L: 45, A: null, W: null, Q: null, keywayLengthMm: 25 });
  expect(installedLengthMm(findEntry(FIRST_CATALOG, "BD .25.06"))).toBeCloseTo(94.2);
});

test("columns that we cannot name keep Bressane's letters", () => {
  expect(nut("BFD.16.05").otherColumns).toEqual({
    d1: "16.2",
    d2: "13.5",
    D2: "32",
    D3: "M4",
    L2: "46",
    L4: "10",
    L5: "8",
  });
});

test("a support unit has THK's figures", () => {
  expect(FIRST_CATALOG.supportUnits[6]).toEqual({
    fixedUnit: "BK30",
    floatingUnit: "BF30",
    largestScrewMm: 40,
    fixedJournalMm: 30,
    journalLengthMm: 72,
    couplingDiameterMm: 25,
    couplingLengthMm: 38,
    locknutThread: "M30x1.5",
    floatingJournalMm: 30,
    floatingLengthMm: 21,
    dynamicRatingN: 28_000,
    loadLimitN: 16_300,
    rigidityNPerUm: 195,
    figuresBy: "THK",
    journalFit: "h7",
    locknutThreadLengthMm: 25,
    couplingFit: "h7",
    keyWidthMm: 8,
    keyFit: "N9",
    keyDepthMm: 4,
    keyLengthMm: 32,
    flatAcrossMm: 23.5,
    flatLengthMm: 32,
    grooveDiameterMm: 28.6,
    groovePositionMm: 17.75,
    grooveWidthMm: 1.75,
    chamferMm: null,
  });
});
