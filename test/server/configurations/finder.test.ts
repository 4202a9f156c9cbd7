import { describe, expect, test } from "vitest";
import { apiFor } from "../../support/api";
import { testDatabase } from "../../support/database";
import { NUT, nutIn, publish, SIZED } from "./support";

const { finder, sizing } = apiFor(testDatabase(), null);
const codes = (rows: { nut: { code: string } }[]) => rows.map(({ nut }) => nut.code);

describe("browsing", () => {
  test("five pages hold each of the 105 nuts once", async () => {
    const pages = await Promise.all([1, 2, 3, 4, 5].map((page) => finder.browse({ page, sort: "lead" })));
    expect(new Set(pages.flatMap(({ rows }) => codes(rows))).size).toBe(105);
    expect(pages.map(({ hasMore }) => hasMore)).toEqual([true, true, true, true, false]);
  });

  test.each([
    ["rfsw 2510 2.5p", NUT],
    ["9RFSW2510–25P", NUT],
    ["rfsi2005", "9RFSI2005-4.0P"],
    ["BF .25.05", "BF.25.05"],
    ["bfd 25 x 5", "BFD.25.05"],
    ["obr 32×32", "FSKW3232-3.6P FSKW3232-7.2P"],
  ])("a search for %s finds %s", async (search, found) => {
    expect(codes((await finder.browse({ search })).rows)).toEqual(found.split(" "));
  });

  test.each([
    [{ manufacturer: "OBR" }, 35],
    [{ series: "BFD" }, 17],
    [{ shape: "threadedFlange" }, 18],
    [{ series: "RFSW", diameterMm: 25, leadMm: 10 }, 2],
    [{ manufacturer: "OBR", series: "BF" }, 0],
  ])("the filter %j leaves %i", async (filter, total) => {
    expect((await finder.browse(filter)).total).toBe(total);
  });

  test.each([false, true])("nuts without a flange come last by A (descending: %s)", async (descending) => {
    const { rows } = await finder.browse({ diameterMm: 16, sort: "A", descending });
    const flanges = rows.map(({ nut }) => nut.dimensions.A);
    const stated = flanges.filter((A) => A !== null).sort((a, b) => (descending ? b - a : a - b));
    expect(flanges.slice(0, stated.length)).toEqual(stated);
    expect(flanges.at(-1)).toBeNull();
  });
});

describe("comparing", () => {
  test("gives each nut once, with the report that it has on its own", async () => {
    const { application } = SIZED;
    const found = await finder.compare({ application, nutCodes: ["bf2505", NUT, "BF.25.05", "SFU1605"] });
    expect(codes(found.nuts)).toEqual(["BF.25.05", NUT]);
    expect(found.unknownCodes).toEqual(["SFU1605"]);
    expect(found.nuts[1].report).toEqual(await sizing.evaluate({ application, nut: { code: NUT } }));
  });

  test("needs no application, and takes no fifth nut", async () => {
    expect((await finder.compare({ nutCodes: [NUT] })).nuts).toMatchObject([{ report: null }]);
    await expect(finder.compare({ nutCodes: Array(5).fill(NUT) })).rejects.toMatchObject({ code: "BAD_REQUEST" });
  });
});

describe("finding a replacement", () => {
  test("a worn nut's measurements find it first, and show each difference of the others", async () => {
    const { nuts } = await finder.replacement({ diameterMm: 24.6, leadMm: 10, D: 59.9, L: 69, A: 96, W: 78 });
    expect(nuts[0]).toMatchObject({ nut: { code: NUT }, sameEnvelope: true });
    expect(nuts[1]).toMatchObject({ nut: { code: "RFSW2510-5.0P" }, sameEnvelope: false });
    expect(new Set(nuts.map(({ nut }) => nut.manufacturer))).toEqual(new Set(["OBR", "Bressane"]));
  });

  test("a code in no table is read for its size, and a measurement stands over it", async () => {
    const found = await finder.replacement({ code: "9RFSW4010-4.0P", D: 76 });
    expect(found).toMatchObject({ codeIs: "spelled", original: null, measured: { diameterMm: 40, leadMm: 10, D: 76 } });
    expect(found.nuts[0].nut.code).toBe("RFSW4010-5.0P");
    expect((await finder.replacement({ code: NUT, leadMm: 5 })).measured).toMatchObject({ leadMm: 5, D: 60 });
  });

  test("a code that implies the DIN flange finds the nut that has it", async () => {
    const found = await finder.replacement({ code: "SFU1605" });
    expect(found).toMatchObject({ dinFlange: true, leadChange: null, measured: { D: 28, W: 38, A: 48 } });
    expect(found.nuts[0]).toMatchObject({ nut: { code: "9RFSIN1605-3.0P" }, sameEnvelope: true });
    expect((await finder.replacement({ code: "SFU1605", diameterMm: 20 })).dinFlange).toBe(false);
    expect((await finder.replacement({ code: "R25-5T4-FSI" })).nuts[0].series.shape).toBe("flanged");
  });

  test("an inch screw is told what the metric lead does to its steps per millimetre", async () => {
    expect(await finder.replacement({ code: "5/8-5" })).toMatchObject({
      measured: { diameterMm: 15.875, leadMm: 5.08 },
      leadChange: { fromMm: 5.08, toMm: 5, factor: expect.closeTo(1.016, 9) },
    });
  });

  test("a code that tells only the diameter asks for the lead", async () => {
    const code = "W1003-72P-C2Z";
    await expect(finder.replacement({ code })).rejects.toMatchObject({
      fieldErrors: { leadMm: expect.stringContaining("Ø10") },
    });
    expect((await finder.replacement({ code, leadMm: 4 })).measured).toEqual({ diameterMm: 10, leadMm: 4 });
  });

  test.each([
    ["code", {}],
    ["code", { code: "old nut" }],
    ["leadMm", { diameterMm: 25 }],
    ["diameterMm", { leadMm: 5, D: 40 }],
    ["W", { code: NUT, W: -3 }],
  ])("asks for %s given %j", async (field, input) => {
    await expect(finder.replacement(input)).rejects.toMatchObject({ fieldErrors: { [field]: expect.any(String) } });
  });

  test("a retired nut lends its dimensions, and is neither offered nor listed", async () => {
    await publish((catalog) => (nutIn(catalog).retired = true));
    const { original, measured, nuts } = await finder.replacement({ code: NUT });
    expect(original).toMatchObject({ code: NUT, retired: true });
    expect(measured).toEqual({ diameterMm: 25, leadMm: 10, D: 60, L: 69, A: 96, W: 78 });
    expect(codes(nuts)).not.toContain(NUT);
    expect((await finder.browse({ search: NUT })).total).toBe(0);
  });
});
