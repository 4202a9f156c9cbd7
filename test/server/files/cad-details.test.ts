import DxfParser from "dxf-parser";
import loadReader from "occt-import-js";
import { describe, expect, test } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { offeredEntries } from "@/lib/catalog/lookup";
import { writeDxf } from "@/server/cad/dxf";
import { writeStep } from "@/server/cad/step";
import { sheetFor } from "../../support/sheets";

const reader = await loadReader();
const AXIS = { massKg: 10, strokeMm: 200, maxSpeedMmPerMin: 1000 };
const round = (value: number) => Math.round(value * 100) / 100 + 0;
const range = (values: number[]) => [round(Math.min(...values)), round(Math.max(...values))];
const readDxf = (sheet, locale = "en") => new DxfParser().parseSync(writeDxf(sheet, locale));

/** Each solid as its faces, and each face as its points. */
async function readSolids(sheet) {
  const { meshes } = reader.ReadStepFile(await writeStep(sheet), { linearUnit: "millimeter" });
  return meshes.map(({ attributes, index, brep_faces }) =>
    brep_faces.map(({ first, last }) =>
      index.array.slice(3 * first, 3 * last + 3).map((at) => attributes.position.array.slice(3 * at, 3 * at + 3)),
    ),
  );
}

/** The faces that are cylinders about the axis, as [from, to, diameter]. */
const stepCylinders = (faces) =>
  faces.flatMap((points) => {
    const [least, most] = range(points.map(([, y, z]) => 2 * Math.hypot(y, z)));
    return least === most ? [[...range(points.map(([x]) => x)), most]] : [];
  });

/** The level lines of the assembly's outline, as [from, to, twice their height]. */
const dxfCylinders = ({ entities }) =>
  entities
    .filter(({ type, layer, vertices }) => type === "LINE" && layer === "OUTLINE" && vertices[0].y === vertices[1].y)
    .map(({ vertices: [a, b] }) => [...range([a.x, b.x]), round(2 * a.y)]);

const dimensionsOf = ({ entities }) =>
  entities
    .filter(({ type }) => type === "DIMENSION")
    .map(({ text, angle, linearOrAngularPoint1: a, linearOrAngularPoint2: b }) =>
      text.replace("<>", round(Math.abs(angle === 90 ? b.y - a.y : b.x - a.x))),
    );

