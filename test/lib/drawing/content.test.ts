import { expect, test } from "vitest";
import { readAnglesDeg } from "@/lib/catalog/bolt-pattern";
import { NO_DIMENSIONS } from "@/lib/catalog/model";
import { assemblyDrawing } from "@/lib/drawing/assembly-drawing";
import { boundsOf } from "@/lib/drawing/bounds";
import { mainDimensions } from "@/lib/drawing/dimension-rows";
import { endDrawings } from "@/lib/drawing/end-drawings";
import { assemblyNotes, drawingNotes } from "@/lib/drawing/notes";
import { nutDrawing } from "@/lib/drawing/nut-drawing";
import { readStoredSheet } from "@/lib/sheet/stored";
import { textsOf } from "../../support/pictures";
import { sheetFor } from "../../support/sheets";

const nutOf = (code: string) => sheetFor(code, { threadLengthMm: 500, grade: "C7" });
const nutTexts = (drawn) => textsOf(...Object.values(nutDrawing(drawn, "en")));

test.each([
  ["RFSW2510-2.5P", ["D Ø60", "L 69", "A Ø96", "W Ø78", "Q M6x1", "T 15", "H 72", "X Ø9"]],
  ["BE.25.05", ["D Ø42", "L 74.5", "A Ø72", "W Ø57", "M40x1.5", "X 6× Ø9"]],
  ["BS.63.10", ["D Ø90", "L 74", "40", "Keyway 5 × 3.5"]],
  ["BFD.25.05", ["D Ø40", "L 105", "A Ø63", "W Ø50"]],
  ["BD.40.10", ["D Ø65", "L 74", "Ap 3.9", "2·L + Ap = 151.9"]],
])("%s is dimensioned with its catalog's values", (code, texts) => {
  expect(nutTexts(nutOf(code))).toEqual(expect.arrayContaining(texts));
});

test("both views are in proportion, at one scale", () => {
  const { side, front } = nutDrawing(nutOf("BF.25.05"), "en");
  const [body, flange] = side.primitives.filter((each) => each.fill === "tint").map((each) => boundsOf([each]));
  const scale = (flange.bottom - flange.top) / 63;
  expect((body.bottom - body.top) / scale).toBeCloseTo(40);
  expect((body.right - flange.left) / scale).toBeCloseTo(48);
  expect(front.primitives.find((each) => each.kind === "circle" && each.pen === "centre").radius / scale).toBeCloseTo(
    25,
  );
});

test("holes are drawn solid only where the catalog counts them", () => {
  const holePens = (code: string) =>
    nutDrawing(nutOf(code), "en").front.primitives.flatMap((each) => (each.fill === "paper" ? [each.pen] : []));
  expect(holePens("BR.32.05")).toEqual(Array(8).fill("outline"));
  expect(new Set(holePens("BF.32.05"))).toEqual(new Set(["phantom"]));
  expect(drawingNotes(nutOf("BF.32.05"), "en").join()).toContain("bolt pattern is schematic");
  expect(drawingNotes(nutOf("BR.32.05"), "en").join()).not.toContain("bolt pattern is schematic");
});

test("a dimension that a nut lacks is a dash", () => {
  expect(mainDimensions(nutOf("BS.40.10"), "pt-BR").map(({ value }) => value)).toEqual([
    "65 mm",
    "71,5 mm",
    "–",
    "–",
    "–",
  ]);
});

test("a nut without dimensions gets an outline that claims none", () => {
  const { nut, series } = nutOf("RFSW2510-2.5P");
  const bare = { nut: { ...nut, dimensions: NO_DIMENSIONS }, series };
  expect(nutTexts(bare).filter((text) => /^[A-Z] /.test(text))).toEqual([]);
  expect(drawingNotes(bare, "en").join()).toContain("only an illustration");
});

test("the assembly tells stroke, thread length and overall length apart", () => {
  // Thread: 1,000 + 69 + 2 × 15. Ends for a BK17 and a BF17: 53 + 23 and 16.
  const sheet = sheetFor("RFSW2510-2.5P", { application: { massKg: 100, strokeMm: 1000, maxSpeedMmPerMin: 5000 } });
  expect(textsOf(assemblyDrawing(sheet, "en"))).toEqual(
    expect.arrayContaining([
      "Stroke 1,000",
      "Thread length 1,099",
      "Overall length 1,191",
      "Ø17 × 53",
      "Ø15 × 23",
      "Ø17 × 16",
    ]),
  );
});

test("only a shaft too long for the picture is broken", () => {
  const breaks = (threadLengthMm: number) =>
    assemblyDrawing(sheetFor("BF.25.05", { threadLengthMm, grade: "C7" }), "en").primitives.filter(
      ({ pen }) => pen === "blank",
    );
  expect(breaks(200)).toHaveLength(0);
  expect(breaks(3000)).toHaveLength(1);
});

test("a pattern is named as inferred unless the catalog states it, and a count that differs rules it out", () => {
  const { nut, series } = nutOf("RFSIN2505-4.0P");
  const notes = (stated) =>
    drawingNotes({ nut: { ...nut, dimensions: { ...nut.dimensions, ...stated } }, series }, "en").join(" ");
  expect(notes({})).toContain(
    "0°, 45°, 135°, 180°, 225°, 315° from the flange's long axis: the pattern is inferred (DIN 69051-5)",
  );
  expect(notes({ boltPattern: "30; 210" })).toMatch(
    /30°, 210° from the flange's long axis, as in the catalog.*port is schematic/,
  );
  expect(notes({ boltCount: 4 })).toContain("even spacing is inferred");
  expect(notes({ W: 50 })).toContain("bolt pattern is schematic");
});

test.each([
  ["0; ±45; ±135; 180", [0, 45, 135, 180, 225, 315]],
  ["30°, -30°, 150°, 210°", [30, 150, 210, 330]],
  ["22,5; +/- 112.5;", [22.5, 112.5, 247.5]],
  ["0,45,135", null],
  ["30,150; 210,330", null],
  ["6", null],
  ["0; 400", null],
  ["6 furos", null],
])("the bolt pattern %j reads as %j", (typed, angles) => expect(readAnglesDeg(typed)).toEqual(angles));

test("a sheet that was stored without an edition is drawn and worded as it was", () => {
  const { edition, orderCode, ...stored } = sheetFor("RFSIN2505-4.0P", {
    application: { massKg: 10, strokeMm: 500, maxSpeedMmPerMin: 5000 },
  });
  const sheet = readStoredSheet(stored);
  expect(endDrawings(sheet, "en")).toEqual([]);
  expect(nutTexts(sheet)).toContain("X Ø6.5");
  expect(textsOf(assemblyDrawing(sheet, "en"))).not.toContain("Order code");
  expect([...drawingNotes(sheet, "en"), ...assemblyNotes(sheet, "en")]).toEqual([
    "The values are the catalog's; the meaning of the letters (D, L, A, W, Q, T, X, H) is inferred by us. Confirm before machining the housing.",
    "The flange is drawn at the end of the nut: its position is inferred.",
    "The bolt pattern is schematic: the catalog gives neither the number of holes nor their places.",
    "The place of the lubrication port is schematic.",
    "Ball return tubes, wipers and chamfers are not drawn, and may stand out of the outline.",
    "The ends are inferred from support units BK17 + BF17 (THK's figures), without tolerances, locknut threads or grooves.",
  ]);
});
