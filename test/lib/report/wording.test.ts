import { expect, test } from "vitest";
import { assemblyNotes, drawingNotes } from "@/lib/drawing/notes";
import { DEFAULT_UNITS } from "@/lib/quantities/units";
import { applicationRows } from "@/lib/report/application";
import { checkRow, describeShortfall, marginText } from "@/lib/report/checks";
import { remedyRow } from "@/lib/report/remedies";
import { sheetSections } from "@/lib/report/sections";
import { nutRows, sizedOf, verdictSummary } from "@/lib/report/summary";
import { warningRows } from "@/lib/report/warnings";
import { buildSheet } from "@/lib/sheet/build";
import { choiceOf, choiceSchema } from "@/lib/sheet/choice";
import { orderDescription, partsList } from "@/lib/sheet/order";
import { meetsDemand } from "@/lib/sizing/checks/entry";
import { CATALOG, HORIZONTAL, NUT_ALONE, ROUND_AXIS, VERTICAL } from "../sizing/support";

const display = { locale: "en", units: DEFAULT_UNITS };
const plain = (text) => text.replace(/\s/g, " ");
const sheetOf = (nutCode, fields) => buildSheet(CATALOG, choiceSchema.parse({ nutCode, ...fields }));

const compare = (id, demand, capacity) => ({
  id,
  status: meetsDemand(demand, capacity) ? "pass" : "fail",
  demand,
  capacity,
});

test("a check that barely fails never reads as a tie", () => {
  expect(plain(describeShortfall(compare("life", 20_000, 19_999.96), display))).toBe(
    "Life: 19,999.96 h of 20,000 h (−0.1 %)",
  );
  const { demand, capacity } = checkRow(compare("static", 15_000.01, 15_000), display);
  expect([demand, capacity].map(plain)).toEqual(["1,529.58 kgf", "1,529.57 kgf"]);
});

test("margins round down", () => {
  const texts = [0, 0.0199, 0.459, -0.1311, 25].map((margin) => plain(marginText(margin, "en")));
  expect(texts).toEqual(["+0 %", "+1.9 %", "+45 %", "−13.2 %", "> 1,000 %"]);
});

test("an unlimited life is a word, with an empty bar", () => {
  expect(checkRow(compare("life", 20_000, null), display)).toMatchObject({
    capacity: "unlimited",
    margin: "",
    usedShare: 0,
  });
});

test("a failing sheet names the check, and words its remedies", () => {
  const { report, remedies, application } = sheetOf("RFSW4010-5.0P", { application: NUT_ALONE });
  expect(verdictSummary(report, display).title).toBe("Fails: Life");
  expect(remedies.map((remedy) => plain(remedyRow(remedy, application, display).value))).toContain(
    "Moving mass: 357 kg → 340 kg",
  );
});

test("a span equal to the stroke is explained, with the span that is ordered", () => {
  const { warnings } = sheetOf("RFSW2510-2.5P", { application: HORIZONTAL });
  expect(plain(warningRows(warnings, display).find(({ code }) => code === "shortSpan").text)).toContain(
    "ordered with 1,419 mm between bearings",
  );
});

test("the application shows what was derived, and of the optional inputs only those that are set", () => {
  const sheet = sheetOf("BFD.40.10", { application: { ...ROUND_AXIS, operationFactor: undefined, gearRatio: 2 } });
  const rows = applicationRows(sizedOf(sheet), display).map(({ label, value }) => plain(`${label}: ${value}`));
  expect(rows).toEqual(expect.arrayContaining(["Operation factor (fw): 1.2", "Preload: 13 %", "Gear ratio: 2"]));
  expect(rows.join()).not.toContain("Counterweight");
});

test("the order names shaft, nut, ends and the units ordered", () => {
  const sheet = sheetOf("RFSW2510-2.5P", { application: { ...HORIZONTAL, orderSupportUnits: true } });
  expect(orderDescription(sheet, "en")).toBe(
    "Ball screw Ø25 × 10 mm, rolled, grade C7, thread 1,399 mm, overall length 1,528 mm, ends machined for a fixed–fixed mounting. " +
      `Nut OBR ${sheet.nut.code}. With support units 2 × BK17.`,
  );
  expect(partsList(sheet, "en").slice(2)).toEqual([
    {
      position: 3,
      description: "Machining of the drive end: Ø17 × 53 mm + Ø15 × 23 mm, locknut thread M17x1",
      quantity: 1,
    },
    { position: 4, description: "Machining of the far end: Ø17 × 53 mm, locknut thread M17x1", quantity: 1 },
    { position: 5, description: "Fixed support unit BK17", quantity: 2 },
  ]);
});

test("the order carries the preload that was checked", () => {
  const sheet = sheetOf("BFD.40.10", { application: { ...ROUND_AXIS, preloadPercent: 5.5 } });
  expect(plain(orderDescription(sheet, "pt-BR"))).toContain("pré-carga de 5,5 % de C");
});

test("a nut chosen by length is marked unchecked, and keeps its doubt and its grade's condition", () => {
  const sheet = sheetOf("bfd 50 06", { threadLengthMm: 900, grade: "C5" });
  expect(verdictSummary(sheet.report, display).title).toBe("Not checked against an application");
  expect(warningRows(sheet.warnings, display).map(({ code }) => code)).toEqual(["doubtfulFigure", "gradeToConfirm"]);
  expect(partsList(sheet, "en")).toHaveLength(2);
  expect(choiceOf(sheet)).toEqual({ nutCode: "BFD.50.06", catalogVersion: 1, threadLengthMm: 900, grade: "C5" });
});

test.each([
  ["fixed-free", "BK17"],
  ["fixed-supported", "BK17 + BF17"],
  ["fixed-fixed", "2 × BK17"],
])("a %s shaft names only the units that it takes", (mounting, units) => {
  const sheet = sheetOf("RFSW2510-2.5P", { application: { ...HORIZONTAL, mounting } });
  expect(sheetSections(sheet, display).find(({ id }) => id === "supports").rows[0].value).toBe(units);
  expect(assemblyNotes(sheet, "en")[0]).toContain(`Ends for ${units}, to THK`);
});

test("a catalog's printed decimals take a comma in Portuguese, where a point groups thousands", () => {
  const unsized = { threadLengthMm: 500, grade: "C7" };
  expect(drawingNotes(sheetOf("BE.40.10", unsized), "pt-BR").at(-1)).toContain("d1 39,5; d2 34,5");
  expect(drawingNotes(sheetOf("BE.40.10", unsized), "en").at(-1)).toContain("d1 39.5; d2 34.5");
  const rows = nutRows(sheetOf("RFSW2510-2.5P", unsized), { ...display, locale: "pt-BR" });
  expect(rows).toContainEqual({ label: "Circuitos", value: "2,5x1" });
});

test("an error over the user's limit does not read as a requirement", () => {
  expect(plain(describeShortfall(compare("positioningError", 160, 80), display))).toBe(
    "Positioning error: 160 µm, against a limit of 80 µm (−50 %)",
  );
});

test("a shortfall that only leaves the nut unverified is given with its figures and its question", () => {
  // BK30 lasts 9,300 h in OBR's vertical example.
  const { report } = sheetOf("BR.40.10", { application: { ...VERTICAL, supportUnit: "BK30" } });
  expect(plain(verdictSummary(report, display).detail)).toMatch(
    /^Support bearing life: 9,[23]\d\d h of 20,000 h\. Which bearing/,
  );
  expect(checkRow(report.question.check, display).statusText).toBe("To confirm");
});
