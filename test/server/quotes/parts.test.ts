import { expect, test } from "vitest";
import {
  FAR_OFF,
  GROUND,
  line,
  NUT,
  partLine,
  person,
  phoneOrder,
  publishPrices,
  publishWith,
  ROLLED,
  textOf,
  UNIT,
} from "./support";

const sales = await person("sales");
const buyer = await person("customer");
const LISTED = { code: NUT.code, priceCents: 40_000, shaftC7PerMCents: 30_000, leadTimeDays: 10 };
await publishPrices(LISTED, { code: UNIT.code, priceCents: 25_000, leadTimeDays: 5 });

test("a nut, a cut shaft and a support unit go in one request, take the list's prices, and claim no check", async () => {
  const lines = [{ ...NUT, code: "bf 25.05" }, ROLLED, GROUND, UNIT].map((part) => ({ part, quantity: 2 }));
  const { id } = await buyer.api.quote.request({ lines });
  expect((await sales.api.quote.editor({ id })).lines).toMatchObject([
    { part: NUT, unitPriceCents: 40_000, leadTimeDays: 10 },
    { part: ROLLED, unitPriceCents: 45_000 },
    { part: GROUND, unitPriceCents: null },
    { part: UNIT, unitPriceCents: 25_000, leadTimeDays: 5 },
  ]);

  await sales.api.quote.issue({ id, unitPricesCents: [40_000, 45_000, 90_000, 25_000], validUntil: FAR_OFF });
  expect((await buyer.api.quote.get({ id })).totalCents).toBe(400_000);
  const text = await textOf(await buyer.api.quote.pdf({ id }));
  for (const part of ["BF.25.05", "1,500 mm", "BK20", "no application was checked"]) expect(text).toContain(part);
  expect(text).not.toMatch(/\bpasses\b/i);
  expect((await sales.api.quote.inbox({ search: "bk20" })).rows).toMatchObject([{ id }]);
});

test.each([
  ["an unknown nut", { part: { ...NUT, code: "NO-SUCH" } }],
  ["a nut's code for a support unit", { part: { ...UNIT, code: NUT.code } }],
  ["a shaft of no length", { part: { ...ROLLED, lengthMm: 0 } }],
  ["a shaft without a grade", { part: { ...ROLLED, grade: undefined } }],
  ["a length on a nut", { part: { ...NUT, lengthMm: 500 } }],
  ["a part and a choice at once", { ...line(), part: NUT }],
])("%s is refused at its line", async (_, wrong) => {
  const refusal = await buyer.api.quote.request({ lines: [line(), { ...wrong, quantity: 1 }] }).catch((error) => error);
  expect(Object.keys(refusal.fieldErrors)).toEqual([expect.stringMatching(/^lines\.1/)]);
});

test("of a line and its alternatives the total counts one, with that one's discount, NCM and rate", async () => {
  const { id } = await buyer.api.quote.request({ lines: [{ part: NUT, quantity: 1 }] });
  const lines = [
    partLine(NUT, { quantity: 2 }),
    partLine(ROLLED),
    partLine(GROUND, { alternativeTo: 2, discountPercent: 10, ncm: "8483.40.90", taxRates: { IPI: 5 } }),
  ];
  const taxLines = [{ label: "IPI", ratePercent: 10, included: false }];
  const prices = { unitPricesCents: [40_000, 45_000, 100_000], freightCents: 8000 };
  await sales.api.quote.issue({ id, lines, taxLines, ...prices, validUntil: FAR_OFF });

  // (800 + 450) × 1.1 + 80, or 800 × 1.1 + 900 × 1.05 + 80.
  expect((await buyer.api.quote.get({ id })).totalCents).toBe(145_500);
  const pdf = await buyer.api.quote.pdf({ id });
  for (const part of ["1,455.00", "1,905.00", "8483.40.90", "Freight"]) expect(await textOf(pdf)).toContain(part);

  for (const chosenLines of [[2, 3], [3, 3], [1], [4]]) {
    await expect(buyer.api.quote.accept({ id, revision: 1, chosenLines })).rejects.toHaveProperty(
      "fieldErrors.chosenLines",
    );
  }
  await buyer.api.quote.accept({ id, revision: 1, chosenLines: [3] });
  expect((await buyer.api.quote.get({ id })).totalCents).toBe(190_500);
  expect(await buyer.api.quote.pdf({ id })).toEqual(pdf);
  expect((await sales.api.quote.orders()).orders).toMatchObject([
    {
      totalCents: 190_500,
      lines: [
        { position: 1, kind: "nut", totalCents: 80_000, taxRates: { IPI: 10 } },
        { position: 3, kind: "shaft", grade: "C5", totalCents: 90_000, ncm: "8483.40.90", taxRates: { IPI: 5 } },
      ],
    },
  ]);
});

