import fc from "fast-check";
import { expect, test } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { LOCALES } from "@/lib/i18n";
import { DEFAULT_UNITS } from "@/lib/quantities/units";
import { applyCells } from "@/lib/tables/apply-cells";
import { formatCell, formatChanged, inNewtons } from "@/lib/tables/cells";
import { guardText, unguardText } from "@/lib/tables/formula-guard";
import { headerReader } from "@/lib/tables/import/headers";
import { splitPasted } from "@/lib/tables/pasted";
import { PUBLICATION_TABLES } from "@/lib/tables/rows";
import { TABLES } from "@/lib/tables/tables";

const nut = FIRST_CATALOG.nuts.find(({ code }) => code === "RFSW2510-2.5P");
const inKgf = { locale: "pt-BR", units: DEFAULT_UNITS } as const;

test.each(LOCALES)("every row of the catalog is rebuilt from its cells as shown in %s", (locale) => {
  const display = inNewtons(locale);
  for (const name of PUBLICATION_TABLES.catalog) {
    for (const row of FIRST_CATALOG[name]) {
      const cells = TABLES[name].columns.map((column) => [column.key, formatCell(column, column.read(row), display)]);
      expect(applyCells(name, null, Object.fromEntries(cells), display)).toEqual({ row });
    }
  }
});

test("a change too small for two decimals is shown with more", () => {
  const column = TABLES.nuts.columns.find(({ key }) => key === "dynamic_rating_n");
  const shown = (after) => formatChanged(column, { column: column.key, before: 16867.438, after }, "after", inKgf);
  // 0.038 N less than 1,720 kgf, at 9.80665 N each.
  expect(shown(16867.4)).toBe("1719,996125");
  expect(shown(16000)).toBe("1631,55");
});

test("a typed cell may bring its own unit, and one of another kind is refused by name", () => {
  expect(applyCells("nuts", nut, { dynamic_rating_n: "17 kN", L: '2 3/4"' }, inKgf)).toEqual({
    row: { ...nut, dynamicRatingN: 17_000, dimensions: { ...nut.dimensions, L: 69.85 } },
  });
  expect(applyCells("nuts", nut, { L: "70 kg" }, inKgf)).toEqual({
    errors: { L: expect.stringContaining("“kg” é unidade de massa") },
  });
});

test("typed cells follow the reader's language and units, and leave the others alone", () => {
  expect(applyCells("nuts", nut, { dynamic_rating_n: "1.000", L: "70,5", Q: "m8 x 1,0P", W: "-" }, inKgf)).toEqual({
    row: { ...nut, dynamicRatingN: 9806.65, dimensions: { ...nut.dimensions, L: 70.5, Q: "M8x1", W: null } },
  });
});

test("each cell that cannot be read has its own error", () => {
  const { errors } = applyCells("nuts", nut, { lead_mm: "", D: "abc", L: "0", Q: "19,7", colour: "red" }, inKgf);
  expect(Object.keys(errors).sort()).toEqual(["D", "L", "Q", "colour", "lead_mm"]);
});

test("money is whole centavos", () => {
  expect(applyCells("prices", null, { code: "BK12", price: "R$ 1.234,35" }, inKgf).row.priceCents).toBe(123_435);
  expect(applyCells("prices", null, { code: "BK12", price: "1,234" }, inKgf)).toHaveProperty("errors.price");
});

test("a text without its translation reads the same in both languages, and goes with its Portuguese cell", () => {
  const { row } = applyCells("nuts", nut, { doubt_pt: "Conferir" }, inKgf);
  expect(row.doubt).toEqual({ "pt-BR": "Conferir", en: "Conferir" });
  expect(applyCells("nuts", row, { doubt_pt: "" }, inKgf).row.doubt).toBeNull();
});

test("no name of a column but d is also that of another", () => {
  for (const { columns } of Object.values(TABLES)) {
    const read = headerReader(columns);
    for (const { key, label, aliases = [] } of columns) {
      for (const name of [key, ...Object.values(label), ...aliases].filter((text) => !/^d$/i.test(text))) {
        expect(
          read(name).map((meaning) => meaning.key),
          name,
        ).toEqual([key]);
      }
    }
  }
});

test("a pasted range keeps its empty cells, quoted line breaks and inch marks", () => {
  expect(splitPasted('a\t\t1/2"\r\n"two\r\n""lines"""\t"x" y\t\r\n')).toEqual([
    ["a", "", '1/2"'],
    ['two\n"lines"', '"x" y', ""],
  ]);
});

test("no guarded text starts a formula, and taking the guard off gives the text back", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."'=+-@\t 01.,Ea") });
  const holds = (text: string) => !/^\s*[=+\-@]/.test(guardText(text)) && unguardText(guardText(text)) === text;
  fc.assert(fc.property(texts, holds), { seed: 4, numRuns: 2000 });
});
