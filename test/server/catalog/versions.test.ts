import { sql } from "drizzle-orm";
import { beforeAll, beforeEach, expect, test } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { databaseErrorCode } from "@/db/errors";
import { readCatalog } from "@/server/catalog/published";
import { loadFirstCatalog } from "@/server/catalog/seed";
import { sharedRead } from "@/server/runtime/shared-read";
import { HORIZONTAL } from "@/test/lib/sizing/support";
import { apiFor } from "@/test/support/api";
import { testDatabase } from "@/test/support/database";
import { newAdmin, NUT } from "./support";

const db = testDatabase();
const visitor = apiFor(db, null);
let admin;
beforeAll(async () => {
  admin = await newAdmin();
});
beforeEach(() => admin.reset());

const listed = async (version?: number) =>
  (await visitor.catalog.list({ version })).nuts.find(({ code }) => code === NUT);

test("version 1 is the first catalog, however often it is loaded", async () => {
  await Promise.all([loadFirstCatalog(db), loadFirstCatalog(db)]);
  expect(await visitor.catalog.list({ version: 1 })).toEqual({ version: 1, nuts: FIRST_CATALOG.nuts });
  await expect(visitor.catalog.list({ version: 999 })).rejects.toMatchObject({
    code: "NOT_FOUND",
    message: "The catalog has no version 999.",
  });
});

test.each(
  ["catalog_versions", "price_versions"].flatMap((table) => [
    `update ${table} set note = 'x'`,
    `delete from ${table}`,
    `truncate ${table} cascade`,
  ]),
)("the database refuses: %s", async (statement) => {
  expect(await db.execute(sql.raw(statement)).catch(databaseErrorCode)).toBe("23001");
});

test("a published version is served at once, and the one before it stays", async () => {
  await admin.edit(NUT, { L: "70" });
  const version = await admin.publish("catalog", "Longer nut");
  expect([(await listed()).dimensions.L, (await listed(version - 1)).dimensions.L]).toEqual([70, 69]);
  expect((await admin.api.catalog.history({ search: "longer" })).rows).toMatchObject([
    { version, publishedBy: "Sample Admin", note: "Longer nut" },
  ]);
  expect((await admin.api.catalog.compare({ from: version, to: 1 })).rows).toMatchObject([
    { name: NUT, cells: [{ column: "L", before: 70, after: 69 }] },
  ]);
  expect((await admin.api.audit.list({})).rows[0]).toMatchObject({
    action: "catalog.published",
    subject: `v${version}`,
  });
  await expect(admin.publish()).rejects.toThrow("nothing to publish");
});

test("a caller never shares a read that began before it asked", async () => {
  let stored = 1;
  let reads = 0;
  let late;
  const read = sharedRead(async () => {
    const seen = stored;
    if (++reads === 1) {
      stored = 2;
      late = read();
    }
    return seen;
  });
  expect(await Promise.all([read(), read(), read()])).toEqual([1, 1, 1]);
  expect([await late, reads]).toEqual([2, 2]);
});

test("more transactions than connections can each read the catalog", async () => {
  await admin.edit(NUT, { L: "70" });
  const version = await admin.publish();
  const inTransaction = () => db.transaction((tx) => readCatalog({ db: tx, locale: "en" }));
  const catalogs = await Promise.all([readCatalog({ db, locale: "en" }), ...Array.from({ length: 30 }, inTransaction)]);
  expect(new Set(catalogs.map((catalog) => catalog.version))).toEqual(new Set([version]));
});

test("an impossible row blocks publishing, and a doubtful one only warns", async () => {
  await admin.edit(NUT, { W: "100" });
  await expect(admin.publish()).rejects.toThrow(NUT);
  await admin.edit(NUT, { W: "78", dynamic_rating_n: "172" });
  expect((await admin.review()).warnings.first[0].rowName).toBe(NUT);
  await admin.publish();
  expect((await listed()).dynamicRatingN).toBeCloseTo(1686.74, 2);
});

test("a draft that changed after its review is not published, and of two publishing at once one is told", async () => {
  await admin.edit(NUT, { L: "70" });
  const publish = ({ revision }) => admin.api.draft.publish({ book: "catalog", note: "Sample", revision });
  const stale = await admin.review();
  await admin.edit("BS.16.05", { L: "29" });
  await expect(publish(stale)).rejects.toMatchObject({ code: "CONFLICT" });

  const fresh = await admin.review();
  const outcomes = await Promise.allSettled([publish(fresh), publish(fresh)]);
  expect(outcomes.map(({ value, reason }) => value?.version ?? reason.code).sort()).toEqual([
    fresh.publishedVersion + 1,
    "CONFLICT",
  ]);
});

test("a retired nut leaves the list and the selection", async () => {
  await admin.edit(NUT, { retired: "yes" });
  await admin.publish();
  expect(await listed()).toBeUndefined();
  expect((await visitor.sizing.select({ application: HORIZONTAL })).total).toBe(104);
});

test("a rollback publishes the old rows anew, and keeps only the draft's own cells", async () => {
  await admin.edit(NUT, { dynamic_rating_n: "1000" });
  const faulty = await admin.publish();
  await admin.edit(NUT, { L: "70" });

  await expect(
    admin.api.catalog.rollBack({ version: 1, currentVersion: faulty - 1, note: "Sample" }),
  ).rejects.toMatchObject({ code: "CONFLICT" });
  expect(await admin.rollBack(1)).toBe(faulty + 1);
  expect((await visitor.catalog.list()).nuts).toEqual(FIRST_CATALOG.nuts);
  expect((await admin.api.catalog.history({})).rows[0].restoredFrom).toBe(1);
  expect((await admin.review()).changes.rows[0].cells).toEqual([{ column: "L", before: 69, after: 70 }]);
  await expect(admin.rollBack(1)).rejects.toThrow("already in force");
});

test("a third manufacturer is sized by its own limits", async () => {
  await admin.save("nuts", {
    copyOf: (await admin.row(NUT)).key,
    cells: { code: "SM2510", manufacturer: "Sample Maker", series: "SM" },
  });
  await expect(admin.publish()).rejects.toThrow("Sample Maker");

  await admin.save("manufacturers", {
    cells: { manufacturer: "Sample Maker", dn_limit_rolled: "19700", dn_limit_ground: "70000" },
  });
  await admin.save("series", {
    copyOf: (await admin.row("RFSW", "series")).key,
    cells: { manufacturer: "Sample Maker", series: "SM" },
  });
  await admin.publish();
  const report = await visitor.sizing.evaluate({ application: HORIZONTAL, nut: { code: "SM2510" } });
  expect(report.checks.filter(({ status }) => status === "fail")).toMatchObject([
    { id: "dn", capacity: expect.closeTo(1000) },
  ]);
});
