import { strToU8, unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { book, check, sheet } from "./files";
import { CLEAN, HEADER } from "./samples";

const clean = await check(CLEAN);
const [header, ...rows] = CLEAN.trim()
  .split("\n")
  .map((line) =>
    line.split(",").map((cell) => (cell === "" ? null : Number.isNaN(Number(cell)) ? cell : Number(cell))),
  );
const table = [header, ...rows];
const one = (data, shape?, type?) => book({ Nuts: sheet(data, shape) }, type);

function ods(change: (xml: string) => string, sheets = { Nuts: sheet(table) }) {
  const parts = unzipSync(book(sheets, "ods"));
  return zipSync({ ...parts, "content.xml": strToU8(change(Buffer.from(parts["content.xml"]).toString())) });
}

test.each(["ods", "xls", "xlml", "html"])("%s gives the same nuts", async (type) => {
  expect(await check(one(table, {}, type))).toEqual(clean);
});

describe.each(["xlsx", "ods", "xls"])("in %s", (type) => {
  test("a merged cell counts for every row that it covers, and a merged section title for none", async () => {
    const twin = ["RFSW2010-5.0P", null, null, 20, 10, 16, 19_000, 43_000, 52, 91];
    const merges = ["A2:M2", "B3:B4", "C3:C4", "K3:K4", "L3:L4", "M3:M4"];
    const { nuts, errors, warnings } = await check(one([header, ["Flanged nuts"], rows[0], twin], { merges }, type));
    expect({ errors, warnings }).toEqual({ errors: [], warnings: ["2 skippedRow"] });
    expect(nuts[1]).toMatchObject({
      manufacturer: "OBR",
      series: "RFSW",
      dimensions: { L: 91, A: 82, W: 67, Q: "M6x1" },
    });
  });

  test("codes are read as their cells show them", async () => {
    const coded = [
      [16.1, "0.00"],
      [805, "0000"],
      [16.05, "0.0"],
    ].map((code) => rows[1].with(0, code));
    const { nuts } = await check(one([header, ...coded], {}, type));
    expect(nuts.map(({ code }) => code)).toEqual(["16.10", "0805", "16.05"]);
  });
});

test("a merged title's unit counts for its columns, and for no other", async () => {
  const { nuts, errors } = await check(
    one(
      [
        ["Modelo", "Marca", "Série", "Carga (kgf)", null, "Castanha (pol)", null, null, null, null],
        [null, null, null, "Ca", "C0", "D", "L", "Diâmetro nominal", "Passo", "dr"],
        ["S1", "Sample", "S", 1000, 2000, 2, 2.5, 20, 10, 16],
      ],
      { merges: ["A1:A2", "B1:B2", "C1:C2", "D1:E1", "F1:G1"] },
    ),
  );
  expect(errors).toEqual([]);
  expect(nuts).toMatchObject([{ dynamicRatingN: 9806.65, nominalDiameterMm: 20, dimensions: { D: 50.8, L: 63.5 } }]);
});

test("columns and rows that are merged only for the layout add nothing", async () => {
  const wide = table.flatMap((row) => [row.toSpliced(1, 0, null), []]);
  const { nuts, findings } = await check(one(wide, { merges: ["A1:B2", "A3:B4", "A5:B6", "A7:B8"] }));
  expect({ nuts, findings }).toEqual({ nuts: clean.nuts, findings: [] });
});

test("a unit in a number format counts", async () => {
  const { nuts, errors } = await check(
    one([header, rows[0].with(6, [1100, '0" kgf"']).with(9, [2.5, '0.0\\"']).with(8, [52, '"Ø"0'])]),
  );
  expect(errors).toEqual([]);
  expect(nuts).toMatchObject([{ dynamicRatingN: 10787.315, dimensions: { D: 52, L: 63.5 } }]);
});

describe("what is hidden is left out, and named", () => {
  const halved = sheet([header, ...rows.map((row) => row.with(6, row[6] / 2))]);

  test.each(["xlsx", "xls"])("a sheet of %s", async (type) => {
    const file = book({ hidden: halved, Nuts: sheet(table) }, type);
    expect(await check(file)).toMatchObject({ nuts: clean.nuts, warnings: ["1 hiddenSheet"] });
    expect((await check(file, { sheet: "hidden" })).nuts[1].dynamicRatingN).toBe(10_600);
  });

  test("a sheet that alone has a known key column", async () => {
    const { nuts, findings } = await check(
      book({ Nuts: sheet(table.with(0, header.with(0, "Ref. interna"))), hidden: halved }),
    );
    expect(nuts).toEqual([]);
    expect(findings[0]).toMatchObject({ severity: "error", message: expect.stringContaining("“Ref. interna”?") });
  });

  test("rows and columns", async () => {
    const data = table.map((row, index) => [index ? 99 : "L", ...row]);
    const file = one(data, { "!rows": [{}, {}, { hidden: true }], "!cols": [{ hidden: true }] });
    expect(await check(file)).toMatchObject({
      nuts: clean.nuts.toSpliced(1, 1),
      warnings: ["1 hiddenColumns", "3 hiddenRows"],
    });
  });

  test("a sheet and a row of ODS", async () => {
    const hiding =
      '<style:style style:name="off" style:family="table"><style:table-properties table:display="false"/></style:style>';
    const file = ods(
      (xml) =>
        xml
          .replace("</office:automatic-styles>", `${hiding}$&`)
          .replace(/(table:name="Old") table:style-name="\w+"/, '$1 table:style-name="off"')
          .replace(/(.*<table:table-row)/s, '$1 table:visibility="filter"'),
      { Old: halved, Nuts: sheet(table) },
    );
    expect(await check(file)).toMatchObject({
      nuts: clean.nuts.slice(0, 2),
      warnings: ["1 hiddenSheet", "4 hiddenRows"],
    });
  });
});

test.each([
  ["table-row", "rows", "more than 20,000 rows"],
  ["table-cell", "columns", "more than 200 columns"],
])("an ODS %s that repeats past the limit is refused", async (element, what, cause) => {
  const file = ods((xml) => xml.replace(`<table:${element}`, `$& table:number-${what}-repeated="999999999"`));
  await expect(check(file)).rejects.toMatchObject({ kind: "tooLarge", message: expect.stringContaining(cause) });
});

describe("encodings", () => {
  const named = (series: string) => CLEAN.replace("OBR,RFSW", `OBR,${series}`);

  test.each([
    ["gbk", "滚珠丝杠"],
    ["gbk", "A型"],
    ["big5", "滾珠螺桿"],
    ["shift_jis", "ボールねじ"],
    ["euc-kr", "볼스크류"],
    ["windows-1251", "Гайка"],
    ["windows-1250", "Přesná"],
  ])("%s is refused as not known", async (encoding, series) => {
    await expect(check(iconv.encode(named(series), encoding))).rejects.toThrow(/encoding is not known.*line 2/);
  });

  test.each(["windows-1252", "cp850", "macintosh"])("Portuguese in %s is read", async (encoding) => {
    const series = "Precisão, AÇÃO Ø20 nº 1";
    const text = named(`"${series}"`).replace("code", "Código").replace("series", "Série");
    expect((await check(iconv.encode(text, encoding))).nuts[0].series).toBe(series);
  });

  test("text that was garbled before it was saved warns", async () => {
    expect((await check(named("PrecisÃ£o"))).warnings).toEqual(["2C garbledText"]);
  });
});

describe("units", () => {
  const NAMES = "code,maker,series,nominal diameter,lead,dr,Ca,C0,D,L";
  const INCHES = "S1,Sample,S,1,0.2,0.85,2000,4500,2,2.5";
  const IN_MM = {
    nominalDiameterMm: 25.4,
    leadMm: 5.08,
    dynamicRatingN: expect.closeTo(8896.44, 2),
    dimensions: { L: 63.5 },
  };

  test.each([
    ["in a title", `Sample nuts\nUnit: inch. Loads in lbf\n${NAMES}\n${INCHES}`],
    ["in a row of their own", `,,,Screw,,,Rating,,Nut,\n${NAMES}\n,,,in,in,in,lbf,lbf,(in),(in)\n${INCHES}`],
    ["in the cells", `${NAMES}\nS1,Sample,S,1 in,0.2 pol,0.85 in,2000 lbf,4500 lb,2 in,2 1/2 in`],
  ])("count %s", async (_where, file) => {
    expect(await check(file)).toMatchObject({ errors: [], nuts: [IN_MM] });
  });

  test.each([
    ["lead (kg)", "1E wrongKind"],
    ["lead (zoll)", "1E unknownUnit"],
  ])("%s is refused by name", async (name, error) => {
    expect((await check(CLEAN.replace("lead_mm", name))).errors).toContain(error);
  });

  test.each([
    ["K (kgf/µm)", 294.1995, []],
    ["Rigidez N/um", 30, []],
    ["Stiffness K (daN/μm)", 300, []],
    ["K", null, ["1N ignoredColumn"]],
    ["K (mm)", null, ["1N ignoredColumn"]],
    ["Rigidez", null, ["1N ambiguousUnit"]],
  ])("30 under %s is a rigidity of %s N/µm", async (name, rigidityNPerUm, warnings) => {
    expect(await check(`${HEADER},${name}\n${rows[0].join()},30`)).toMatchObject({
      nuts: [{ rigidityNPerUm }],
      errors: [],
      warnings,
    });
  });
});
