import { beforeAll, expect, test } from "vitest";
import { newAdmin, NUT } from "./support";

const RENAMED = "RFSW2510-B1";
let admin;
let configuration;

const estimate = async (nutCode: string, catalogVersion?: number) =>
  (await admin.api.price.estimate({ nutCode, catalogVersion, threadLengthMm: 1000, grade: "C7" }))?.unitPriceCents;

beforeAll(async () => {
  admin = await newAdmin();
  await admin.save(
    "prices",
    { cells: { code: NUT, price: "400" } },
    { cells: { code: "PS2510A", shaft_c7_per_m: "200" } },
  );
  await admin.publish("prices");
  configuration = await admin.api.configuration.save({
    name: "Sample",
    nutCode: NUT,
    threadLengthMm: 1000,
    grade: "C7",
  });
});

test("a new code is one change, which is undone whole and cannot be deleted", async () => {
  await admin.edit(NUT, { code: "INTERIM" });
  await admin.edit("INTERIM", { code: RENAMED });
  const { changes, revision } = await admin.review();
  const cells = [
    { column: "code", before: NUT, after: RENAMED },
    { column: "former_codes", before: null, after: NUT },
  ];
  expect(changes.rows).toMatchObject([{ kind: "changed", cells }]);
  await admin.api.draft.undo({ table: "nuts", key: changes.rows[0].key, revision });
  expect((await admin.review()).changes.rows).toEqual([]);

  const { row } = await admin.edit(NUT, { code: RENAMED });
  expect(await admin.save("nuts", { of: admin.of(row), cells: {}, remove: true })).toMatchObject([
    { status: "invalid" },
  ]);
  await admin.edit(RENAMED, { code: NUT });
  expect((await admin.review()).changes.rows).toEqual([]);
});

test("a former code cannot go to another nut, and a copy does not inherit it", async () => {
  const { row } = await admin.edit(NUT, { code: RENAMED });
  const [copy] = await admin.save("nuts", { copyOf: row.key, cells: { code: NUT } });
  expect(copy.row.cells.former_codes).toBeNull();
  expect((await admin.review()).errors.first).toMatchObject([{ rule: "formerCode", rowName: RENAMED }]);
  await admin.discard();
});

test("the price and a saved configuration follow, with no price list published", async () => {
  await admin.edit(NUT, { code: RENAMED });
  expect(await admin.api.catalog.impact({})).toMatchObject({ configurations: 0 });
  await admin.publish();
  expect([await estimate(RENAMED), await estimate(NUT), await estimate(NUT, 1)]).toEqual([60_000, 60_000, 60_000]);
  expect((await admin.api.configuration.get({ id: configuration.id })).changes).toMatchObject({
    nut: "offered",
    cells: expect.arrayContaining([{ table: "nuts", column: "code", before: NUT, after: RENAMED }]),
  });
  expect((await admin.review("prices")).changes.rows).toMatchObject([
    { kind: "changed", cells: [{ column: "code", before: NUT, after: RENAMED }] },
  ]);
});

test("a later price reaches what was saved under the old code, and a rollback loses neither", async () => {
  await admin.edit(RENAMED, { price: "450" }, "prices");
  await admin.publish("prices");
  expect(await estimate(NUT, 1)).toBe(65_000);
  await admin.rollBack(1);
  expect((await admin.api.catalog.list()).nuts.find(({ code }) => code === NUT).formerCodes).toEqual([RENAMED]);
  expect([await estimate(NUT), await estimate(RENAMED), await estimate(RENAMED, 2)]).toEqual([65_000, 65_000, 65_000]);
});

test("imports take no former code away, and the search knows them all", async () => {
  for (const row of [`THIRD;${NUT}`, "FOURTH;THIRD", "FOURTH;"]) {
    await admin.api.table.import({ contentBase64: btoa(`code;former_codes\n${row}`) });
  }
  await admin.publish();
  expect([await estimate("FOURTH"), await estimate(NUT), await estimate(RENAMED)]).toEqual([65_000, 65_000, 65_000]);
  const application = { massKg: 10, strokeMm: 300, maxSpeedMmPerMin: 3000 };
  const { candidates } = await admin.api.sizing.select({ application, filters: { search: RENAMED } });
  expect(candidates).toMatchObject([{ code: "FOURTH" }]);
});
