import { expect, test } from "vitest";
import { applyAnswer } from "@/server/quotes/answer";
import { lockQuote } from "@/server/quotes/find";
import { apiFor, contextFor } from "../../support/api";
import {
  approvalToken,
  CONFLICT,
  db,
  decoded,
  FAR_OFF,
  issued,
  NOT_FOUND,
  person,
  phoneOrder,
  refusalsOf,
  requested,
  visitor,
} from "./support";

const sales = await person("sales");
const SIGNED = { revision: 1, name: "Sample Approver" };
const won = (id: string, details = {}) => sales.api.quote.record({ id, revision: 1, outcome: "accepted", ...details });

test("the issue mail's link shows the proposal alone, and accepts it with a name and a purchase order", async () => {
  const { buyer, id } = await issued(sales);
  await sales.api.quote.note({ id, text: "Haggles a lot" });
  await buyer.api.quote.message({ id, text: "Between us" });
  const token = await approvalToken(buyer.api, id);
  expect(await approvalToken(sales.api, id)).toBe(token);
  expect(JSON.stringify(await buyer.mail())).toContain(`/approve/${token}`);

  const seen = await visitor.quote.getByLink({ token });
  expect(seen).toMatchObject({ status: "issued", totalCents: 200_000 });
  expect(JSON.stringify(seen)).not.toMatch(new RegExp(`Haggles|Between us|${id}`));
  expect(await visitor.quote.pdfByLink({ token })).toEqual(await buyer.api.quote.pdf({ id }));

  await expect(visitor.quote.acceptByLink({ token, ...SIGNED, name: " " })).rejects.toHaveProperty("fieldErrors.name");
  await visitor.quote.acceptByLink({ token, ...SIGNED, purchaseOrder: "OC-4501/27" });
  const quote = await buyer.api.quote.get({ id });
  expect(quote).toMatchObject({ status: "accepted", purchaseOrder: "OC-4501/27" });
  expect(quote.timeline.at(-1)).toMatchObject({ kind: "accept", authorName: "Sample Approver", byLink: true });
  for (const search of ["OC-4501/27", "4501", "oc450127"]) {
    expect((await sales.api.quote.inbox({ search })).rows, search).toMatchObject([{ id }]);
  }
  expect(decoded(await sales.api.quote.export({ search: "4501" }))).toContain("OC-4501/27");
});

test("a link accepts no old, expired or withdrawn revision, and opens nothing unissued or once revoked", async () => {
  const { buyer, id } = await requested();
  const token = await approvalToken(buyer.api, id);
  const accept = (revision: number, api = visitor) => api.quote.acceptByLink({ token, ...SIGNED, revision });
  await expect(visitor.quote.getByLink({ token })).rejects.toMatchObject(NOT_FOUND);
  await expect(accept(0)).rejects.toMatchObject(NOT_FOUND);

  await sales.api.quote.issue({ id, unitPricesCents: [100], validUntil: FAR_OFF });
  await sales.api.quote.issue({ id, unitPricesCents: [200], validUntil: "2090-03-10" });
  await expect(accept(1)).rejects.toThrow("revision 2 is the one in force");
  await expect(accept(2, apiFor(db, null, { now: new Date("2090-03-11T03:00:00Z") }))).rejects.toThrow("has expired");
  await sales.api.quote.withdraw({ id });
  await expect(accept(2)).rejects.toMatchObject(CONFLICT);

  await buyer.api.quote.revokeApprovalLink({ id });
  await sales.api.quote.issue({ id, unitPricesCents: [300], validUntil: FAR_OFF });
  expect(await approvalToken(sales.api, id)).not.toBe(token);
  const calls = [accept(3), visitor.quote.getByLink({ token }), visitor.quote.pdfByLink({ token })];
  expect(await refusalsOf([...calls, visitor.quote.getByLink({ token: "" })])).toEqual(Array(4).fill("NOT_FOUND"));
});

