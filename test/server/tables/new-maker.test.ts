import { expect, test } from "vitest";
import { readDraft } from "@/server/catalog/draft";
import { readProgress, withProgress } from "@/server/catalog/progress";
import { createUser, testDatabase } from "../../support/database";
import { newAdmin } from "../catalog/support";
import { MAKER_SHEET } from "./maker-sheet";

const db = testDatabase();
const admin = await newAdmin();
const source = (file, options?) => ({ contentBase64: Buffer.from(file).toString("base64"), ...options });
const drafted = async (table = "nuts") =>
  (await readDraft(db, "catalog")).edits.filter(({ tableName }) => tableName === table).map(({ data }) => data);

test("a maker's own sheet comes in at one sitting", async () => {
  const first = await admin.api.table.preview(source(MAKER_SHEET));
  expect(first.columns.map(({ key }) => key)).toEqual([
    "code",
    "nominal_diameter_mm",
    "lead_mm",
    "ball_diameter_mm",
    "D",
    "A",
    null,
    "L",
    "dynamic_rating_n",
    "static_rating_n",
  ]);
  expect(first.estimable).toBe(3);

  const columns = first.columns.map(({ key, unit }) => ({ key: key ?? "T", unit }));
  const mapping = {
    firstLine: first.firstLine,
    columns,
    fixed: { manufacturer: "Sample", series: "SX", bolt_count: "6" },
  };
  const { missing, counts } = await admin.api.table.preview(source(MAKER_SHEET, { mapping, estimateRoot: true }));
  expect(missing).toEqual({
    manufacturers: [{ manufacturer: "Sample" }],
    series: [{ manufacturer: "Sample", series: "SX" }],
  });
  expect(counts.error).toBe(3);

  const maker = { ...missing.manufacturers[0], dn_limit_rolled: "50000" };
  const series = [{ ...missing.series[0], shape: "flanged", preload_percent: "0" }];
  const input = (manufacturer) =>
    source(MAKER_SHEET, { mapping, estimateRoot: true, create: { manufacturers: [manufacturer], series } });
  await expect(admin.api.table.preview(input(maker))).rejects.toMatchObject({
    fieldErrors: { "create.manufacturers.0.dn_limit_ground": expect.any(String) },
  });
  const whole = input({ ...maker, dn_limit_ground: "70000" });
  const preview = await admin.api.table.preview(whole);
  expect(preview.counts).toMatchObject({ error: 0, added: 3 });
  expect((await readDraft(db, "catalog")).edits).toEqual([]);

  await admin.api.table.import({ ...whole, digest: preview.digest });
  const doubt = { en: expect.stringContaining("estimated"), "pt-BR": expect.stringContaining("estimado") };
  expect(await drafted()).toMatchObject([
    { code: "SX2505-4", leadMm: 5, rootDiameterMm: 21.825, doubt, dimensions: { T: 12, boltCount: 6 } },
    {
      code: "SX2510-4",
      nominalDiameterMm: 25,
      leadMm: 10,
      rootDiameterMm: 20.238,
      doubt,
      dimensions: { D: 40, A: 62 },
    },
    { code: "SX3205-4", rootDiameterMm: 28.825, doubt },
  ]);
  expect([await drafted("manufacturers"), await drafted("series")]).toMatchObject([
    [{ name: "Sample" }],
    [{ code: "SX" }],
  ]);
  expect(await admin.publish()).toBe(2);
});

test("its mapping is remembered and said to be, but not lent to another maker's letters", async () => {
  const again = await admin.api.table.preview(source(MAKER_SHEET, { view: "warning" }));
  expect(again.columns[6].key).toBe("T");
  expect(again.findings.rows).toContainEqual(expect.objectContaining({ rule: "rememberedColumn", columnLetter: "G" }));
  const sibling = "Model No.,B,d,I,Da,D,A,L,Ca (kgf),Coa (kgf)\nSX4005-4,14,40,5,3.175,63,93,55,1180,4390";
  expect((await admin.api.table.preview(source(sibling))).columns[1].key).toBe("T");
  expect((await admin.api.table.preview(source("code,L,B\nSX2505-4,50,9"))).columns[2].key).toBeNull();
});

test("a printed root replaces the estimate and its doubt, and is not estimated over", async () => {
  await admin.api.table.import(source("code,dr\nSX2505-4,22.4"));
  await admin.api.table.import(source(MAKER_SHEET, { estimateRoot: true }));
  expect(await drafted()).toMatchObject([{ code: "SX2505-4", rootDiameterMm: 22.4, doubt: null }]);
});

test("a file renames a nut by its former code, and the old code still updates it", async () => {
  await admin.discard();
  expect(await admin.api.table.import(source("code,former_codes\nSY3205,SX3205-4"))).toMatchObject({
    added: 0,
    changed: 1,
  });
  await admin.api.table.import(source("code,L\nSX3205-4,51"));
  expect((await admin.review()).changes.rows).toMatchObject([
    { kind: "changed", name: "SY3205", cells: [{ column: "code" }, { after: 51 }, {}] },
  ]);
});

test("support units come in with their makers' headers and units", async () => {
  const file = "fixed_unit,axial_dynamic_rating_kN,axial_load_limit_kN,axial_rigidity_N_per_um\nBK10,6.5,3.2,70";
  await admin.api.table.import(source(file, { table: "supportUnits" }));
  expect(await drafted("supportUnits")).toMatchObject([{ dynamicRatingN: 6500, loadLimitN: 3200, rigidityNPerUm: 70 }]);
});

test("a long task's progress is told to its admin alone, while it runs", async () => {
  const ctx = { db, actor: await createUser(db, "admin") };
  const progress = { stage: "checking", done: 500, total: 2000 };
  await withProgress(ctx, async ({ onProgress }) => {
    onProgress(progress);
    await expect.poll(() => readProgress(ctx), { timeout: 10_000 }).toEqual(progress);
    expect(await admin.api.draft.progress()).toBeNull();
  });
  expect(await readProgress(ctx)).toBeNull();
});
