import { expect, test } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { offeredEntries } from "@/lib/catalog/lookup";
import { measuredOf, nearestNuts } from "@/lib/catalog/nearest";
import { spelledSize } from "@/lib/catalog/size";

const near = (code: string, measured) => nearestNuts(FIRST_CATALOG, measured, 105).find(({ nut }) => nut.code === code);

test("every nut matches its own envelope, ahead of any that does not", () => {
  for (const entry of offeredEntries(FIRST_CATALOG)) {
    const found = nearestNuts(FIRST_CATALOG, measuredOf(entry));
    const upToItself = found.slice(0, found.findIndex(({ nut }) => nut === entry.nut) + 1);
    expect(upToItself.at(-1)?.nut.code).toBe(entry.nut.code);
    expect(upToItself.every(({ sameEnvelope }) => sameEnvelope)).toBe(true);
  }
});

test.each([
  ["a shaft that measures under its nominal diameter", { diameterMm: 48.6, leadMm: 5 }, true],
  ["a shaft over it", { diameterMm: 50.8, leadMm: 5 }, false],
  ["an inch lead", { diameterMm: 50, leadMm: 5.08 }, false],
  ["a body 0.2 mm off", { diameterMm: 50, leadMm: 5, D: 67.8 }, true],
  ["a body 1 mm off", { diameterMm: 50, leadMm: 5, D: 67 }, false],
])("BF.50.05 against %s: %j is the same envelope: %s", (_, measured, same) => {
  expect(near("BF.50.05", measured).sameEnvelope).toBe(same);
});

test("a keyed nut does not match a flange, and a keyed pair is measured whole", () => {
  // BD.40.10 prints L1 = 74 and Ap = 3.9.
  expect(near("BD.40.10", { diameterMm: 40, leadMm: 10, L: 151.9, A: 90 }).differences.slice(2)).toEqual([
    { measure: "L", measuredMm: 151.9, catalogMm: 151.9, same: true },
    { measure: "A", measuredMm: 90, catalogMm: null, same: false },
  ]);
});

test.each([
  ["SFU1605-3", 16, 5],
  ["SFU01605-4", 16, 5],
  ["SFK0802", 8, 2],
  ["DFU10020-4", 100, 20],
  ["9RFSW4010-4.0P", 40, 10],
  ["R25-10B2-FSW-1300", 25, 10],
  ["BF .63.10", 63, 10],
  ["16 x 2,5", 16, 2.5],
])("%s spells %d × %d", (code, diameterMm, leadMm) => {
  expect(spelledSize(code)).toEqual({ diameterMm, leadMm });
});

test.each(["", "castanha", "BK12", "1600", "2.5P", "123456789"])("%j spells no size", (code) => {
  expect(spelledSize(code)).toBeNull();
});
