import { beforeAll, expect, test } from "vitest";
import { seller } from "@/db/schema/seller";
import { DEFAULT_SELLER } from "@/lib/seller/model";
import { apiFor } from "@/test/support/api";
import { createUser, testDatabase } from "@/test/support/database";
import { newAdmin, NUT } from "../catalog/support";

const db = testDatabase();
const CHOICE = { nutCode: NUT, catalogVersion: 1, threadLengthMm: 1000, grade: "C7" } as const;
let admin;
beforeAll(async () => {
  admin = await newAdmin();
});

const estimate = async () => (await admin.api.price.estimate(CHOICE))?.unitPriceCents;
const raise = async (input) => admin.api.price.raise({ revision: (await admin.review("prices")).revision, ...input });

test("no price ships, and one counts only once it is published", async () => {
  expect((await admin.api.price.history({})).currentVersion).toBe(0);
  const bressane = (await admin.api.catalog.list()).nuts.filter(({ manufacturer }) => manufacturer === "Bressane");
  const shafts = 15 + new Set(bressane.map((nut) => `${nut.nominalDiameterMm} ${nut.leadMm}`)).size;
  expect(await admin.api.price.addMissing()).toEqual({ rows: 105 + shafts + 2 * 9 + 2 * 6 + 7 });
  await admin.edit(NUT, { price: "400.10", shaft_c7_per_m: "200", lead_time_days: "15" }, "prices");
  await admin.edit("BR.16.05", { price: "300" }, "prices");
  expect(await admin.api.price.addMissing()).toEqual({ rows: 0 });
  expect(await estimate()).toBeUndefined();

  expect(await admin.publish("prices")).toBe(1);
  expect(await admin.api.price.estimate(CHOICE)).toEqual({ unitPriceCents: 60_010, leadTimeDays: 15 });
});

test("customers get an estimate only where the seller shows them", async () => {
  const customer = apiFor(db, await createUser(db, "customer"));
  expect([await customer.price.estimate(CHOICE), await apiFor(db, null).price.estimate(CHOICE)]).toEqual([null, null]);
  expect(await apiFor(db, await createUser(db, "sales")).price.estimate(CHOICE)).not.toBeNull();
  await db.insert(seller).values({ ...DEFAULT_SELLER, showEstimates: true });
  expect(await customer.price.estimate(CHOICE)).not.toBeNull();
});

test("a raise reaches the rows and prices asked for, rounds halves up, and is made once", async () => {
  const { revision } = await admin.review("prices");
  expect(await raise({ percent: 5, search: "obr", group: "parts" })).toEqual({ rows: 1 });
  await expect(raise({ percent: 5, revision })).rejects.toMatchObject({ code: "CONFLICT" });
  await expect(raise({ percent: 5, search: "BK" })).rejects.toThrow("No price would change");
  // 400.10 × 1.05 = 420.105
  expect((await admin.review("prices")).changes.rows).toMatchObject([
    { name: NUT, cells: [{ column: "price", before: 40_010, after: 42_011 }] },
  ]);
});

test("prices and the catalog have drafts and histories apart", async () => {
  await admin.edit(NUT, { L: "70" });
  await admin.publish("catalog");
  await admin.publish("prices");
  await admin.rollBack(1, "catalog");
  expect(await estimate()).toBe(62_011);

  await admin.rollBack(1, "prices");
  expect(await estimate()).toBe(60_010);
  expect((await admin.api.catalog.list()).version).toBe(3);
});
