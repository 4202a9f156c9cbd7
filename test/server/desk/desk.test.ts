import { expect, test } from "vitest";
import { quotes } from "@/db/schema/quotes";
import {
  CONFLICT,
  db,
  decoded,
  NUT,
  partLine,
  person,
  phoneOrder,
  publishPrices,
  refusalsOf,
  requested,
  UNIT,
} from "../quotes/support";

const sales = await person("sales");
const colleague = await person("sales", { name: "Sample Colleague" });

test("a code is suggested however it is typed, with its price and lead time", async () => {
  await publishPrices({ code: NUT.code, priceCents: 40_000, shaftC7PerMCents: 30_000, leadTimeDays: 10 });
  expect((await sales.api.desk.suggest({ search: "bf 2505" }))[0]).toMatchObject({
    ...NUT,
    listed: { unitPriceCents: 40_000, leadTimeDays: 10 },
    shaftPerMCents: 30_000,
  });
  expect(await sales.api.desk.suggest({ search: "bk-20" })).toMatchObject([
    { ...UNIT, listed: null },
    { code: "WBK20DF" },
  ]);
});

test("a phone order with a mistake uses up no number, and one sent twice is one quote", async () => {
  const mistakes = [
    { contact: { name: "No way to reach" } },
    { unitPricesCents: [null] },
    { validUntil: "2001-01-01" },
  ];
  expect(await refusalsOf(mistakes.map((order) => phoneOrder(sales.api, order)))).toEqual(Array(3).fill("BAD_REQUEST"));
  expect(await db.$count(quotes)).toBe(0);

  const order = { idempotencyKey: "one call" };
  const [first, second] = await Promise.all([phoneOrder(sales.api, order), phoneOrder(sales.api, order)]);
  expect([second, await phoneOrder(sales.api, order)]).toEqual([first, first]);
  expect(await sales.api.quote.desk(first)).toMatchObject({
    status: "issued",
    revision: 1,
    customerAddress: null,
    approvalUrl: expect.stringContaining("/approve/"),
  });
  await sales.api.quote.withdraw(first);
});

test("the day lists what needs this person, and each thing leaves it once done", async () => {
  const [monday, friday] = ["2080-05-06T15:00:00Z", "2080-05-10T15:00:00Z"];
  const day = async (who, instant) =>
    Object.fromEntries((await who.at(instant).desk.today()).map(({ need, rows }) => [need, rows.map(({ id }) => id)]));
  const NOTHING = { waiting: [], unread: [], expiring: [], followUp: [] };
  const { buyer, id } = await requested();
  expect(await day(colleague, monday)).toEqual({ ...NOTHING, waiting: [id] });

  await sales.at(monday).quote.issue({ id, unitPricesCents: [100], validUntil: "2080-05-13" });
  await sales.at(monday).desk.followUp({ id, on: "2080-05-10" });
  expect(await day(sales, monday)).toEqual(NOTHING);
  await buyer.at(friday).quote.message({ id, text: "One more week?" });
  await colleague.api.desk.markRead({ id });
  expect(await day(sales, friday)).toEqual({ waiting: [], unread: [id], expiring: [id], followUp: [id] });
  expect(await day(colleague, friday)).toEqual(NOTHING);

  const before = (await sales.api.quote.get({ id })).document;
  const extend = (validUntil) => sales.at(friday).quote.extend({ id, revision: 1, validUntil });
  await expect(extend("2080-05-13")).rejects.toHaveProperty("fieldErrors.validUntil");
  await extend("2080-05-20");
  await expect(extend("2080-05-21")).rejects.toMatchObject(CONFLICT);
  await sales.at(friday).desk.followUp({ id, on: null });
  expect(await day(sales, friday)).toEqual(NOTHING);
  expect((await sales.api.quote.get({ id })).document).toMatchObject({
    revision: 2,
    lines: before.lines,
    totals: before.totals,
    terms: { ...before.terms, validUntil: "2080-05-20" },
  });
});

test("the month sums what was quoted, won, lost and expired in the seller's own days", async () => {
  const validUntil = "2081-06-30";
  const buyer = await person("customer");
  const asked = await buyer.at("2081-03-03T12:00:00Z").quote.request({ lines: [{ part: NUT, quantity: 2 }] });
  await sales.at("2081-03-03T17:00:00Z").quote.issue({ id: asked.id, unitPricesCents: [50_000], validUntil });
  await buyer.at("2081-03-10T12:00:00Z").quote.accept({ id: asked.id, revision: 1, purchaseOrder: "=PO-9" });

  // Still February in São Paulo.
  const february = await phoneOrder(sales.at("2081-03-01T02:00:00Z"), { validUntil });
  const loss = { id: february.id, revision: 1, outcome: "declined", cause: "leadTime", reason: "Needs it now" };
  await sales.at("2081-03-20T12:00:00Z").quote.record(loss);
  const lapsing = { lines: [partLine(UNIT)], unitPricesCents: [25_000], validUntil: "2081-03-31" };
  await phoneOrder(colleague.at("2081-03-25T12:00:00Z"), lapsing);

  const { desk } = sales.at("2081-04-02T12:00:00Z");
  expect(await desk.month({ month: "2081-03" })).toMatchObject({
    whole: {
      quoted: { count: 2, cents: 125_000 },
      won: { count: 1, cents: 100_000 },
      lost: { count: 1, cents: 10_000 },
      expired: { count: 1, cents: 25_000 },
      winPercent: expect.closeTo(33.33),
      medianAnswerHours: 5,
    },
    causes: [{ cause: "leadTime", count: 1, cents: 10_000 }],
    salespeople: [
      { name: sales.name, won: { cents: 100_000 } },
      { name: colleague.name, quoted: { cents: 25_000 }, winPercent: 0 },
    ],
    series: [
      { name: expect.stringContaining("BF"), won: { cents: 100_000 }, lost: { cents: 10_000 } },
      { name: null, quoted: { cents: 25_000 } },
    ],
  });
  expect((await desk.month({ month: "2081-02" })).whole).toMatchObject({ quoted: { count: 1 }, lost: { count: 0 } });
  const rows = decoded(await desk.exportMonth({ month: "2081-03" }))
    .trimEnd()
    .split("\r\n");
  expect(rows.slice(1)).toEqual([
    expect.stringMatching(/,1000,2081-03-03,2081-03-10,,,5,.*,'=PO-9,/),
    expect.stringMatching(/,100,,,2081-03-20,,.*Needs it now$/),
    expect.stringMatching(/,250,2081-03-25,,,2081-03-31,/),
  ]);
});
