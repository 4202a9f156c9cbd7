import { expect, test } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { offeredEntries } from "@/lib/catalog/lookup";
import { measuredOf, nearestNuts } from "@/lib/catalog/nearest";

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
