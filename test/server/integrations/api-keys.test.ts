import { eq } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { apiKeys } from "@/db/schema/integrations";
import { securityEvents } from "@/db/schema/security";
import { CLIENT_ADDRESS_HEADER, requestContext } from "@/server/accounts/request-context";
import { issueLink } from "@/server/accounts/tokens";
import { environment, setEnvironment } from "@/server/runtime/environment";
import { appRouter } from "@/server/trpc/router";
import { tokenOf } from "../../support/mail";
import { db, issued, line, person, type Person, requested } from "../quotes/support";

const withKey = (key: string) =>
  appRouter.createCaller(() => ({ ...requestContext(new Headers({ authorization: `Bearer ${key}` })), locale: "en" }));

async function keyOf({ api, password }: Person, readOnly = false) {
  const made = await api.apiKey.create({ name: "Sample ERP", readOnly, currentPassword: password });
  return { ...made, api: withKey(made.key) };
}

test("a key acts as its user and no further, is stored hashed, and shows its last use", async () => {
  const [sales, { id }] = [await person("sales"), await requested()];
  const { key, api } = await keyOf(sales);
  expect((await sales.api.apiKey.list()).rows).toMatchObject([{ ending: key.slice(-4), lastUsedAt: null }]);

  await api.quote.note({ id, text: "From the ERP" });
  expect(await api.account.me()).toMatchObject({ email: sales.email, role: "sales" });
  await expect(api.people.list()).rejects.toMatchObject({ code: "FORBIDDEN" });
  await expect(withKey(`${key}x`).quote.inbox()).rejects.toMatchObject({ code: "UNAUTHORIZED" });
  expect((await sales.api.apiKey.list()).rows[0].lastUsedAt).toEqual(expect.any(String));
  expect(JSON.stringify(await db.select().from(apiKeys))).not.toContain(key.slice(5, -4));
});

test("a wrong key is in the security log, without the key, 30 times at most; a visitor with none is not", async () => {
  const { FUSO_RATE_LIMIT_SCALE } = environment();
  const { api } = await person("admin");
  setEnvironment({ FUSO_RATE_LIMIT_SCALE: 1 });
  onTestFinished(() => void setEnvironment({ FUSO_RATE_LIMIT_SCALE }));
  const from = (address: string, headers = {}) =>
    appRouter.createCaller(() => requestContext(new Headers({ [CLIENT_ADDRESS_HEADER]: address, ...headers })));
  const logged = (address: string) => db.select().from(securityEvents).where(eq(securityEvents.address, address));

  await expect(from("192.0.2.1").quote.inbox()).rejects.toMatchObject({ code: "UNAUTHORIZED" });
  expect(await logged("192.0.2.1")).toEqual([]);
  const guesser = from("192.0.2.2", { authorization: "Bearer fuso_guessed" });
  for (let guess = 0; guess < 32; guess++) {
    await expect(guesser.quote.inbox()).rejects.toMatchObject({ code: "UNAUTHORIZED" });
  }
  expect(await logged("192.0.2.2")).toHaveLength(30);
  const { rows } = await api.security.log({ search: "192.0.2.2" });
  expect(rows[0]).toMatchObject({ kind: "wrongKey", email: "", detail: "quote.inbox" });
  expect(JSON.stringify(rows)).not.toContain("guessed");
});

test("a user's data has their keys by name, and no secret", async () => {
  const sales = await person("sales");
  await keyOf(sales);
  expect(JSON.parse(atob((await sales.api.account.exportData()).base64)).apiKeys).toEqual([
    { name: "Sample ERP", createdAt: expect.any(String), lastUsedAt: null },
  ]);
});

test("making one asks for the password", async () => {
  const { api } = await person("sales");
  await expect(api.apiKey.create({ name: "Sample ERP", currentPassword: "not it" })).rejects.toMatchObject({
    fieldErrors: { currentPassword: expect.any(String) },
  });
});

test("a read-only key makes no mutation that needs an account", async () => {
  const { api } = await keyOf(await person("admin"), true);
  expect(await api.quote.orders()).toMatchObject({ orders: [] });
  await expect(api.quote.request({ lines: [line()] })).rejects.toThrow("read-only");
  const mutations = Object.entries(appRouter._def.procedures).filter(
    ([, { _def }]) => _def.type === "mutation" && _def.meta.access !== "anyone",
  );
  expect(mutations.length).toBeGreaterThan(50);
  for (const [router, name] of mutations.map(([path]) => path.split("."))) {
    await expect(api[router][name](), `${router}.${name}`).rejects.toMatchObject({ code: "FORBIDDEN" });
  }
});

test("a read-only key is not shown the link that accepts a quote", async () => {
  const sales = await person("sales");
  const [{ id }, { api }] = [await issued(sales), await keyOf(sales, true)];
  expect((await sales.api.quote.get({ id })).approvalUrl).toContain("/approve/");
  expect(JSON.stringify([await api.quote.get({ id }), await api.quote.desk({ id })])).not.toContain("/approve/");
});

test("not even an admin's key manages passwords, second factors, sessions, roles or keys", async () => {
  const { api } = await keyOf(await person("admin"));
  const calls = [
    ...["changePassword", "changeEmail", "delete", "sessions", "signOutEverywhere"].map((name) => api.account[name]),
    ...["secondFactor", "startSecondFactor", "removeSecondFactor", "renewRecoveryCodes"].map(
      (name) => api.account[name],
    ),
    ...[api.apiKey.list, api.apiKey.create, api.apiKey.revoke],
    ...[api.people.invite, api.people.changeRole, api.people.setDisabled, api.people.signOut, api.security.update],
  ];
  for (const call of calls) await expect(call()).rejects.toThrow("An API key cannot do this.");
});

const admin = await person("admin");

test.each<[string, (user: Person, id: string) => Promise<unknown>]>([
  ["its user revokes it", ({ api }, id) => api.apiKey.revoke({ id })],
  ["an admin revokes it", (_, id) => admin.api.apiKey.revoke({ id })],
  ["its user is deleted", ({ api, password }) => api.account.delete({ currentPassword: password })],
  [
    "its user is disabled, even if enabled again",
    async ({ id }) => {
      for (const disabled of [true, false]) await admin.api.people.setDisabled({ id, disabled });
    },
  ],
  [
    "the mailbox's owner resets the password",
    async ({ api, email }) => {
      const token = tokenOf(await issueLink(db, new Date(), "reset", email));
      await api.account.resetPassword({ token, password: "another sample password" });
    },
  ],
])("a key ends when %s", async (_, end) => {
  const user = await person("sales");
  const { id, api } = await keyOf(user);
  await api.quote.inbox();
  await end(user, id);
  await expect(api.quote.inbox()).rejects.toMatchObject({ code: "UNAUTHORIZED" });
});
