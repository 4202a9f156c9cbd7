import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { readAuditDetails } from "@/lib/audit/stored";
import { readMailBody } from "@/lib/mail/stored";
import { readDraftContent, readQuoteDocument } from "@/lib/quote/stored";
import { readTaxLines } from "@/lib/seller/stored";
import { lifeAtH } from "@/lib/sheet/life-curve";
import { readStoredSheet } from "@/lib/sheet/stored";
import { applicationSchema } from "@/lib/sizing/application";
import { prepareAxis, withScaledForces } from "@/lib/sizing/axis";
import { lifeFigures } from "@/lib/sizing/life";
import { readApplication } from "@/lib/sizing/stored";
import { readRow, readVersionContent } from "@/lib/tables/stored";
import { sheetFor } from "../../support/sheets";
import { shownOf } from "../../support/shown";

/** Sheets that release 1.0.0 made, each with what that release showed of it. Never make this file again. */
const RELEASED = readFileSync("test/fixtures/stored/1.0.0-sheets.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const DRAFT = JSON.parse(readFileSync("test/fixtures/stored/1.0.0-drafts.json", "utf8")).quote_drafts[0].content;
const AXIS = { massKg: 200, strokeMm: 800, maxSpeedMmPerMin: 12_000 };

const asStored = (value) => JSON.parse(JSON.stringify(value));
const without = (field, { [field]: _, ...rest }) => rest;

describe.each(RELEASED)("the released sheet of $name", ({ sheet, shown }) => {
  test("shows what it showed then", () => {
    expect(asStored(shownOf(readStoredSheet(sheet)))).toEqual(shown);
  });

  test("reads the same without its format, and once stored again", () => {
    const read = readStoredSheet(sheet);
    expect(read).toMatchObject({ ...sheet, format: 2, report: sheet.report && { methodVersion: 1 } });
    expect(readStoredSheet(without("format", sheet))).toEqual(read);
    expect(readStoredSheet(asStored(read))).toEqual(asStored(read));
  });
});

test("a new sheet is read as it was written", () => {
  for (const choice of [{ application: AXIS }, { threadLengthMm: 800, grade: "C5" }]) {
    const sheet = sheetFor("BF.25.05", choice);
    expect(JSON.stringify(readStoredSheet(asStored(sheet)))).toBe(JSON.stringify(sheet));
  }
});

test("between its points, a preloaded nut's life curve is within 2 % of the life", () => {
  const { nut, application } = RELEASED.find(({ sheet }) => sheet.series.preloadPercent > 0).sheet;
  const sheet = sheetFor(nut.code, { application });
  for (let factor = 0.001; factor < 10; factor += 0.037) {
    const { lifeH } = lifeFigures(withScaledForces(prepareAxis(sheet.application, []), factor), sheet.screw);
    expect(Math.abs(lifeAtH(sheet.curves.life, factor) / lifeH - 1)).toBeLessThan(0.02);
  }
});

test("an application takes the defaults that it lacks, and is not held to today's ranges", () => {
  expect(readApplication(AXIS)).toEqual(applicationSchema.parse(AXIS));
  expect(readApplication({ ...AXIS, format: 1 })).toEqual(applicationSchema.parse(AXIS));
  expect(readApplication({ ...AXIS, massKg: 1e9 }).massKg).toBe(1e9);
});

test("a column or input that a stored thing lacks is filled in, wherever it lies", () => {
  const { sheet } = RELEASED[0];
  const nut = { ...without("doubt", sheet.nut), dimensions: without("spacerMm", sheet.nut.dimensions) };
  const application = without("gearRatio", sheet.application);
  const filled = { doubt: null, dimensions: { spacerMm: null } };
  expect(readVersionContent({ nuts: [nut] })).toMatchObject({ format: 1, nuts: [filled] });
  expect(readQuoteDocument({ lines: [{ sheet: { ...sheet, nut, application } }] })).toMatchObject({
    format: 2,
    lines: [{ sheet: { nut: filled, application: { gearRatio: 1 } } }],
  });
  const draft = { ...DRAFT.draft, lines: [{ choice: { nutCode: nut.code, application } }] };
  expect(readDraftContent({ draft })).toMatchObject({
    methodVersion: 1,
    draft: { lines: [{ choice: { application: { gearRatio: 1 } } }] },
  });
});

test("reading a version changes none of its rows", () => {
  expect(readVersionContent(asStored(FIRST_CATALOG))).toEqual({ format: 1, ...FIRST_CATALOG });
});

test.each([
  readApplication,
  readAuditDetails,
  readDraftContent,
  readMailBody,
  readQuoteDocument,
  readStoredSheet,
  readTaxLines,
  readVersionContent,
  (stored) => readRow("nuts", stored),
])("a later release's format is refused by %o", (read) => {
  expect(() => read({ format: 99 })).toThrow(/has format 99, and this Fuso reads up to \d+\. Upgrade Fuso\./);
});
