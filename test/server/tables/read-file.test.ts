import iconv from "iconv-lite";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { check, workbook } from "./files";
import { CLEAN, HEADER, LINES } from "./samples";

const clean = await check(CLEAN);
const cells = CLEAN.trim()
  .split("\n")
  .map((line) => line.split(","));
const typed = cells.map((row) =>
  row.map((cell) => (cell === "" ? null : Number.isNaN(Number(cell)) ? cell : Number(cell))),
);
const joined = (delimiter: string, change = (cell: string) => cell) =>
  cells.map((row) => row.map(change).join(delimiter)).join("\r\n");

const PORTUGUESE = [
  "Castanhas, tabela de março;;;;;;;;;;;;",
  ";;;;;;;;;;;;",
  "Código;Fabricante;Série;Diâmetro do fuso (mm);Passo (mm);dr (mm);Carga dinâmica (N);Carga estática (N);D;L;A;W;Q",
  "RFSW2010-2.5P;OBR;RFSW;20;10;16;10.787,315;21.574,63;52;61;82;67;M6x1P",
  "",
  "BF.32.05;Bressane;BF;32;5;28,5;21.200;51.600;48;48;73;60;–",
  "BS.25.05;Bressane;BS;25;5;21,2;19 000;48.000;40;34;-;-;-",
].join("\r\n");

test("a clean file gives its nuts", () => {
  expect(clean.findings).toEqual([]);
  expect(clean.nuts).toMatchObject([
    { code: "RFSW2010-2.5P", dynamicRatingN: 10787.315, dimensions: { D: 52, L: 61, A: 82, W: 67, Q: "M6x1" } },
    { manufacturer: "Bressane", series: "BF", nominalDiameterMm: 32, leadMm: 5, rootDiameterMm: 28.5 },
    { staticRatingN: 48_000, retired: false, dimensions: { D: 40, L: 34, A: null, W: null, Q: null } },
  ]);
});

test.each([
  ["UTF-8 with a BOM", `\uFEFF${PORTUGUESE}`],
  ["UTF-8 with decomposed accents", PORTUGUESE.normalize("NFD")],
  ["Windows-1252", iconv.encode(PORTUGUESE, "windows-1252")],
  ["UTF-16 with a BOM", iconv.encode(PORTUGUESE, "utf-16le", { addBOM: true })],
  ["UTF-16, big-endian and with no BOM", iconv.encode(PORTUGUESE, "utf-16be")],
  ["tabs", joined("\t")],
  ["a declared delimiter", `sep=;\n${joined(";")}`],
  ["old Macintosh line ends", CLEAN.replaceAll("\n", "\r")],
  ["quotes and stray spaces", joined(" , ", (cell) => `" ${cell}\u00a0"`)],
  ["quoted decimal commas", joined(",", (cell) => (/^[\d.]+$/.test(cell) ? `"${cell.replace(".", ",")}"` : cell))],
  ["English thousands", CLEAN.replace("21200,51600", '"21,200","51,600.0"')],
  ["upper-case headers", CLEAN.replace(HEADER, HEADER.toUpperCase())],
  ["lower-case headers", CLEAN.replace(HEADER, HEADER.toLowerCase())],
  [
    "the API's field names",
    CLEAN.replace(
      HEADER,
      HEADER.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
    ),
  ],
  ["columns in another order", cells.map((row) => row.toReversed().join(",")).join("\n")],
  ["a header repeated after a page break", [HEADER, LINES[0], HEADER, ...LINES.slice(1)].join("\n")],
  ["a row of units", [HEADER.replace(/_(n|mm)\b/g, ""), ",,,mm,mm,mm,N,N,mm,mm,mm,mm,", ...LINES].join("\n")],
  ["a row of dashes and the usual units", [HEADER, ",,,mm,mm,mm,-,-,-,-,-,-,", ...LINES].join("\n")],
  ["a workbook with a cover sheet", await workbook(["Capa", [["Catálogo"]]], ["Dados", [["Título"], [], ...typed]])],
  ["a workbook of text cells", await workbook(["Dados", PORTUGUESE.split("\r\n").map((line) => line.split(";"))])],
])("%s gives the same nuts", async (_form, file) => {
  expect(await check(file)).toEqual(clean);
});

test.each([
  ["Estática (kgf)\tDinâmica (Kgf)", "2200\t1100"],
  ["C0 [kN]\tCarga dinâmica Ca em kN", "21,57463\t10,787315"],
])("%s is converted, and d is told from D", async (headers, ratings) => {
  const { nuts } = await check(
    `Modelo\tMarca\tSérie\tD\tPasso\tdr\t${headers}\td\tL\tA\tW\tQ\nRFSW2010-2.5P\tOBR\tRFSW\t52\t10\t16\t${ratings}\t20\t61\t82\t67\tM6x1P`,
  );
  expect(nuts).toEqual([clean.nuts[0]]);
});

