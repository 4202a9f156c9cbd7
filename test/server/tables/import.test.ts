import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import iconv from "iconv-lite";
import { beforeEach, describe, expect, test } from "vitest";
import { LOCALES } from "@/lib/i18n";
import { PUBLICATIONS, publicationOf, TABLE_NAMES } from "@/lib/tables/rows";
import { clearDraft, readDraft } from "@/server/catalog/draft";
import { apiFor } from "../../support/api";
import { createUser, testDatabase } from "../../support/database";
import { workbook } from "./files";
import { HEADER } from "./samples";

const db = testDatabase();
const admin = await createUser(db, "admin");
const api = apiFor(db, admin);
const source = (file: string | Buffer, table = "nuts") => ({
  table,
  contentBase64: Buffer.from(file).toString("base64"),
});
const drafted = async (book = "catalog") => (await readDraft(db, book)).edits.map(({ data }) => data);
const published = async (code: string) => (await api.catalog.list()).nuts.find((nut) => nut.code === code);

beforeEach(() => db.transaction((tx) => Promise.all(PUBLICATIONS.map((book) => clearDraft(tx, book)))));

const MIXED = [
  HEADER,
  "bf 32.05,BRESSANE,bf,32,5,28.5,22000,51600,48,50,73,60,",
  "BS.25.05,Bressane,BS,25,5,21.2,19000,48000,40,34,,,",
  "BF.20.05,Bressane,BF,20,5,16.5,15000,22000,36,44,58,47,M6",
].join("\n");

test("a preview lists the changes cell by cell and writes nothing", async () => {
  const preview = await api.table.preview({ ...source(MIXED), view: "changed" });
  expect(preview.counts).toMatchObject({ error: 0, added: 1, changed: 1, unchanged: 1 });
  const changes = [
    { column: "dynamic_rating_n", before: 21_200, after: 22_000 },
    { column: "L", before: 48, after: 50 },
  ];
  expect(preview.rows.rows).toEqual([{ line: 2, name: "BF.32.05", changes }]);
  expect(await drafted()).toEqual([]);
});

test("columns that the file lacks keep their values, and an empty cell clears one", async () => {
  await api.table.import(source("Código;Dinâmica (kN);T\nRFSI 2505-4.0P;9,5;"));
  const nut = await published("9RFSI2505-4.0P");
  expect(await drafted()).toEqual([{ ...nut, dynamicRatingN: 9500, dimensions: { ...nut.dimensions, T: null } }]);
});

test("one faulty row, or a new row that lacks columns or its series, changes nothing", async () => {
  for (const file of [
    MIXED.replace("16.5", "165"),
    "code,L\nBF.32.05,50\nBF.20.05,44",
    MIXED.replace(",BF,20", ",BX,20"),
  ]) {
    await expect(api.table.import(source(file))).rejects.toThrow("Nothing was imported");
  }
  expect(await drafted()).toEqual([]);
});

test("an import does not overwrite a change made since its preview", async () => {
  const { digest } = await api.table.preview(source(MIXED));
  await api.table.import(source("code,L\nBF.32.05,49"));
  await expect(api.table.import({ ...source(MIXED), digest })).rejects.toMatchObject({ code: "CONFLICT" });
  const again = await api.table.preview(source(MIXED));
  expect(await api.table.import({ ...source(MIXED), digest: again.digest })).toEqual({
    added: 1,
    changed: 1,
    unchanged: 1,
  });
});

test("a third manufacturer comes in by three imports", async () => {
  await api.table.import(
    source(
      "Fabricante;Limite DN laminado;Limite DN retificado;Folga\nSample;50000;70000;16 - 25: 0,05",
      "manufacturers",
    ),
  );
  await api.table.import(source("Fabricante;Série;Forma;Pré-carga (%)\nsample;SX;Com chaveta;0", "series"));
  await api.table.import(source(`${HEADER}\nSX2005,Sample,SX,20,5,16.5,15000,22000,36,44,,,`));
  expect(await drafted()).toMatchObject([
    { name: "Sample", backlash: [{ fromDiameterMm: 16, toDiameterMm: 25, backlashMm: 0.05 }] },
    { manufacturer: "Sample", code: "SX", shape: "keyway" },
    { code: "SX2005" },
  ]);
});

test("prices are read in reais, as typed or as a workbook computes them", async () => {
  await api.table.import(
    source("Código;Preço (R$);Fuso C7;Prazo (dias)\nBF.25.05;R$ 1.234,35;1.500;10\nBK12;R$ -;;", "prices"),
  );
  await api.table.import(
    source(
      await workbook([
        "Preços",
        [
          ["code", "price"],
          ["BF12", 99.9 * 1.035],
        ],
      ]),
      "prices",
    ),
  );
  expect(await drafted("prices")).toMatchObject([
    { code: "BF.25.05", priceCents: 123_435, shaftC7PerMCents: 150_000, leadTimeDays: 10 },
    { code: "BK12", priceCents: null },
    { code: "BF12", priceCents: 10_340 },
  ]);
});

/** As a Brazilian spreadsheet saves what it opened: numbers cut to ten digits, in Windows-1252. */
function throughSpreadsheet(csv: Buffer, useGrouping: boolean) {
  const resave = (cell: string) =>
    /^-?[\d.]+(,\d+)?$/.test(cell)
      ? Number(cell.replaceAll(".", "").replace(",", ".")).toLocaleString("pt-BR", {
          maximumSignificantDigits: 10,
          useGrouping,
        })
      : cell;
  const rows = parse(csv, { bom: true, delimiter: ";" }).map((row) => row.map(resave));
  return iconv.encode(stringify(rows, { delimiter: ";", record_delimiter: "\r\n" }), "windows-1252");
}

describe("export, then import", () => {
  const exported = async (table: string, format: string, locale: string) =>
    Buffer.from((await apiFor(db, admin, { locale }).table.export({ table, format })).base64, "base64");

  beforeEach(async () => {
    const awkward = [
      ["code", "dynamic_rating_n", "circuits", "shaft_model", "note_pt", "note_en", "retired"],
      ["BF.25.05", "16000.1234567", "2,5", "0012", "=1+1", '@a;"b",\n=c', "yes"],
      ["BF.32.05", "21200", "2.5x1", "1.500", "''=1+1", "- item", "no"],
    ];
    await api.table.import(source(stringify(awkward)));
    await api.table.import(source("code,price,lead_time_days\nBF.25.05,1500,\nBK12,0.07,3\nBF12,,", "prices"));
  });

  test.each(TABLE_NAMES)("changes nothing in %s", async (table) => {
    const files = await Promise.all(
      LOCALES.flatMap((locale) => ["csv", "xlsx"].map((format) => exported(table, format, locale))),
    );
    const unchanged = (await readDraft(db, publicationOf(table))).tables[table].length;
    const csv = await exported(table, "csv", "pt-BR");
    // Thousands separators can be told from decimals only in a table that has decimals too.
    const grouped = ["nuts", "prices"].includes(table) ? [throughSpreadsheet(csv, true)] : [];
    for (const file of [...files, throughSpreadsheet(csv, false), ...grouped]) {
      const { counts } = await api.table.preview(source(file, table));
      expect(counts).toEqual({ error: 0, warning: 0, added: 0, changed: 0, unchanged });
    }
  });

  test("exported text cannot act as a formula", async () => {
    const cells = parse(await exported("nuts", "csv", "en"), { bom: true }).flat();
    expect(cells).toEqual(expect.arrayContaining(["'=1+1", "'- item", "'0012"]));
    expect(cells.filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  });
});
