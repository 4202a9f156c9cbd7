import DxfParser from "dxf-parser";
import loadReader from "occt-import-js";
import { describe, expect, test } from "vitest";
import { NO_DIMENSIONS } from "@/lib/catalog/model";
import { writeDxf } from "@/server/cad/dxf";
import { render, stopRenderers } from "@/server/render/pool";
import { apiFor } from "../../support/api";
import { testDatabase } from "../../support/database";
import { sheetFor } from "../../support/sheets";
import { VISITOR } from "./documents";

const api = apiFor(testDatabase(), null);
const reader = await loadReader();

/** From the printed catalogs: D, L and A. A keyed nut has no flange, and BD's length is that of its pair. */
const ONE_OF_EACH_SERIES = [
  ["FSKW2525-3.6P", 47, 62, 74],
  ["RFSIN1605-3.0P", 28, 42, 48],
  ["RFSI2505-4.0P", 40, 53, 63.5],
  ["RFSB1405-2.5P", 32, 40, 50],
  ["RFSW2510-2.5P", 60, 69, 96],
  ["BE.40.10", 65, 127, 117],
  ["BR.16.05", 32, 50, 56],
  ["BS.40.10", 65, 71.5, null],
  ["BF.63.05", 82, 76, 115],
  ["BD.25.05", 40, 2 * 34 + 3.7, null],
  ["BFD.75.10", 108, 219, 150],
] as const;

async function download(
  format: "dxf" | "step",
  nutCode: string,
  choice: object = { threadLengthMm: 1500, grade: "C7" },
) {
  return Buffer.from((await api.file.cad({ format, choice: { nutCode, ...choice } })).base64, "base64");
}

const readDxf = (file: Buffer | string) => new DxfParser().parseSync(String(file));

/** The outlines that cross the assembly's axis, from left to right, as diameters. */
function facesOf({ entities }) {
  return entities
    .filter(({ type, layer }) => type === "LINE" && layer === "OUTLINE")
    .map(({ vertices: [a, b] }) => ({ x: a.x, diameter: a.x === b.x && a.y === -b.y ? Math.abs(2 * a.y) : 0 }))
    .filter(({ diameter }) => diameter > 0)
    .sort((a, b) => a.x - b.x);
}

/** Each solid's corner points, with their distance from the axis. */
function readStep(file: Buffer) {
  return reader.ReadStepFile(file, { linearUnit: "millimeter" }).meshes.map(({ name, attributes }) => {
    const { array } = attributes.position;
    const points = Array.from({ length: array.length / 3 }, (_, at) => ({
      x: array[3 * at],
      diameter: 2 * Math.hypot(array[3 * at + 1], array[3 * at + 2]),
    }));
    return { name, points };
  });
}

function measure(points: { x: number; diameter: number }[]) {
  const right = Math.max(...points.map(({ x }) => x));
  const widest = (some: typeof points) => Math.max(...some.map(({ diameter }) => diameter));
  return {
    atRightEnd: widest(points.filter(({ x }) => x > right - 0.001)),
    length: right - Math.min(...points.map(({ x }) => x)),
    widest: widest(points),
  };
}

describe.each(ONE_OF_EACH_SERIES)("%s", (code, D, L, A) => {
  const expected = { atRightEnd: expect.closeTo(D), length: expect.closeTo(L), widest: expect.closeTo(A ?? D) };

  test("measures D, L and A in the DXF", async () => {
    const dxf = readDxf(await download("dxf", code));
    const faces = facesOf(dxf);
    expect(dxf.header.$INSUNITS).toBe(4);
    expect(measure(faces.filter(({ diameter }) => diameter >= D))).toEqual(expected);
    expect(measure(faces).length).toBe(1500);
    expect(dxf.entities.map(({ text }) => text).join()).toContain("inferred");
  });

  test("measures D, L and A in the STEP file", async () => {
    const file = await download("step", code);
    const [shaft, nut, ...others] = readStep(file);
    expect(nut.name).toContain(code);
    expect(measure(nut.points)).toEqual(expected);
    expect(measure(shaft.points).length).toBeCloseTo(1500);
    expect(others).toEqual([]);
    expect(String(file).split("ENDSEC")[0]).toContain("inferred");
  });
});

test("a sized shaft has its machined ends in both files", async () => {
  // 23 + 53 for a BK17, 1,000 + 69 + 2 × 15 of thread, and 16 of Ø17 for a BF17.
  const choice = { application: { massKg: 100, strokeMm: 1000, maxSpeedMmPerMin: 5000 } };
  // The tip is chamfered by 0.5.
  const expected = { atRightEnd: expect.closeTo(16), length: expect.closeTo(1191) };
  expect(measure(facesOf(readDxf(await download("dxf", "RFSW2510-2.5P", choice))))).toMatchObject(expected);
  expect(measure(readStep(await download("step", "RFSW2510-2.5P", choice))[0].points)).toMatchObject(expected);
});

test("a STEP file that was built before needs no render process", async () => {
  const first = await download("step", "BF.16.04");
  await stopRenderers();
  await expect.poll(() => process.getActiveResourcesInfo(), { timeout: 30_000 }).not.toContain("ProcessWrap");
  expect((await download("step", "bf 16 04")).equals(first)).toBe(true);
  expect(process.getActiveResourcesInfo()).not.toContain("ProcessWrap");
  await download("step", "BF.16.05");
  expect(process.getActiveResourcesInfo()).toContain("ProcessWrap");
});

test("what the catalog does not state is not modelled", async () => {
  const sheet = sheetFor("BF.25.05", { threadLengthMm: 300, grade: "C7" });
  const solids = async (dimensions) =>
    readStep(await render("step", [{ ...sheet, nut: { ...sheet.nut, dimensions } }], VISITOR));
  expect(await solids(NO_DIMENSIONS)).toHaveLength(1);
  const [, nut] = await solids({ ...sheet.nut.dimensions, T: null });
  expect(measure(nut.points)).toMatchObject({ length: expect.closeTo(48), widest: expect.closeTo(40) });
});

test("quotes and line breaks in a catalog's texts leave both files readable", async () => {
  const sheet = sheetFor("BF.25.05", { threadLengthMm: 300, grade: "C7" });
  const text = "a');\n0\nEOF\\ $& ç";
  const drawn = { ...sheet, nut: { ...sheet.nut, code: text, otherColumns: { [text]: text } } };
  expect(readDxf(writeDxf(drawn, "en")).entities.map((entity) => entity.text)).toContain("a'); 0 EOF\\ $& ç");
  expect(readStep(await render("step", [drawn], VISITOR))).toHaveLength(2);
});

test("an unknown nut, and a thread shorter than the nut, are refused", async () => {
  await expect(download("dxf", "XYZ")).rejects.toMatchObject({ code: "NOT_FOUND" });
  await expect(download("step", "BF.25.05", { threadLengthMm: 40, grade: "C7" })).rejects.toMatchObject({
    code: "BAD_REQUEST",
  });
});