describe.each(FIRST_CATALOG.supportUnits)("the ends for $fixedUnit", (unit) => {
  const { nut } = offeredEntries(FIRST_CATALOG).find(
    ({ nut }) => nut.nominalDiameterMm <= unit.largestScrewMm && nut.rootDiameterMm > unit.fixedJournalMm,
  );
  const sheetWith = (driveSeat) =>
    sheetFor(nut.code, { application: { ...AXIS, supportUnit: unit.fixedUnit, driveSeat } });
  const sheet = sheetWith("keyway");
  const shoulder = unit.couplingLengthMm + unit.journalLengthMm;
  const farShoulder = shoulder + 200 + sheet.assembly.nutLengthMm + 3 * nut.leadMm;
  const wall = farShoulder + unit.groovePositionMm;
  const chamfer = unit.fixedJournalMm <= 20 ? 0.5 : 1;
  const seatAndGroove = [
    [chamfer, unit.couplingLengthMm, unit.couplingDiameterMm],
    [farShoulder, wall - unit.grooveWidthMm, unit.floatingJournalMm],
    [wall - unit.grooveWidthMm, wall, unit.grooveDiameterMm],
    [wall, farShoulder + unit.floatingLengthMm - chamfer, unit.floatingJournalMm],
  ];
  const containing = (rows) => expect.arrayContaining(rows.map((row) => row.map(round)));

  test("measure as in the catalog in the DXF, whose dimensions say the same", () => {
    const dxf = readDxf(sheet);
    const journal = [unit.couplingLengthMm + unit.locknutThreadLengthMm, shoulder, unit.fixedJournalMm];
    const keyway = [0, unit.keyLengthMm - unit.keyWidthMm / 2, unit.keyWidthMm];
    expect(dxfCylinders(dxf)).toEqual(containing([journal, keyway, ...seatAndGroove]));
    expect(dimensionsOf(dxf).map((text) => text.replace(/ \(.*/, ""))).toEqual(
      expect.arrayContaining([
        `Ø${unit.fixedJournalMm} ${unit.journalFit}`,
        `Ø${unit.couplingDiameterMm} ${unit.couplingFit}`,
        `${unit.keyWidthMm} ${unit.keyFit}`,
        `Ø${unit.grooveDiameterMm}`,
        unit.locknutThread,
        ...[unit.groovePositionMm, unit.grooveWidthMm, unit.keyDepthMm, unit.locknutThreadLengthMm].map(String),
        `Overall length ${round(farShoulder + unit.floatingLengthMm)}`,
      ]),
    );
  });

  /** The flat faces that look along z, as [from, to, z]. */
  const floors = (faces) =>
    faces.flatMap((points) => {
      const [least, most] = range(points.map(([, , z]) => z));
      return least === most ? [[...range(points.map(([x]) => x)), most]] : [];
    });
  const shaftOf = async (sheet) =>
    (await readSolids({ ...sheet, nut: { ...nut, dimensions: { ...nut.dimensions, D: null } } }))[0];

  test("measure as in the catalog in the STEP file, with a keyway or with flats", async () => {
    const shaft = await shaftOf(sheet);
    const journal = [unit.couplingLengthMm + chamfer, shoulder, unit.fixedJournalMm];
    expect(stepCylinders(shaft)).toEqual(containing([journal, ...seatAndGroove]));
    const floor = round(unit.couplingDiameterMm / 2 - unit.keyDepthMm);
    expect(floors(shaft)).toEqual([[0, expect.closeTo(unit.keyLengthMm, 0), floor]]);
    const flats = floors(await shaftOf(sheetWith("flats"))).map(([, to, z]) => [to, round(2 * Math.abs(z))]);
    expect(flats).toEqual(Array(unit.flatAcrossMm ? 2 : 0).fill([unit.flatLengthMm, unit.flatAcrossMm]));
  });
});

const even = (count: number) => Array.from({ length: count }, (_, index) => (360 * (index + 0.5)) / count);
const angleOf = (up: number, left: number) => round((360 + round((Math.atan2(left, up) * 180) / Math.PI)) % 360);
const inOrder = (holes) => holes.toSorted((a, b) => a[0] - b[0] || a[2] - b[2]);

/** A flange's holes as [angle from its long axis, bolt circle, diameter]. */
function dxfHoles({ entities }) {
  const circles = entities.filter(({ type }) => type === "CIRCLE");
  const middle = circles.find(({ layer }) => layer === "CENTRE")?.center;
  return circles.flatMap(({ layer, center, radius }) => {
    const [up, left] = middle ? [center.y - middle.y, middle.x - center.x] : [0, 0];
    return layer === "OUTLINE" && Math.hypot(up, left) > 1
      ? [[angleOf(up, left), round(2 * Math.hypot(up, left)), round(2 * radius)]]
      : [];
  });
}

/** Whole cylinders along x, off the axis. The centre is that of the circle through three of their points. */
function stepHoles(faces) {
  return faces.flatMap((points) => {
    const ring = [...new Map(points.map(([, y, z]) => [`${round(y)} ${round(z)}`, [y, z]])).values()];
    if (ring.length < 8) return [];
    const [[ay, az], [by, bz], [cy, cz]] = [0, 1, 2].map((third) => ring[Math.floor((third * ring.length) / 3)]);
    const [a, b, c] = [ay ** 2 + az ** 2, by ** 2 + bz ** 2, cy ** 2 + cz ** 2];
    const d = 2 * (ay * (bz - cz) + by * (cz - az) + cy * (az - bz));
    const [y, z] = [
      (a * (bz - cz) + b * (cz - az) + c * (az - bz)) / d,
      (a * (cy - by) + b * (ay - cy) + c * (by - ay)) / d,
    ];
    const [least, most] = range(ring.map((point) => 2 * Math.hypot(point[0] - y, point[1] - z)));
    const isFlat = !Number.isFinite(most);
    return !isFlat && least === most && Math.hypot(y, z) > 1
      ? [[angleOf(y, -z), round(2 * Math.hypot(y, z)), most]]
      : [];
  });
}

// W and X from the printed catalogs. Schematic holes are phantoms in the DXF, and not in the solid.
describe.each([
  ["FSKW2525-3.6P", [30, 150, 210, 330], 60, [6.6], {}],
  ["RFSIN1605-3.0P", [0, 45, 135, 180, 225, 315], 38, [5.5], {}],
  ["RFSIN4010-4.0P", [15, 45, 135, 165, 195, 225, 315, 345], 78, [9], {}],
  ["RFSI2505-4.0P", [], 51, [], {}],
  ["RFSI2505-4.0P", [20, 150, 210], 51, [5.5, 9.5], { boltPattern: "20; 150; 210" }],
  ["RFSB1405-2.5P", [], 40, [], {}],
  ["RFSW2510-2.5P", [], 78, [], {}],
  ["BE.25.05", even(6), 57, [9], {}],
  ["BR.32.05", even(8), 69, [11], {}],
  ["BS.40.10", [], null, [], {}],
  ["BF.25.05", [], 50, [], {}],
  ["BD.25.05", [], null, [], {}],
  ["BFD.25.05", [], 50, [], {}],
])("%s has holes at %j", (code, angles, W, diameters, stated) => {
  const plain = sheetFor(code, { threadLengthMm: 400, grade: "C7" });
  const sheet = { ...plain, nut: { ...plain.nut, dimensions: { ...plain.nut.dimensions, ...stated } } };
  const expected = angles.flatMap((angle) => diameters.map((diameter) => [angle, W, diameter]));

  test("in the DXF and in the STEP file", async () => {
    expect(inOrder(dxfHoles(readDxf(sheet)))).toEqual(expected);
    expect(inOrder(stepHoles((await readSolids(sheet))[1]))).toEqual(expected);
  });
});

test("a DIN flange's port is in the solid, 22.5° from the long axis", async () => {
  const [, nut] = await readSolids(sheetFor("RFSIN2505-4.0P", { threadLengthMm: 50.5, grade: "C7" }));
  const [cos, sin] = [Math.cos(Math.PI / 8), Math.sin(Math.PI / 8)];
  // The nut starts at x = 0 and its flange is 12 thick.
  const isWall = (points) =>
    points.every(([x, y, z]) => Math.abs(Math.hypot(x - 6, y * sin + z * cos) - 3) < 0.01 && y > 0);
  expect(nut.filter(isWall).length).toBeGreaterThan(0);
});

test.each([
  ["drive", [91, 106]],
  ["far", [145, 160]],
])("a flange towards the %s end lies at %j in both files", async (flangeSide, place) => {
  // 23 + 53 of end and 15 of overrun, then a nut of 69 with a flange of Ø96 × 15.
  const sheet = sheetFor("RFSW2510-2.5P", { application: { ...AXIS, flangeSide } });
  expect(dxfCylinders(readDxf(sheet))).toContainEqual([...place, 96]);
  expect(stepCylinders((await readSolids(sheet))[1])).toContainEqual([...place, 96]);
});

test("the DXF has a block for each dimension, line types by their usual names, and accents", () => {
  const sheet = sheetFor("RFSIN2505-4.0P", { application: AXIS });
  const { entities, blocks, tables, header } = readDxf(sheet, "pt-BR");
  const dimensions = entities.filter(({ type }) => type === "DIMENSION");
  expect(dimensions.length).toBeGreaterThan(20);
  for (const { block, text } of dimensions) {
    expect(text).toContain("<>");
    expect(blocks[block].entities.map(({ type }) => type)).toContain("TEXT");
  }
  for (const name of ["CENTER", "DASHED", "DIVIDE"]) {
    expect(tables.lineType.lineTypes[name].pattern.length).toBeGreaterThan(1);
    expect(entities.map(({ lineType }) => lineType)).toContain(name);
  }
  expect(header).toMatchObject({ $ACADVER: "AC1021", $DWGCODEPAGE: "ANSI_1252" });
  expect(entities.map(({ text }) => text)).toEqual(expect.arrayContaining(["Projeção", "Código de pedido"]));
});
