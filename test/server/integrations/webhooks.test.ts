import { eq } from "drizzle-orm";
import { Webhook } from "standardwebhooks";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { webhookDeliveries, webhooks } from "@/db/schema/integrations";
import { keepHouse } from "@/server/jobs/housekeeping";
import { setEnvironment } from "@/server/runtime/environment";
import { mayConnectTo } from "@/server/webhooks/address";
import { deliverWebhook } from "@/server/webhooks/deliver";
import { post } from "@/server/webhooks/post";
import { startReceiver } from "../../support/receiver";
import { db, issued, person, requested } from "../quotes/support";

const admin = await person("admin");
const { webhook } = admin.api;

beforeEach(async () => {
  setEnvironment({ FUSO_WEBHOOK_ALLOW_PRIVATE: "1" });
  await db.delete(webhooks);
});

async function receiver(statuses?: number[]) {
  const started = await startReceiver(statuses);
  onTestFinished(started.stop);
  return started;
}

async function endpoint(statuses?: number[], events?: string[]) {
  const { url, received } = await receiver(statuses);
  return { received, ...(await webhook.create({ url, events })) };
}

const log = async () => (await webhook.deliveries()).rows.reverse();

async function deliverAll() {
  for (const { id } of await log()) await deliverWebhook(db, id);
}

test("a quote's steps arrive signed, and its acceptance with the order", async () => {
  const { secret, received } = await endpoint();
  const { id, number, buyer } = await issued(admin);
  await buyer.api.quote.accept({ id, revision: 1, purchaseOrder: "OC 0042" });
  await admin.api.quote.setPurchaseOrder({ id, purchaseOrder: "OC 0043" });
  await deliverAll();

  const events = received.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  expect(events).toMatchObject([
    { type: "quote.requested", data: { id, number, revision: 0, status: "requested", totalCents: null } },
    { type: "quote.issued", data: { number, revision: 1, status: "issued", totalCents: 200_000 } },
    {
      type: "quote.accepted",
      data: { purchaseOrder: "OC 0042", customer: { email: buyer.email }, lines: [{ quantity: 2 }] },
    },
    { type: "quote.purchaseOrderSet", data: { purchaseOrder: "OC 0043" } },
  ]);
  expect(() => new Webhook(secret).verify(received[0].body, received[1].headers)).toThrow();
  expect((await log()).map(({ state }) => state)).toEqual(Array(4).fill("delivered"));
});

test("an endpoint gets only its events, and none of a step that was refused", async () => {
  await endpoint([], ["quote.accepted", "quote.declined"]);
  const { id, buyer } = await issued(admin);
  await expect(buyer.api.quote.accept({ id, revision: 7 })).rejects.toMatchObject({ code: "CONFLICT" });
  expect(await log()).toEqual([]);
  await buyer.api.quote.decline({ id, revision: 1, text: "Too late" });
  expect(await log()).toMatchObject([{ event: "quote.declined", state: "waiting" }]);
});

test("a failure is retried under one id, first within seconds and then ever later, until it is given up", async () => {
  const { id: endpointId, received } = await endpoint(Array(12).fill(500));
  const { id } = await webhook.test({ id: endpointId });
  const waitsS = [];
  for (let now = new Date(); waitsS.length < 20;) {
    await deliverWebhook(db, id, now);
    const [{ nextAttemptAt }] = await log();
    if (!nextAttemptAt) break;
    await deliverWebhook(db, id, new Date(Date.parse(nextAttemptAt) - 1));
    waitsS.push((Date.parse(nextAttemptAt) - now.getTime()) / 1000);
    now = new Date(nextAttemptAt);
  }
  expect(waitsS[0]).toBeLessThanOrEqual(5);
  expect(waitsS).toEqual([...new Set(waitsS)].sort((a, b) => a - b));
  expect(waitsS.reduce((sum, wait) => sum + wait) / 86_400).toBeCloseTo(3, 0);
  expect(received.map(({ headers }) => headers["webhook-id"])).toEqual(Array(waitsS.length + 1).fill(id));
  expect(await log()).toMatchObject([{ state: "givenUp", outcome: "500" }]);

  await webhook.redeliver({ id });
  await deliverAll();
  expect(received.at(-1)).toMatchObject({ headers: { "webhook-id": id }, body: received[0].body });
  expect(await log()).toMatchObject([{ state: "delivered", outcome: "204" }]);
});

test("two workers make one attempt", async () => {
  const { id: endpointId, received } = await endpoint();
  const { id } = await webhook.test({ id: endpointId });
  await Promise.all([1, 2, 3].map(() => deliverWebhook(db, id)));
  expect(received).toHaveLength(1);
});

