import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { isBlocking } from "@/lib/tables/finding";
import { Refusal } from "@/server/request/refusal";
import { readTableFile } from "@/server/tables/read-file";
import { check, workbook } from "./files";
import { CLEAN } from "./samples";

const SHEET = "xl/worksheets/sheet1.xml";
const book = await workbook(["Dados", CLEAN.split("\n").map((line) => line.split(","))]);
const parts = unzipSync(book);
const withSheet = (change: (xml: string) => string) =>
  Buffer.from(zipSync({ ...parts, [SHEET]: strToU8(change(Buffer.from(parts[SHEET]).toString())) }));
const priceList = (rows: number) =>
  Buffer.from(["code,price", ...Array.from({ length: rows }, (_, n) => `N${n},1`)].join("\n"));

test("20,000 rows are read, and one more is refused", async () => {
  expect((await readTableFile(priceList(20_000), { table: "prices" }, "en")).records).toHaveLength(20_000);
  await expect(readTableFile(priceList(20_001), { table: "prices" }, "en")).rejects.toThrow("more than 20,000 rows");
});

test("the empty rows with which a spreadsheet fills a file do not count", async () => {
  expect((await check(CLEAN + ",,,,,,,,,,,,\r\n".repeat(30_000))).nuts).toHaveLength(3);
});

test.each([
  ["over 10 MB", () => Buffer.alloc(10 * 2 ** 20 + 1, "a")],
  ["more than 200 columns", () => `${"a,".repeat(200)}a`],
  ["too long", () => ",".repeat(100_000)],
  ["Unpacked", () => withSheet((xml) => xml + " ".repeat(3 * 2 ** 20))],
  ["more than 20,000 rows", () => withSheet((xml) => xml.replace(/r="([A-Z]?)4"/g, 'r="$11048576"'))],
  ["more than 200 columns", () => withSheet((xml) => xml.replace('r="M1"', 'r="XFD1"'))],
  ["more than 200 columns", () => '<table><tr><td colspan="999999999">code</td></tr></table>'],
  [
    "Unpacked",
    () =>
      withSheet((xml) =>
        xml.replace("</sheetData>", `$&<mergeCells>${'<mergeCell ref="B2:XFD1048576"/>'.repeat(50)}</mergeCells>`),
      ),
  ],
])("a file is refused as %s", async (cause, file) => {
  await expect(check(file())).rejects.toMatchObject({ kind: "tooLarge", message: expect.stringContaining(cause) });
});

test("a link and a column width that span the whole sheet change nothing", async () => {
  const file = withSheet((xml) =>
    xml
      .replace("<sheetData", '<cols><col min="20" max="999999999" width="3"/></cols>$&')
      .replace("</sheetData>", '$&<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>'),
  );
  expect(await check(file)).toEqual(await check(CLEAN));
});

/** Any file is refused with a cause, has errors with their lines, or gives nuts whose every figure is usable. */
async function endsWell(file: Uint8Array | string) {
  const result = await check(file).catch((error) => {
    expect(error).toBeInstanceOf(Refusal);
  });
  if (!result) return;
  for (const { line, message } of result.findings) {
    expect(line).toBeGreaterThan(0);
    expect(message).not.toMatch(/NaN|undefined|∞/);
  }
  if (result.findings.some(isBlocking)) return;
  for (const nut of result.nuts) {
    expect(JSON.parse(JSON.stringify(nut))).toEqual(nut);
    expect(Math.min(nut.leadMm, nut.dynamicRatingN, nut.nominalDiameterMm - nut.rootDiameterMm)).toBeGreaterThan(0);
  }
}

const PIECES = [...",;\t\n\r\"'-.0 9e\0\uFEFFé=", "1e99", "1.000", "__proto__", "(kgf)", "<c>", "</row>", ""];
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...PIECES)), { minLength: 1, maxLength: 6 });
const edited = (text: string, changes: [number, number, string][]) =>
  changes.reduce(
    (now, [at, cut, piece]) => now.slice(0, at % now.length) + piece + now.slice((at % now.length) + cut),
    text,
  );

test("mangled text ends well", () =>
  fc.assert(
    fc.asyncProperty(edits, (changes) => endsWell(edited(CLEAN, changes))),
    { seed: 1, numRuns: 500 },
  ));

test("a mangled sheet ends well", () =>
  fc.assert(
    fc.asyncProperty(edits, (changes) => endsWell(withSheet((xml) => edited(xml, changes)))),
    { seed: 2, numRuns: 100 },
  ));

test("a mangled archive and arbitrary bytes end well", () => {
  const archives = edits.map((changes) => Buffer.from(edited(book.toString("latin1"), changes), "latin1"));
  return fc.assert(fc.asyncProperty(fc.oneof(archives, fc.uint8Array()), endsWell), { seed: 3, numRuns: 200 });
});
