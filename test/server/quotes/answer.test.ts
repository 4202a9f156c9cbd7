import { expect, test } from "vitest";
import { CONFLICT, FAR_OFF, issued, person, refusalsOf, requested } from "./support";

const sales = await person("sales");
const PRICES = { unitPricesCents: [90_000], validUntil: FAR_OFF };

test("a quote is accepted once, by its customer alone, and then stays as it is", async () => {
  const { buyer, id, number } = await issued(sales);
  await expect(sales.api.quote.accept({ id, revision: 1 })).rejects.toMatchObject({ code: "NOT_FOUND" });
  const accept = () => buyer.api.quote.accept({ id, revision: 1 });
  expect(await refusalsOf([accept(), accept(), accept()])).toEqual(["CONFLICT", "CONFLICT"]);

  await expect(sales.api.quote.issue({ id, ...PRICES })).rejects.toMatchObject(CONFLICT);
  await expect(sales.api.quote.withdraw({ id })).rejects.toMatchObject(CONFLICT);
  expect(await buyer.api.quote.get({ id })).toMatchObject({ status: "accepted", totalCents: 200_000 });
  expect((await sales.mail()).filter(({ subject }) => subject === `Quote ${number}: accepted`)).toHaveLength(1);
});

test("an old revision cannot be accepted, nor a request that has no prices", async () => {
  const { buyer, id } = await issued(sales);
  await sales.api.quote.issue({ id, ...PRICES });
  await expect(buyer.api.quote.accept({ id, revision: 1 })).rejects.toThrow("revision 2 is the one in force");
  const unpriced = await requested();
  await expect(unpriced.buyer.api.quote.accept({ id: unpriced.id, revision: 0 })).rejects.toMatchObject(CONFLICT);
});

test("of an acceptance and a reissue at once, exactly one happens", async () => {
  const { buyer, id } = await issued(sales);
  const calls = [sales.api.quote.issue({ id, ...PRICES }), buyer.api.quote.accept({ id, revision: 1 })];
  expect(await refusalsOf(calls)).toEqual(["CONFLICT"]);
  const { status, revision } = await buyer.api.quote.get({ id });
  expect(["accepted 1", "issued 2"]).toContain(`${status} ${revision}`);
});

test("a quote expires at the seller's midnight, and can then be reissued", async () => {
  const { buyer, id } = await issued(sales, { validUntil: "2090-03-10" });
  const [lastMinute, midnight] = ["2090-03-11T02:59:00Z", "2090-03-11T03:00:00Z"];
  expect((await buyer.at(lastMinute).quote.get({ id })).status).toBe("issued");
  expect((await buyer.at(midnight).quote.get({ id })).status).toBe("expired");
  expect((await sales.at(lastMinute).quote.inbox({ status: "expired" })).rows).toEqual([]);
  expect((await sales.at(midnight).quote.inbox({ status: "expired" })).rows).toMatchObject([{ id, status: "expired" }]);
  await expect(buyer.at(midnight).quote.accept({ id, revision: 1 })).rejects.toThrow("has expired");

  await sales.at(midnight).quote.issue({ id, ...PRICES });
  await buyer.at(midnight).quote.accept({ id, revision: 2 });
});

test("declining and asking for changes need a text, which reaches sales and the timeline", async () => {
  const { buyer, id } = await issued(sales);
  await expect(buyer.api.quote.decline({ id, revision: 1, text: " " })).rejects.toHaveProperty("fieldErrors.text");
  await buyer.api.quote.requestChanges({ id, revision: 1, text: "Four instead of two" });
  await sales.api.quote.issue({ id, ...PRICES });
  await buyer.api.quote.decline({ id, revision: 2, text: "Too dear" });

  const { status, timeline } = await buyer.api.quote.get({ id });
  expect(status).toBe("declined");
  expect(timeline.map(({ kind, revision, text }) => [kind, revision, text])).toEqual([
    ["request", 0, ""],
    ["issue", 1, ""],
    ["requestChanges", 1, "Four instead of two"],
    ["issue", 2, ""],
    ["decline", 2, "Too dear"],
  ]);
  const paragraphs = (await sales.mail()).flatMap(({ body }) => body.paragraphs);
  expect(paragraphs).toEqual(expect.arrayContaining(["Four instead of two", "Too dear"]));
});

test("sales withdraws an issued quote; a customer only a request", async () => {
  const { buyer, id, number } = await issued(sales);
  await expect(buyer.api.quote.withdraw({ id })).rejects.toMatchObject(CONFLICT);
  await sales.api.quote.withdraw({ id, text: "Wrong price" });
  await expect(buyer.api.quote.accept({ id, revision: 1 })).rejects.toMatchObject(CONFLICT);
  expect((await buyer.mail()).map(({ subject }) => subject)).toContain(`Quote ${number}: withdrawn`);

  const unpriced = await requested();
  await unpriced.buyer.api.quote.withdraw(unpriced);
  expect((await sales.api.quote.get(unpriced)).status).toBe("withdrawn");
});
