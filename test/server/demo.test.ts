import { expect, test } from "vitest";
import { users } from "@/db/schema/accounts";
import { actorOfRequest } from "@/server/accounts/current-actor";
import { signIn } from "@/server/accounts/sign-in";
import { loadDemo } from "@/server/demo/load";
import { setEnvironment } from "@/server/runtime/environment";
import { apiFor, contextFor } from "@/test/support/api";
import { createUser, testDatabase } from "@/test/support/database";

const db = testDatabase();

async function printedAccount(lines, role) {
  const [, email, password] = lines
    .find((line) => line.startsWith(`  ${role}`))
    .trim()
    .split(/\s+/);
  return apiFor(db, { sessionId: await signIn(contextFor(db, null), { email, password }) });
}

test("samples are never loaded beside real accounts", async () => {
  await createUser(db, "admin");
  await expect(loadDemo(db)).rejects.toThrow("accounts of its own");
  await db.delete(users);
});

test("the demo has marked samples in every role and state, however tight the rate limits", async () => {
  setEnvironment({ FUSO_RATE_LIMIT_SCALE: 0.01 });
  const lines = await loadDemo(db);
  for (const role of ["customer", "sales", "admin"]) {
    expect(await (await printedAccount(lines, role)).account.me()).toMatchObject({
      role,
      name: expect.stringContaining("exemplo"),
    });
  }
  const customer = await printedAccount(lines, "customer");
  const { rows } = await customer.quote.list();
  expect(rows.map(({ status }) => status).sort()).toEqual([
    "accepted",
    "changesRequested",
    "declined",
    "expired",
    "issued",
    "requested",
  ]);
  expect(rows.filter(({ totalCents }) => totalCents > 0)).toHaveLength(5);
  expect(await customer.seller.brand()).toMatchObject({ isSample: true, logoUrl: expect.any(String) });
  const token = lines.at(-1).split("/").at(-1);
  expect(await apiFor(db, null).share.view({ token })).toMatchObject({ name: expect.stringContaining("exemplo") });
});

test("another start adds nothing, keeps what visitors did, and prints passwords that work", async () => {
  const before = await printedAccount(await loadDemo(db), "customer");
  await before.account.updateProfile({ company: "Changed" });
  const after = await printedAccount(await loadDemo(db), "customer");
  expect((await after.quote.list()).rows).toHaveLength(6);
  expect(await after.account.me()).toMatchObject({ company: "Changed" });
});

test("the key that a start prints reads as sales, until the next start", async () => {
  const start = async () => new Headers({ authorization: `Bearer ${/fuso_[\w-]+/.exec(await loadDemo(db))}` });
  const [earlier, later] = [await start(), await start()];
  expect(await actorOfRequest(db, later, new Date())).toMatchObject({ role: "sales", apiKey: { readOnly: true } });
  expect(await actorOfRequest(db, earlier, new Date())).toBeNull();
});
