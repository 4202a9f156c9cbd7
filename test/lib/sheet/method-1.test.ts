import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { isKnownToMethod1, unitByMethod1, verdictByMethod1 } from "@/lib/sheet/method-1";
import { readStoredSheet } from "@/lib/sheet/stored";
import { applicationSchema } from "@/lib/sizing/application";

const UNITS = FIRST_CATALOG.supportUnits.filter(({ fixedUnit }) => fixedUnit.startsWith("BK"));
const RELEASED = readFileSync("test/fixtures/stored/1.0.0-sheets.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .filter(({ sheet }) => sheet.report);

test.each(RELEASED)("the verdict and unit that release 1.0.0 gave $name are worked out again", ({ sheet }) => {
  const { application, screw } = readStoredSheet(sheet);
  expect(verdictByMethod1(application, screw, UNITS)).toBe(sheet.report.verdict);
  expect(unitByMethod1(application, screw, UNITS)?.fixedUnit).toBe(sheet.assembly.supportUnit?.fixedUnit);
  expect(isKnownToMethod1(applicationSchema.parse(application))).toBe(true);
  expect(isKnownToMethod1({ ...application, screwCount: 2 })).toBe(false);
});
