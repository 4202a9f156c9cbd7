import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { TABLES } from "@/lib/tables/tables";
import { newAdmin } from "../catalog/support";
import { book, sheet } from "./files";

const admin = await newAdmin();
const RELEASED_COLUMNS = JSON.parse(readFileSync("test/fixtures/stored/1.0.0-columns.json", "utf8"));

async function findings(file, view, table = "nuts") {
  const source = { table, view, contentBase64: Buffer.from(file).toString("base64") };
  return (await admin.api.table.preview(source)).findings.rows.map(({ rule }) => rule);
}

test.each(Object.entries(RELEASED_COLUMNS))(
  "an export of %s has its released columns in their places",
  (table, keys) => {
    expect(TABLES[table].columns.slice(0, keys.length).map(({ key }) => key)).toEqual(keys);
  },
);

test.each([
  ["Modelo;Part no;L\nBF.25.05;X-1;48", "ignoredColumn"],
  ["Modelo;Ca (N);Ca (lbs)\nBF.25.05;16000;3597", "ignoredColumn"],
  ["Modelo;L;Rigidez (kgf/µm)\nBF.25.05;48;35/42", "invalidCell"],
  ["Modelo;L;Da (mm)\nBF.25.05;48;1/8", "invalidCell"],
  ["Modelo;L;T\nBF.25.05;48;12\n* Roscas Q: medidas em polegadas", "notedUnit"],
])("%j still imports, with a warning", async (file, rule) => {
  expect(await findings(file, "error")).toEqual([]);
  expect(await findings(file, "warning")).toContain(rule);
});

test("a detail under its own key must be readable", async () => {
  expect(await findings("code;rigidity_n_per_um\nBF.25.05;35/42", "error")).toEqual(["invalidCell"]);
});

test("a per cent sign that a format only prints multiplies nothing", async () => {
  const rows = [
    ["manufacturer", "series", "preload_percent"],
    ["Bressane", "BD", [5, '0"%"']],
  ];
  expect(await findings(book({ Series: sheet(rows) }), "error", "series")).toEqual([]);
});
