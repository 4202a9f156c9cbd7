import { describe, expect, test } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import type { CatalogContent } from "@/lib/catalog/model";
import type { Cell } from "@/lib/tables/column";
import type { Finding } from "@/lib/tables/finding";
import { NUTS } from "@/lib/tables/nuts";
import { checkingCatalog, checkingPrices } from "@/lib/tables/plausibility";
import { atOnce } from "@/lib/tables/steps";
import { PRICES } from "@/lib/tables/prices";

const checkCatalog = (...args) => atOnce(checkingCatalog(...args));
const checkPrices = (...args) => atOnce(checkingPrices(...args));

const brief = (findings: Finding[]) => findings.map(({ severity, rule, column }) => `${severity} ${rule} ${column}`);

function findingsWith(code: string, cells: Record<string, Cell>, published?: CatalogContent) {
  const nuts = FIRST_CATALOG.nuts.map((nut) =>
    nut.code !== code
      ? nut
      : NUTS.columns.reduce((row, { key, write }) => (key in cells ? write(row, cells[key] ?? null) : row), nut),
  );
  return brief(checkCatalog({ ...FIRST_CATALOG, nuts }, published).filter(({ rowName }) => rowName === code));
}

describe("version 1", () => {
  const findings = checkCatalog(FIRST_CATALOG, FIRST_CATALOG);
  const marked = (rule: string) => findings.filter((finding) => finding.rule === rule).map(({ rowName }) => rowName);

  test("has nothing impossible", () => {
    expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
  });

  test.each([
    ["twinRatings", ["9RFSIN4010-4.0P", "9RFSI4010-4.0P"]],
    ["ballSizes", ["9RFSIN2510-4.0P"]],
    ["smallerStronger", ["RFSW2510-5.0P", "RFSW3210-5.0P", "BF.50.05", "BF.40.05"]],
    ["boltHoles", ["BE.40.10"]],
    ["fewerTurnsStronger", ["BFD.50.06", "BF.50.06", "BF.40.10", "BFD.40.10"]],
    ["farFromSimilar", FIRST_CATALOG.nuts.filter(({ series }) => series === "BE").map(({ code }) => code)],
  ])("shows its known doubts of the kind %s", (rule, codes) => {
    expect(marked(rule)).toEqual(expect.arrayContaining(codes));
  });

  test("raises no other doubt, but for the nut that outrates the doubtful 9RFSIN4010-4.0P", () => {
    const known = new Set(FIRST_CATALOG.nuts.filter(({ doubt }) => doubt).map(({ code }) => code));
    expect(findings.map(({ rowName }) => rowName).filter((name) => !known.has(name))).toEqual(["9RFSIN3210-4.0P"]);
  });
});

// RFSW2510-2.5P: d 25, dr 19.7, D 60, L 69, A 96, W 78, X 9, C 1,720 kgf, C0 3,590 kgf.
test.each([
  [{ root_diameter_mm: 25 }, "error rootOverNominal root_diameter_mm"],
  [{ D: 25 }, "error bodyUnderScrew D"],
  [{ W: 60 }, "error boltCircle W"],
  [{ W: 96 }, "error boltCircle W"],
  [{ A: 60, W: null }, "error flangeUnderBody A"],
  [{ dynamic_rating_n: 0 }, "error invalidCell dynamic_rating_n"],
  [{ static_rating_n: -1 }, "error invalidCell static_rating_n"],
  [{ lead_mm: null }, "error invalidCell lead_mm"],
  [{ series: "BF" }, "error unknownSeries series"],
  [{ manufacturer: "Sample" }, "error unknownManufacturer manufacturer"],
  [{ ball_diameter_mm: 6350 }, "warning lostDecimal ball_diameter_mm"],
  [{ L: 690 }, "warning lostDecimal L"],
  [{ root_diameter_mm: 1.97 }, "warning lostDecimal root_diameter_mm"],
  [{ W: 88 }, "warning boltHoles W"],
  [{ L: null }, "warning missingDimension L"],
])("%o gives %s", (cells, finding) => {
  expect(findingsWith("RFSW2510-2.5P", cells)).toContain(finding);
});

