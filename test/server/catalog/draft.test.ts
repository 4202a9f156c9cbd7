import { beforeAll, beforeEach, expect, test } from "vitest";
import { newAdmin, NUT } from "./support";

let first, second;
beforeAll(async () => {
  first = await newAdmin("First Admin");
  second = await newAdmin("Second Admin");
});
beforeEach(() => first.reset());

const changedNames = async () => (await first.review()).changes.rows.map(({ name, kind }) => `${kind} ${name}`);

test("an edit stays in the draft, and leaves it when it is typed back", async () => {
  expect(await first.edit(NUT, { dynamic_rating_n: "1,000" })).toMatchObject({
    status: "saved",
    row: { published: { dynamic_rating_n: 16_867.438 } },
  });
  expect((await first.review()).changes.rows[0].cells).toEqual([
    { column: "dynamic_rating_n", before: 16_867.438, after: 9806.65 },
  ]);
  expect((await first.api.catalog.list()).nuts.find(({ code }) => code === NUT).dynamicRatingN).toBe(16_867.438);

  await first.edit(NUT, { dynamic_rating_n: "1720" });
  expect((await first.api.draft.rows({ table: "nuts" })).status.changedRows).toBe(0);
});

test("the second admin to change a row is told, and both edits can stand", async () => {
  const seen = await second.row(NUT);
  await first.edit(NUT, { L: "70" });

  const [conflict] = await second.save("nuts", { of: second.of(seen), cells: { T: "16" } });
  expect(conflict).toMatchObject({ status: "conflict", editedBy: "First Admin", theirs: { cells: { L: 70, T: 15 } } });

  await second.save("nuts", { of: second.of(conflict.theirs), cells: { T: "16" } });
  expect((await first.row(NUT)).cells).toMatchObject({ L: 70, T: 16 });
});

test("of edits made at once to one row, one is saved; those to other rows all are", async () => {
  const { rows } = await first.api.draft.rows({ table: "nuts", search: "FSKW" });
  const edits = [0, 0, 0, 1, 2, 3].map((index, n) => ({ of: first.of(rows[index]), cells: { L: `${100 + n}` } }));
  const statuses = (await Promise.all(edits.map((edit) => first.save("nuts", edit)))).map(([{ status }]) => status);
  expect(statuses.slice(0, 3).sort()).toEqual(["conflict", "conflict", "saved"]);
  expect(await changedNames()).toHaveLength(4);
});

test("a row with a bad cell is not saved, and the others of the same paste are", async () => {
  const { rows } = await first.api.draft.rows({ table: "nuts", search: "FSKW" });
  const results = await first.save(
    "nuts",
    { of: first.of(rows[0]), cells: { L: "53", dynamic_rating_n: "many" } },
    { of: first.of(rows[1]), cells: { L: "63" } },
    { cells: { code: "NEW-1" } },
  );
  expect(results.map(({ status }) => status)).toEqual(["invalid", "saved", "invalid"]);
  expect(Object.keys(results[0].errors)).toEqual(["dynamic_rating_n"]);
  expect(await changedNames()).toEqual(["changed FSKW2525-3.6P"]);
});

test("a copy keeps ratings that kgf would round, and needs a code of its own", async () => {
  const { key } = await first.row("BR.16.05");
  const [repeated, copy] = await first.save(
    "nuts",
    { copyOf: key, cells: { code: "br 25 05" } },
    { copyOf: key, cells: { code: "BR.16.05-X" } },
  );
  expect(repeated.errors.code).toContain("BR.25.05");
  expect(copy.row).toMatchObject({ published: null, cells: { dynamic_rating_n: 8000, D: 32 } });
  expect((await first.edit(NUT, { code: "BR.16.05" })).status).toBe("invalid");
});

test("a published nut is retired and not deleted; one that is only in the draft may be deleted", async () => {
  const row = await first.row(NUT);
  const [refused, copy] = await first.save(
    "nuts",
    { of: first.of(row), cells: {}, remove: true },
    { copyOf: row.key, cells: { code: "COPY" } },
  );
  expect(refused.errors.code).toContain("retire");
  await first.save("nuts", { of: first.of(copy.row), cells: {}, remove: true });
  expect(await changedNames()).toEqual([]);
  expect(await second.save("nuts", { of: first.of(copy.row), cells: { L: "70" } })).toMatchObject([
    { status: "conflict", theirs: null },
  ]);
});

test("series and nuts follow a new name of their manufacturer or series", async () => {
  await first.edit("OBR", { manufacturer: "OBR Ltda" }, "manufacturers");
  await first.edit("RFSW", { series: "RW" }, "series");
  expect((await first.row(NUT)).cells).toMatchObject({ manufacturer: "OBR Ltda", series: "RW" });
  expect((await first.review()).errors.total).toBe(0);
});

test("one row can be undone, and only what was reviewed can be discarded", async () => {
  await first.edit(NUT, { L: "70" });
  const { row } = await first.edit("BS.16.05", { L: "29" });
  const { revision } = await first.review();
  await first.api.draft.undo({ table: "nuts", key: row.key, revision });
  await expect(second.api.draft.discard({ book: "catalog", revision })).rejects.toMatchObject({ code: "CONFLICT" });
  expect(await changedNames()).toEqual([`changed ${NUT}`]);
});

test("the grid narrows to a search and to rows that are changed, impossible or doubtful", async () => {
  await first.edit(NUT, { root_diameter_mm: "26" });
  await first.edit("BS.16.05", { L: "29" });
  const names = async (input) => (await first.api.draft.rows({ table: "nuts", ...input })).rows.map(({ name }) => name);
  expect(await names({ search: "bressane" })).toHaveLength(70);
  expect(await names({ search: "obr 2510 2.5p" })).toEqual([NUT]);
  expect(await names({ show: "changed" })).toEqual([NUT, "BS.16.05"]);
  expect(await names({ show: "errors" })).toEqual([NUT]);
  expect(await names({ show: "warnings" })).toContain("BE.40.10");
});