describe("what is ambiguous is named and not guessed", () => {
  const file = (...ratings: string[]) =>
    [HEADER.replaceAll(",", ";"), ...ratings.map((pair, n) => `BF.${n};Bressane;BF;32;5;28;${pair};48;48;73;60;`)].join(
      "\n",
    );

  test("21.200 with no other decimal mark in the file", async () => {
    const { errors, findings } = await check(file("21.200;51600"));
    expect(errors).toEqual(["2G ambiguousNumber"]);
    expect(findings[0].message).toContain("21.2 or 21200");
    expect((await check(file("21.200;51600"), { decimalMark: "comma" })).nuts[0].dynamicRatingN).toBe(21_200);
    expect((await check(file("21.200;51600"), { decimalMark: "point" })).nuts[0].dynamicRatingN).toBe(21.2);
  });

  test("but a later row can settle it", async () => {
    expect((await check(file("21.200;51600", "21200;1.051.600"))).nuts[0].dynamicRatingN).toBe(21_200);
  });

  test("21.200 in a file with both marks, whose other numbers are read", async () => {
    const { errors, nuts } = await check(file("21.200;51600", "21200,5;51600.5"));
    expect(errors).toEqual(["2G ambiguousNumber"]);
    expect(nuts[1]).toMatchObject({ dynamicRatingN: 21_200.5, staticRatingN: 51_600.5 });
  });

  test("21,200 as a rating, where only the lengths have a decimal comma", async () => {
    expect((await check(file("21,200;51600").replace(";28;", ";28,5;"))).errors).toEqual(["2G ambiguousNumber"]);
  });

  test("a rating with no unit", async () => {
    const unitless = CLEAN.replace("dynamic_rating_n", "Dynamic rating");
    expect((await check(unitless)).errors).toEqual(["1G ambiguousUnit"]);
    const { nuts } = await check(unitless, { forceUnit: "kgf" });
    expect(nuts[2]).toMatchObject({ dynamicRatingN: 186_326.35, staticRatingN: 48_000 });
  });

  test("d and D in a header of one letter case", async () => {
    const { errors } = await check(CLEAN.replace(HEADER, HEADER.replace("nominal_diameter_mm", "d").toUpperCase()));
    expect(errors).toEqual(expect.arrayContaining(["1D ambiguousColumn", "1I ambiguousColumn"]));
  });

  test("two columns with one meaning", async () => {
    expect((await check(CLEAN.replace(",W,", ",Passo,"))).errors).toEqual(["1L ambiguousColumn"]);
  });

  test("two sheets with the table", async () => {
    const two = await workbook(["Old", typed.slice(0, 2)], ["New", typed]);
    await expect(check(two)).rejects.toThrow("“Old”, “New”");
    expect(await check(two, { sheet: "new" })).toEqual(clean);
  });
});

describe("faults", () => {
  test("are all listed, each at its line and column", async () => {
    const { errors } = await check(
      [
        `${HEADER},note`,
        'RFSW2010-2.5P,OBR,RFSW,20,10,160,10787.3,21574.6,52,61,82,67,M6x1,"two\r\nlines"',
        "",
        "BF.32.05,Bressane,BF,32,5,28.5,21200 N/A,0,48,48,73,80,,",
        "bf 3205,Bressane,BF,32,5,28.5,21200,51600,48,48,73,60,,",
        ",Bressane,BS,25,,21.2,19000,48000,40,34,,,,",
        "BS.25.05,Bressane,BS,25,5,21,2,19000,48000,40,34,,,,",
      ].join("\r\n"),
    );
    expect(errors).toEqual([
      "2F rootOverNominal",
      ...["5G invalidCell", "5H invalidCell", "5L boltCircle"],
      "6A repeatedKey",
      ...["7A invalidCell", "7E invalidCell"],
      "8O longRow",
    ]);
  });

  test("a missing column is named once, not on every row", async () => {
    const { findings } = await check(CLEAN.replace("lead_mm", "leed"));
    expect(findings).toMatchObject([
      { rule: "missingColumn", column: "lead_mm" },
      { rule: "ignoredColumn", header: "leed" },
    ]);
  });

  test("a footnote and a cut row warn", async () => {
    const { errors, warnings } = await check(`${CLEAN.replace("34,,,", "34")}* Carga dinâmica = 1 x 10⁶ revoluções`);
    expect({ errors, warnings }).toEqual({ errors: [], warnings: ["4 shortRow", "5 skippedRow"] });
  });

  test("a workbook's date, formula error or uncomputed formula is not taken for an empty cell", async () => {
    const parts = unzipSync(await workbook(["Dados", typed.with(2, typed[2].with(9, new Date("2025-05-04")))]));
    const sheet = Buffer.from(parts["xl/worksheets/sheet1.xml"])
      .toString()
      .replace(/<c r="K2".*?<\/c>/, '<c r="K2" t="e"><v>#N/A</v></c>')
      .replace(/<c r="L2".*?<\/c>/, '<c r="L2"><f>I2+15</f><v></v></c>');
    const { errors } = await check(zipSync({ ...parts, "xl/worksheets/sheet1.xml": strToU8(sheet) }));
    expect(errors).toEqual(["2K invalidCell", "2L invalidCell", "3J invalidCell"]);
  });

  test.each([
    ["", "nothing to read"],
    ["%PDF-1.7\n", "not a CSV, TSV, XLSX"],
    [zipSync({ "a.txt": strToU8("a") }), "not a CSV, TSV, XLSX"],
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), "has a password or is damaged"],
    [CLEAN.replace("BF.32", '"BF.32'), "quotes opened on line 3"],
    [Buffer.concat([Buffer.from("Código\n"), iconv.encode("Série", "windows-1252")]), "another encoding (line 2)"],
  ])("a file that is no table is refused with the cause (%#)", async (file, cause) => {
    await expect(check(file)).rejects.toThrow(cause);
  });
});