test.each([
  [307, "waiting"],
  [410, "givenUp"],
])("an answer of %d is not followed, and leaves the delivery %s", async (status, state) => {
  const { id, received } = await endpoint([status]);
  await webhook.test({ id });
  await deliverAll();
  expect(received.map(({ path }) => path)).toEqual(["/hook"]);
  expect(await log()).toMatchObject([{ state, outcome: String(status) }]);
});

test("the log forgets after 30 days, and a customer who is deleted at once", async () => {
  const { id: endpointId } = await endpoint();
  const { buyer } = await issued(admin);
  const { id } = await webhook.test({ id: endpointId });
  await deliverAll();
  await buyer.api.account.delete({ currentPassword: buyer.password });
  await keepHouse(db, new Date(Date.now() + 29 * 86_400_000));
  expect(await log()).toMatchObject([{ id }]);
  await keepHouse(db, new Date(Date.now() + 31 * 86_400_000));
  expect(await db.$count(webhookDeliveries, eq(webhookDeliveries.id, id))).toBe(0);
});

test("neither the secret nor a password in the address is shown again", async () => {
  const { port } = await receiver();
  const { secret } = await webhook.create({ url: `http://erp:hidden@127.0.0.1:${port}/hook?token=hidden` });
  await requested();
  const shown = JSON.stringify([await webhook.list(), await log(), await admin.api.audit.list()]);
  expect(shown).toContain(`127.0.0.1:${port}/hook`);
  expect(shown).not.toContain("hidden");
  expect(shown).not.toContain(secret);
});

describe("unless private addresses are allowed", () => {
  test.each(["127.0.0.1", "localhost", "2130706433", "0x7f.1", "[::1]", "[::ffff:127.0.0.1]"])(
    "%s is refused as an endpoint",
    async (host) => {
      const { port } = await receiver();
      setEnvironment({ FUSO_WEBHOOK_ALLOW_PRIVATE: "0" });
      await expect(webhook.create({ url: `http://${host}:${port}/` })).rejects.toThrow("FUSO_WEBHOOK_ALLOW_PRIVATE");
    },
  );

  test("an endpoint made while they were gets nothing", async () => {
    const { id, received } = await endpoint();
    setEnvironment({ FUSO_WEBHOOK_ALLOW_PRIVATE: "0" });
    await webhook.test({ id });
    await deliverAll();
    expect(received).toEqual([]);
    expect(await log()).toMatchObject([{ state: "waiting", outcome: "refusedAddress" }]);
  });

  test("a name is judged by the one answer that the socket is given", async () => {
    const { port, received } = await receiver();
    const asked = [];
    const resolve = async (name) => (asked.push(name), [{ address: "127.0.0.1", family: 4 }]);
    const send = (allowPrivate) => post(new URL(`http://erp.test:${port}/`), {}, "{}", { allowPrivate, resolve });
    expect(await send(false)).toBe("refusedAddress");
    expect(received).toEqual([]);
    expect(await send(true)).toBe("204");
    expect(asked).toEqual(["erp.test", "erp.test"]);
  });
});

// Ranges from IANA's special-purpose registries. Nothing is connected to.
test.each([
  [["11.0.0.1", "2a00::1"], true, true],
  [["127.0.0.2", "10.0.0.1", "172.31.0.1", "192.168.0.1", "100.64.0.1", "fd00::1", "::ffff:10.0.0.1"], false, true],
  [["0.0.0.0", "169.254.0.1", "224.0.0.1", "::", "fe80::1", "::a00:1", "64:ff9b::a00:1", "2002:a00:1::"], false, false],
])("%j may be connected to: %s, and with private ones allowed: %s", (addresses, ...expected) => {
  for (const address of addresses) {
    expect([mayConnectTo(address, false), mayConnectTo(address, true)], address).toEqual(expected);
  }
});

test.each(["", "erp.example", "ftp://erp.example/", "http://"])("%j is no endpoint", async (url) => {
  await expect(webhook.create({ url })).rejects.toMatchObject({
    fieldErrors: { url: expect.stringContaining("https") },
  });
});

test("an endpoint that hangs holds two workers and no more", async () => {
  const { url, received, stop } = await receiver([0, 0, 0]);
  const { id } = await webhook.create({ url });
  const [first, second, third] = [await webhook.test({ id }), await webhook.test({ id }), await webhook.test({ id })];
  const hanging = [first, second].map((delivery) => deliverWebhook(db, delivery.id));
  await expect.poll(() => received.length).toBe(2);
  await deliverWebhook(db, third.id);
  expect((await webhook.deliveries({ search: third.id })).rows).toMatchObject([{ state: "waiting", attempts: 0 }]);
  stop();
  await Promise.all(hanging);
  await deliverWebhook(db, third.id);
  expect((await webhook.deliveries({ search: third.id })).rows).toMatchObject([{ attempts: 1 }]);
});
