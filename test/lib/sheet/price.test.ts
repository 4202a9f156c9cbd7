import { expect, test } from "vitest";
import { shaftCode } from "@/lib/prices/lookup";
import { priceSheet } from "@/lib/sheet/price";
import { TABLES } from "@/lib/tables/tables";

const row = (code, cells) => ({ ...TABLES.prices.blank, code, ...cells });
const NUT = {
  priceCents: 40_000,
  shaftC7PerMCents: 20_001,
  shaftC5PerMCents: 60_000,
  fixedEndCents: 9000,
  supportedEndCents: 3000,
  leadTimeDays: 10,
};
const UNITS = [row("BK17", { priceCents: 25_000, leadTimeDays: 30 }), row("BF17", { priceCents: 11_000 })];

function priced(assembly, prices = [row("rfsw 2510-2.5p", NUT), ...UNITS]) {
  const base = {
    grade: "C7",
    mounting: "fixed-supported",
    overallLengthMm: 1500,
    ends: "machined",
    supportUnit: { fixedUnit: "BK17", floatingUnit: "BF17" },
    supportUnitsOrdered: false,
    screwCount: 1,
  };
  return priceSheet(
    { version: 1, prices },
    { nut: { code: "RFSW2510-2.5P", shaftModel: "PS2510A" }, assembly: { ...base, ...assembly } },
  );
}

// 1.5 m at 200.01 is 300.015, which rounds to 300.02.
test.each([
  [{}, 40_000 + 30_002 + 9000 + 3000, 10],
  [{ grade: "C5", ends: "plain" }, 40_000 + 90_000, 10],
  [{ screwCount: 2, supportUnitsOrdered: true }, 2 * (40_000 + 30_002 + 9000 + 3000 + 25_000 + 11_000), 30],
  [{ mounting: null }, 40_000 + 30_002, 10],
  [{ supportUnitsOrdered: true }, 40_000 + 30_002 + 9000 + 3000 + 25_000 + 11_000, 30],
  [{ mounting: "fixed-free", supportUnitsOrdered: true }, 40_000 + 30_002 + 9000 + 25_000, 30],
  [{ mounting: "fixed-fixed", supportUnitsOrdered: true }, 40_000 + 30_002 + 18_000 + 50_000, 30],
  [{ mounting: "supported-supported", supportUnitsOrdered: true }, 40_000 + 30_002 + 6000 + 22_000, 10],
])("%o costs the sum of its parts", (assembly, unitPriceCents, leadTimeDays) => {
  expect(priced(assembly)).toEqual({ unitPriceCents, leadTimeDays });
});

test("a part without a price leaves the whole without one", () => {
  expect(priced({}, UNITS)).toBeNull();
  expect(priced({ grade: "C3" })).toBeNull();
  expect(priced({}, [row("RFSW2510-2.5P", { ...NUT, fixedEndCents: null })])).toBeNull();
  expect(priced({ supportUnitsOrdered: true }, [row("RFSW2510-2.5P", NUT)])).toBeNull();
});

test("a shaft's row prices the metre and the ends, unless the nut's row states its own", () => {
  const shaft = row("ps 2510a", {
    shaftC7PerMCents: 30_000,
    fixedEndCents: 5000,
    supportedEndCents: 2000,
    leadTimeDays: 20,
  });
  const bare = row("RFSW2510-2.5P", { priceCents: 40_000, leadTimeDays: 10 });
  expect(priced({}, [bare, shaft])).toEqual({ unitPriceCents: 40_000 + 45_000 + 5000 + 2000, leadTimeDays: 20 });
  expect(priced({ grade: "C5" }, [bare, shaft])).toBeNull();
  expect(priced({}, [row("RFSW2510-2.5P", NUT), shaft])).toEqual({ unitPriceCents: 82_002, leadTimeDays: 10 });
});

test("a shaft without a model goes by its maker and size", () => {
  const codes = [25, 2.5].map((leadMm) =>
    shaftCode({ manufacturer: "Sample", shaftModel: null, nominalDiameterMm: 16, leadMm }),
  );
  expect(codes).toEqual(["Sample 16x25", "Sample 16x2.50"]);
});