test("acceptances at once, by account, by link and at the desk, give one", async () => {
  const { buyer, id, number } = await issued(sales);
  const token = await approvalToken(buyer.api, id);
  const ways = [
    (purchaseOrder) => buyer.api.quote.accept({ id, revision: 1, purchaseOrder }),
    (purchaseOrder) => visitor.quote.acceptByLink({ token, ...SIGNED, purchaseOrder }),
    (purchaseOrder) => won(id, { purchaseOrder }),
  ];
  const calls = [...ways, ...ways].map((accept, index) => accept(`PO ${index}`));
  expect(await refusalsOf(calls)).toEqual(Array(5).fill("CONFLICT"));

  const winner = (await Promise.allSettled(calls)).findIndex(({ status }) => status === "fulfilled");
  const { orders } = await sales.api.quote.orders();
  expect(orders.filter((order) => order.number === number)).toMatchObject([{ purchaseOrder: `PO ${winner}` }]);
  expect((await sales.api.quote.desk({ id })).timeline.filter(({ kind }) => kind === "accept")).toHaveLength(1);
});

test("sales records a loss, whose reason stays at the desk, and then a win, by the customer's own rules", async () => {
  const { buyer, id } = await issued(sales);
  await sales.api.quote.record({ id, revision: 1, outcome: "declined", reason: "Never pays", cause: "price" });
  const recorded = { kind: "decline", side: "seller", authorName: sales.name };
  expect((await sales.api.quote.desk({ id })).timeline.at(-1)).toMatchObject({ ...recorded, text: "Never pays" });
  const seen = [await buyer.api.quote.get({ id }), await buyer.api.quote.list(), await buyer.mail()];
  expect(JSON.stringify(seen) + decoded(await buyer.api.account.exportData())).not.toMatch(/Never pays|lossCause/);
  await expect(won(id)).rejects.toMatchObject(CONFLICT);

  await sales.api.quote.issue({ id, unitPricesCents: [90_000], validUntil: "2090-03-10" });
  await expect(won(id)).rejects.toThrow("revision 2 is the one in force");
  const late = sales.at("2090-03-12T12:00:00Z").quote.record({ id, revision: 2, outcome: "accepted" });
  await expect(late).rejects.toThrow(/extend/i);
  await won(id, { revision: 2 });
  await sales.api.quote.setPurchaseOrder({ id, purchaseOrder: "LATE-77" });
  expect((await sales.api.quote.inbox({ search: "late-77" })).rows).toMatchObject([
    { id, status: "accepted", totalCents: 180_000, purchaseOrder: "LATE-77", lossCause: null },
  ]);
});

test("following `next` gives every order once, even one whose acceptance is slow to commit", async () => {
  const quotes = await Promise.all(Array.from({ length: 6 }, () => phoneOrder(sales.api)));
  let after = (await sales.api.quote.orders()).next;
  const read = [];
  async function poll() {
    const { orders, next } = await sales.api.quote.orders({ after });
    read.push(...orders.map(({ number }) => number));
    after = next;
  }

  const [slow, ...others] = quotes;
  const ctx = { ...contextFor(db, sales), actor: sales };
  let later;
  await db.transaction(async (tx) => {
    const quote = await lockQuote(tx, ctx, slow.id);
    await applyAnswer(tx, ctx, quote, { kind: "accept", side: "seller", text: "" }, { revision: 1 });
    later = Promise.all(others.map(({ id }) => won(id)));
    const waiting = () => db.$client`select from pg_stat_activity
      where datname = current_database() and wait_event = 'advisory'`;
    await expect.poll(waiting, { timeout: 60_000 }).toHaveLength(others.length);
    await poll();
  });
  await poll();
  await later;
  await poll();
  await poll();
  expect(read[0]).toBe(slow.number);
  expect(read.toSorted()).toEqual(quotes.map(({ number }) => number).toSorted());
  await expect(sales.api.quote.orders({ after: "soon" })).rejects.toHaveProperty("fieldErrors.after");
});
