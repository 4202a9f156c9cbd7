import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { decoded, FAR_OFF, line, PASSING, person, requested, textOf } from "../quotes/support";

test("the orders' spreadsheet has a row for each item, under the seller's own codes", async () => {
  const [admin, buyer] = [await person("admin"), await person("customer", { company: "=Sample Works" })];
  const prices = "code,price,erp_code,erp_code_c5\nRFSW2510-2.5P,10,000123,\nBK12,10,MAN-12,\nPS2510A,,F-7,F-5";
  await admin.api.table.import({ table: "prices", contentBase64: btoa(prices) });
  const { revision } = await admin.api.draft.review({ book: "prices" });
  await admin.api.draft.publish({ book: "prices", revision, note: "Sample" });

  const parts = [
    { kind: "supportUnit", code: "BK12" },
    { kind: "shaft", code: "BF.25.05", lengthMm: 800, grade: "C7" },
  ];
  // 23:30 on 31 January in São Paulo.
  const at = "2099-02-01T02:30:00Z";
  const { id, number } = await buyer.api.quote.request({
    lines: [line(), ...parts.map((part) => ({ part, quantity: 3 }))],
  });
  const terms = { validUntil: FAR_OFF, ncm: "8483.40.90", discountPercent: 10, freightCents: 5000, taxLines: [] };
  await admin.api.quote.issue({ id, unitPricesCents: [100_000, 20_050, 30_000], ...terms });
  await buyer.at(at).quote.accept({ id, revision: 1, purchaseOrder: "OC 77" });

  const rowsOf = async (input) =>
    parse(Buffer.from((await admin.api.quote.exportOrders(input)).base64, "base64"), { bom: true, columns: true });
  const order = { quote: number, accepted_on: "2099-01-31", purchase_order: "OC 77", ncm: "8483.40.90" };
  // 2,000.00 + 601.50 + 900.00, less 10 %, and 50.00 of freight.
  const whole = { ...order, customer: "'=Sample Works", order_total: "3201.35" };
  expect(await rowsOf({ month: "2099-01" })).toMatchObject([
    { ...whole, kind: "screw", item_code: "000123", quantity: "2", unit_price: "1000", item_net: "1800" },
    { ...whole, kind: "supportUnit", item_code: "MAN-12", quantity: "3", unit_price: "200.5", item_net: "541.35" },
    { ...whole, kind: "shaft", item_code: "Bressane 25x5", length_mm: "800", grade: "C7", item_net: "810" },
  ]);
  expect(await rowsOf({ month: "2099-02" })).toEqual([]);
  expect(await rowsOf({ after: (await admin.api.quote.orders()).next })).toEqual([]);
});

test("a ground shaft never goes under the rolled one's code, and added taxes have their column", async () => {
  const [admin, buyer] = [await person("admin"), await person("customer")];
  const after = (await admin.api.quote.orders()).next;
  const shaft = (grade) => ({ part: { kind: "shaft", code: "RFSW2510-2.5P", lengthMm: 800, grade }, quantity: 1 });
  const { id } = await buyer.api.quote.request({ lines: ["C7", "C5", "C3"].map(shaft) });
  const taxLines = [
    { label: "IPI", ratePercent: 5, included: false },
    { label: "ICMS", ratePercent: 18, included: true },
  ];
  await admin.api.quote.issue({ id, unitPricesCents: [10_000, 20_000, 30_000], validUntil: FAR_OFF, taxLines });
  await buyer.api.quote.accept({ id, revision: 1 });
  const rows = parse(decoded(await admin.api.quote.exportOrders({ after })), { bom: true, columns: true });
  expect(rows).toMatchObject(
    ["F-7", "F-5", "PS2510A-C3"].map((item_code) => ({ item_code, order_added_taxes: "30", order_total: "630" })),
  );
});

test("an axis with two screws says so to the ERP", async () => {
  const admin = await person("admin");
  const after = (await admin.api.quote.orders()).next;
  const { id, buyer } = await requested({ ...PASSING, application: { ...PASSING.application, screwCount: 2 } });
  await admin.api.quote.issue({ id, unitPricesCents: [100], validUntil: FAR_OFF });
  await buyer.api.quote.accept({ id, revision: 1 });
  expect((await admin.api.quote.orders({ after })).orders).toMatchObject([{ lines: [{ quantity: 2, screwCount: 2 }] }]);
  expect(await textOf(await buyer.api.quote.pdf({ id }))).toContain("Order code: 2 ×");
});
