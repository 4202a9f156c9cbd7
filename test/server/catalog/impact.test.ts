import { beforeAll, beforeEach, expect, test } from "vitest";
import { HORIZONTAL } from "@/test/lib/sizing/support";
import { apiFor } from "@/test/support/api";
import { createUser, testDatabase } from "@/test/support/database";
import { newAdmin, NUT } from "./support";

let admin;
beforeAll(async () => {
  admin = await newAdmin();
  const customer = apiFor(testDatabase(), await createUser(testDatabase(), "customer", { name: "Sample Buyer" }));
  const { id } = await customer.configuration.save({ name: "Heavy", nutCode: NUT, application: HORIZONTAL });
  await customer.configuration.save({ name: "Light", nutCode: NUT, application: { ...HORIZONTAL, massKg: 100 } });
  await customer.configuration.save({ name: "By length", nutCode: NUT, threadLengthMm: 800, grade: "C7" });
  await customer.configuration.save({
    name: "Ordered units",
    nutCode: "RFSW3210-5.0P",
    application: { ...HORIZONTAL, orderSupportUnits: true, supportUnit: "BK25" },
  });
  await customer.quote.request({ lines: [{ configurationId: id, quantity: 1 }] });
});
beforeEach(() => admin.reset());

async function impact(version?: number) {
  const { rows } = await admin.api.catalog.impact({ version });
  return rows.map(({ quote, name, before, after }) =>
    `${quote ? "quoted " : ""}${name}: ${before.status} > ${after.status} ${after.failed}`.trim(),
  );
}

test("a lower rating names those that it would fail, and a rollback those that it would mend", async () => {
  await admin.edit(NUT, { dynamic_rating_n: "1400" });
  expect(await impact()).toEqual([]);
  // The example needs 1,229 kgf at a steady speed, and says nothing of its ramps.
  await admin.edit(NUT, { dynamic_rating_n: "1240" });
  expect(await impact()).toEqual(["quoted Heavy: pass > unverified", "Heavy: pass > unverified"]);
  await admin.edit(NUT, { dynamic_rating_n: "1220" });
  expect(await impact()).toEqual(["quoted Heavy: pass > fail life", "Heavy: pass > fail life"]);
  await admin.publish();
  expect(await impact()).toEqual([]);
  expect(await impact(1)).toEqual(["quoted Heavy: fail > pass", "Heavy: fail > pass"]);
});

test("all who use a nut lose it when it is retired, whatever it is then called", async () => {
  await admin.edit(NUT, { retired: "yes" });
  expect(await admin.api.catalog.impact({})).toMatchObject({ configurations: 3, quoteLines: 1 });
  await admin.edit(NUT, { code: "OTHER" });
  expect(await impact()).toContain("By length: offered > retired");
});

test("a change to a manufacturer or a support unit reaches the nuts that depend on it", async () => {
  await admin.edit("BK25", { dynamic_rating_n: "200" }, "supportUnits");
  expect(await impact()).toEqual(["Ordered units: pass > fail supportLife"]);
  await admin.edit("OBR", { dn_limit_rolled: "20000" }, "manufacturers");
  expect(await impact()).toContain("Light: pass > fail dn");
});
