import { expect, onTestFinished, test } from "vitest";
import { DEFAULT_UNITS } from "@/lib/quantities/units";
import { sheetSections } from "@/lib/report/sections";
import { setEnvironment } from "@/server/runtime/environment";
import { NUT_ALONE } from "../../lib/sizing/support";
import { apiFor } from "../../support/api";
import { testDatabase } from "../../support/database";
import { pdfText } from "../../support/pdf";
import { sheetFor } from "../../support/sheets";
import { HORIZONTAL, misplacedTexts } from "./documents";

const db = testDatabase();

async function datasheet(input: object, options = {}) {
  return Buffer.from((await apiFor(db, null, options).file.datasheet(input)).base64, "base64");
}

test("a visitor gets the whole report, in the units asked for", async () => {
  const text = await pdfText(
    await datasheet({ choice: { nutCode: "RFSW2510-2.5P", application: HORIZONTAL }, units: ["N", "m/min"] }),
  );
  // 80 kgf is 784.5 N.
  for (const part of ["Datasheet", "D 60 mm", "Q M6x1", "784.5 N", "14 m/min", "2,042 rpm", "The calculation"]) {
    expect(text).toContain(part);
  }
});

test("a nut that fails is printed with the nearest that pass", async () => {
  const text = await pdfText(await datasheet({ choice: { nutCode: "RFSW4010-5.0P", application: NUT_ALONE } }));
  // 17,366 h × (54,400 N / 3,520 kgf)³
  expect(text).toMatch(/Nearest nuts that pass.*BR\.40\.10\s*Bressane · Ø40 × 10 mm · Life 67,9\d\d h/s);
});

test("every formula and chart of a demanding axis is printed legibly, with its remedies", async () => {
  const application = {
    ...{ massKg: 400, strokeMm: 900, maxSpeedMmPerMin: 9000, orientation: "inclined", inclineDeg: 30 },
    cycle: {
      kind: "machining",
      accelTimeS: 0.2,
      decelTimeS: 0.2,
      dwellS: 1,
      feedLengthMm: 200,
      feedSpeedMmPerMin: 600,
      cuttingForceN: 3000,
    },
    ...{ gearRatio: 2, motorRatedTorqueNm: 20, motorPeakTorqueNm: 60, motorInertiaKgMm2: 2000, temperatureRiseC: 3 },
  };
  const pdf = await datasheet({ choice: { nutCode: "BFD.40.10", application } }, { locale: "pt-BR" });
  const squeezed = (text: string) => text.normalize("NFKC").replace(/\s/g, "");
  const text = squeezed(await pdfText(pdf));
  const sections = sheetSections(sheetFor("BFD.40.10", { application }), { locale: "pt-BR", units: DEFAULT_UNITS });
  const printed = sections.flatMap(({ workings = [], charts = [], notes = [] }) => [
    ...workings.flatMap(({ formula, numbers, result }) => [formula, numbers ?? "", result]),
    ...charts.map(({ title }) => title),
    ...notes,
  ]);
  expect(printed.length).toBeGreaterThan(100);
  expect(printed.filter((part) => !text.includes(squeezed(part)))).toEqual([]);
  expect(text).toContain(squeezed("O que faria esta castanha atender"));
  expect(await misplacedTexts(pdf)).toEqual([]);
});

test("a duty table of a hundred steps runs on over pages", async () => {
  const steps = Array.from({ length: 100 }, (_, at) => ({ forceN: 1000 + at, speedMmPerMin: 5000, timePercent: 1 }));
  const pdf = await datasheet({
    choice: { nutCode: "BF.40.10", application: { ...HORIZONTAL, cycle: { kind: "duty", steps } } },
    units: ["N"],
  });
  expect(await pdfText(pdf)).toContain("1,099 N");
  expect(await misplacedTexts(pdf)).toEqual([]);
});

test("a nut chosen by length says that it was not checked, and what it lacks is a dash", async () => {
  const text = await pdfText(await datasheet({ choice: { nutCode: "BS.25.05", threadLengthMm: 600, grade: "C7" } }));
  for (const part of ["Not checked against an application", "D 40 mm", "A –", "W –", "Q –"])
    expect(text).toContain(part);
});

test("datasheets and CAD files count towards one rate limit", async () => {
  setEnvironment({ FUSO_RATE_LIMIT_SCALE: 0.001 });
  onTestFinished(() => setEnvironment({ FUSO_RATE_LIMIT_SCALE: 1000 }));
  const { file } = apiFor(db, null, { clientAddress: "192.0.2.7" });
  const choice = { nutCode: "BS.25.05", threadLengthMm: 600, grade: "C7" } as const;
  await file.cad({ choice, format: "dxf" });
  await expect(file.datasheet({ choice })).rejects.toMatchObject({ code: "TOO_MANY_REQUESTS" });
  await expect(file.cad({ choice, format: "step" })).rejects.toMatchObject({ code: "TOO_MANY_REQUESTS" });
});