test.each([
  ["an alternative to itself", { alternativeTo: 2 }, "lines.1.alternativeTo"],
  ["an alternative to a line that is not there", { alternativeTo: 3 }, "lines.1.alternativeTo"],
  ["a rate of a tax that the quote lacks", { taxRates: { PIS: 1 } }, "lines.1.taxRates.PIS"],
  ["a discount of over 100 %", { discountPercent: 101 }, "lines.1.discountPercent"],
])("%s is refused", async (_, terms, field) => {
  const order = { lines: [partLine(NUT), partLine(ROLLED, terms)], unitPricesCents: [1, 1] };
  await expect(phoneOrder(sales.api, order)).rejects.toHaveProperty(["fieldErrors", field]);
});

test("a duplicate is a draft at today's prices and on today's catalog, and says what changed", async () => {
  const screw = line();
  const { id, number } = await buyer.api.quote.request({ lines: [{ part: NUT, quantity: 2 }, screw] });
  await sales.api.quote.issue({ id, unitPricesCents: [38_000, 100_000], discountPercent: 10, validUntil: FAR_OFF });
  await sales.api.quote.note({ id, text: "Haggles a lot" });
  await buyer.api.quote.accept({ id, revision: 1, purchaseOrder: "PO-1" });
  const before = await sales.api.quote.desk({ id });
  await publishPrices({ ...LISTED, priceCents: 44_000, leadTimeDays: 30 });
  // The example needs 1,229 kgf.
  await publishWith(screw.choice.nutCode, { dynamicRatingN: 9000 });

  const copy = await sales.api.quote.duplicate({ id });
  expect(copy.number).not.toBe(number);
  expect(await sales.api.quote.comparison(copy)).toMatchObject({
    number,
    lines: [
      { unitPriceCents: { before: 38_000, now: 44_000 }, leadTimeDays: { before: null, now: 30 } },
      { unitPriceCents: { before: 100_000, now: null }, verdict: { before: "pass", now: "fail" } },
    ],
    totalCents: { before: 248_400, now: null },
  });
  expect((await sales.api.quote.editor(copy)).discountPercent).toBe(10);
  expect(await sales.api.quote.desk(copy)).toMatchObject({
    status: "requested",
    purchaseOrder: null,
    approvalUrl: null,
    recordId: before.recordId,
    timeline: [{ kind: "start" }],
  });
  expect((await buyer.api.quote.get(copy)).totalCents).toBeNull();
  expect((await sales.api.quote.desk({ id })).document).toEqual(before.document);

  const other = await sales.api.customer.save({ discountPercent: 3, contacts: [{ name: "Another Buyer" }] });
  const [{ id: contactId }] = (await sales.api.customer.get(other)).contacts;
  const theirs = await sales.api.quote.duplicate({ id, contactId });
  expect(await sales.api.quote.editor(theirs)).toMatchObject({
    discountPercent: 3,
    customer: { name: "Another Buyer" },
  });
  await expect(buyer.api.quote.get(theirs)).rejects.toMatchObject({ code: "NOT_FOUND" });
});