test("a wrong unit or swapped ratings are noticed on every nut", () => {
  for (const { code, dynamicRatingN: C, staticRatingN: C0 } of FIRST_CATALOG.nuts) {
    for (const factor of [9.80665, 1 / 9.80665]) {
      expect(findingsWith(code, { dynamic_rating_n: C * factor }), code).toContain(
        "warning unusualRating dynamic_rating_n",
      );
    }
    expect(findingsWith(code, { static_rating_n: C0 / 9.80665 }), code).toContain(
      "warning swappedRatings static_rating_n",
    );
    expect(findingsWith(code, { dynamic_rating_n: C0, static_rating_n: C }), code).toContain(
      "warning swappedRatings static_rating_n",
    );
  }
});

test("a change of over a quarter since the published version is a jump", () => {
  expect(findingsWith("RFSW2510-2.5P", { L: 86 }, FIRST_CATALOG)).toEqual([]);
  expect(findingsWith("RFSW2510-2.5P", { L: 87 }, FIRST_CATALOG)).toEqual(["warning largeJump L"]);
});

test("a jump in a rating is told in N and in kgf", () => {
  const nut = FIRST_CATALOG.nuts.find(({ code }) => code === "RFSW2510-2.5P");
  const [jump] = checkCatalog({ ...FIRST_CATALOG, nuts: [{ ...nut, dynamicRatingN: 9806.65 }] }, FIRST_CATALOG);
  expect(jump.message.en).toMatch(/from 16,867.N \(1,720.kgf\) to 9,807.N \(1,000.kgf\)/);
});

test("a retired nut raises no doubt", () => {
  expect(findingsWith("BE.40.10", { retired: true })).toEqual([]);
});

test("a code is repeated however it is spelled", () => {
  const nuts = [
    ...FIRST_CATALOG.nuts,
    { ...FIRST_CATALOG.nuts.find(({ code }) => code === "BF.25.05"), code: "bf 2505" },
  ];
  expect(brief(checkCatalog({ ...FIRST_CATALOG, nuts }))[0]).toBe("error repeatedKey code");
});

test("manufacturers, series and support units have rules of their own", () => {
  const {
    manufacturers: [maker],
    series: [series],
    supportUnits: [unit],
  } = FIRST_CATALOG;
  const backlash = [14, 20].map((from) => ({ fromDiameterMm: from, toDiameterMm: 28, backlashMm: 0.1 }));
  const findings = checkCatalog({
    manufacturers: [{ ...maker, minTemperatureC: 80, maxTemperatureC: 0, backlash, dnLimitRolled: 90_000 }],
    series: [{ ...series, preloadPercent: 0.13 }],
    supportUnits: [{ ...unit, couplingDiameterMm: 11 }],
    nuts: [],
  });
  expect(brief(findings)).toEqual([
    "error reversedRange min_temperature_c",
    "error backlashBands backlash",
    "error journal coupling_diameter_mm",
    "warning dnOrder dn_limit_rolled",
    "warning preload preload_percent",
  ]);
});

test("prices warn of zero, a jump, grades out of order and an unknown code", () => {
  const price = (code: string, cents: object) => ({ ...PRICES.blank, code, ...cents });
  const prices = [
    price("BF.25.05", { priceCents: 500_000, shaftC7PerMCents: 900, shaftC3PerMCents: 800 }),
    price("BK12", { priceCents: 0 }),
    price("BK99", { priceCents: 100 }),
  ];
  expect(brief(checkPrices(prices, [price("BF.25.05", { priceCents: 5000 })], FIRST_CATALOG))).toEqual([
    "warning largeJump price",
    "warning gradeOrder shaft_c3_per_m",
    "warning zeroPrice price",
    "warning unknownCode code",
  ]);
});
