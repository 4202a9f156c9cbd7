import { expect, test } from "vitest";
import { apiFor } from "../../support/api";
import { db, line, PASSING, person, requested, textOf } from "./support";

const sales = await person("sales");
const colleague = await person("sales");

test("a request needs only a configuration and a quantity, and takes its contact from the profile", async () => {
  const buyer = await person("customer", { company: "Sample Works", taxId: "12ABC34501DE35" });
  const saved = await buyer.api.configuration.save({ name: "X axis", ...PASSING });
  const { id, number } = await buyer.api.quote.request({ lines: [{ configurationId: saved.id, quantity: 3 }] });

  expect(await buyer.api.quote.get({ id })).toMatchObject({
    number,
    status: "requested",
    revision: 0,
    totalCents: null,
  });
  const text = await textOf(await buyer.api.quote.pdf({ id }));
  for (const part of [number, "Sample Works", "12.ABC.345/01DE-35", "RFSW2510-2.5P", "on request", "M6x1"]) {
    expect(text).toContain(part);
  }
});

test("50 simultaneous requests get 50 distinct numbers without a gap, counted by the seller's year", async () => {
  const buyer = await person("customer");
  // Still 2040 in São Paulo.
  const api = buyer.at("2041-01-01T02:00:00Z");
  const made = await Promise.all(Array.from({ length: 50 }, () => api.quote.request({ lines: [line()] })));
  const expected = Array.from({ length: 50 }, (_, index) => `2040-${String(index + 1).padStart(6, "0")}`);
  expect(made.map(({ number }) => number).sort()).toEqual(expected);
});

test("one key makes one quote, one saved configuration and one receipt, and is private to its author", async () => {
  const [buyer, other] = [await person("customer"), await person("customer")];
  const input = { lines: [line()], idempotencyKey: "click" };
  const made = await Promise.all([1, 2, 3, 4, 5].map(() => buyer.at("2042-06-01").quote.request(input)));

  expect(new Set(made.map(({ id }) => id)).size).toBe(1);
  expect((await buyer.api.configuration.list({})).rows).toHaveLength(1);
  expect(await buyer.mail()).toHaveLength(1);
  expect((await other.at("2042-06-01").quote.request(input)).number).toBe("2042-000002");
});

test("editing or deleting a configuration changes neither its quote nor the PDF", async () => {
  const buyer = await person("customer");
  const saved = await buyer.api.configuration.save({ name: "X axis", ...PASSING });
  const { id } = await buyer.api.quote.request({ lines: [{ configurationId: saved.id, quantity: 1 }] });
  const before = await buyer.api.quote.get({ id });
  const [pdf, samePdf] = await Promise.all([buyer.api.quote.pdf({ id }), buyer.api.quote.pdf({ id })]);
  expect(samePdf).toEqual(pdf);

  await buyer.api.configuration.rename({ id: saved.id, name: "Another name" });
  await buyer.api.configuration.delete(saved);
  expect(await buyer.api.quote.get({ id })).toEqual(before);
  expect(await buyer.api.quote.pdf({ id })).toEqual(pdf);
});

test("another customer's configuration, quote and PDF are not found, like an id that names nothing", async () => {
  const { buyer, id } = await requested();
  const saved = await buyer.api.configuration.save({ name: "X axis", ...PASSING });
  const { api } = await person("customer");
  for (const call of [
    () => api.quote.request({ lines: [{ configurationId: saved.id, quantity: 1 }] }),
    () => api.quote.get({ id }),
    () => api.quote.pdf({ id }),
    () => api.quote.message({ id, text: "Hello" }),
    () => api.quote.withdraw({ id }),
    () => buyer.api.quote.get({ id: "mangled" }),
    () => buyer.api.quote.pdf({ id, revision: 1 }),
  ]) {
    await expect(call()).rejects.toMatchObject({ code: "NOT_FOUND" });
  }
  expect((await api.quote.list()).rows).toEqual([]);
  await expect(apiFor(db, null).quote.get({ id })).rejects.toMatchObject({ code: "UNAUTHORIZED" });
});

test.each([
  [{ lines: [] }, "lines"],
  [{ lines: Array(51).fill(line()) }, "lines"],
  [{ lines: [line(PASSING, 0)] }, "lines.0.quantity"],
  [{ lines: [line(PASSING, 1.5)] }, "lines.0.quantity"],
  [{ lines: [{ quantity: 1 }] }, "lines.0"],
  [{ lines: [line(), line({ ...PASSING, nutCode: "nothing" })] }, "lines.1.choice.nutCode"],
  [{ lines: [line()], contact: { taxId: "12.ABC.345/01DE-36" } }, "contact.taxId"],
  [{ lines: [line()], message: "x".repeat(4001) }, "message"],
])("bad request %# is refused at its field", async (input, field) => {
  const buyer = await person("customer");
  const error = await buyer.api.quote.request(input).catch((refusal) => refusal);
  expect([error.code, Object.keys(error.fieldErrors)]).toEqual(["BAD_REQUEST", [field]]);
  expect((await buyer.api.quote.list()).rows).toEqual([]);
});

test("a line is not shared when its audit entry cannot be written", async () => {
  const { id } = await requested();
  const maker = await person("sales");
  await db.$client.unsafe(`alter table audit_entries add constraint refused check (actor_id <> '${maker.id}')`);
  await expect(maker.api.quote.shareLine({ id, line: 1 })).rejects.toThrow();
  await db.$client`alter table audit_entries drop constraint refused`;
  expect((await maker.api.share.list({})).rows).toEqual([]);

  await maker.api.quote.shareLine({ id, line: 1 });
  expect((await maker.api.share.list({})).rows).toHaveLength(1);
  const entries = await db.$client`select action from audit_entries where actor_id = ${maker.id}`;
  expect([...entries]).toEqual([{ action: "share.created" }]);
});

test("a request goes to the salesperson whose link it came by, and to all of sales once that link is closed", async () => {
  const first = await requested();
  const link = await sales.api.quote.shareLine({ id: first.id, line: 1 });
  const via = link.url.split("/").at(-1);
  expect(JSON.stringify(await apiFor(db, null).share.view({ token: via }))).not.toContain("X axis");
  const buyer = await person("customer");
  const toldOf = async ({ number }) =>
    Promise.all(
      [sales, colleague].map(async (one) => (await one.mail()).some(({ subject }) => subject.includes(number))),
    );

  const routed = await buyer.api.quote.request({ lines: [line()], via });
  expect((await sales.api.quote.desk(routed)).assigneeId).toBe(sales.id);
  expect(await toldOf(routed)).toEqual([true, false]);

  await sales.api.share.revoke({ id: link.id });
  expect(await toldOf(await buyer.api.quote.request({ lines: [line()], via }))).toEqual([true, true]);
});

test("a quote started for an address shows only to a verified owner of it", async () => {
  const unverified = await person("customer", { emailVerifiedAt: null });
  const verified = await person("customer");
  const start = ({ email }) =>
    sales.api.quote.start({ email: email.toUpperCase(), contact: { name: "Sample Buyer" }, lines: [line()] });
  const [hidden, shown] = [await start(unverified), await start(verified)];

  await expect(unverified.api.quote.get(hidden)).rejects.toMatchObject({ code: "NOT_FOUND" });
  await expect(verified.api.quote.get(hidden)).rejects.toMatchObject({ code: "NOT_FOUND" });
  expect((await unverified.api.quote.list()).rows).toEqual([]);
  expect((await verified.api.quote.list()).rows.map(({ id }) => id)).toEqual([shown.id]);
});
