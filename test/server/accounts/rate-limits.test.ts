import { beforeEach, expect, test } from "vitest";
import { accountTokens, sessions } from "@/db/schema/accounts";
import { rateLimits } from "@/db/schema/rate-limits";
import { keepHouse } from "@/server/jobs/housekeeping";
import { limitRate } from "@/server/request/rate-limit";
import { setEnvironment } from "@/server/runtime/environment";
import { apiFor, contextFor } from "@/test/support/api";
import { createUser } from "@/test/support/database";
import { mailedToken } from "@/test/support/mail";
import { db, inMinutes, newAddress, sessionOf, signedUp, visitor } from "./support";

beforeEach(async () => {
  setEnvironment({ FUSO_RATE_LIMIT_SCALE: 1 });
  await db.delete(rateLimits);
});

async function admitted(times, attempt) {
  const results = await Promise.allSettled(Array.from({ length: times }, attempt));
  return results.filter(({ reason }) => !reason?.message.startsWith("Too many attempts")).length;
}

test("exactly the limit gets through a burst, each user has their own, and the next window starts anew", async () => {
  const [user, other] = [await createUser(db, "customer"), await createUser(db, "customer")];
  const now = new Date();
  expect(await admitted(70, () => limitRate(contextFor(db, user, { now }), "file"))).toBe(60);
  expect(await admitted(1, () => limitRate(contextFor(db, other, { now }), "file"))).toBe(1);
  expect(await admitted(70, () => limitRate(contextFor(db, user, { now: inMinutes(1) }), "file"))).toBe(60);
});

test.each([
  [2, 120],
  [0.001, 1],
])("a scale of %d admits %d files a minute", async (scale, files) => {
  setEnvironment({ FUSO_RATE_LIMIT_SCALE: scale });
  const ctx = contextFor(db, null);
  expect(await admitted(130, () => limitRate(ctx, "file"))).toBe(files);
});

test("ten wrong passwords block that place for 15 minutes, but not the owner elsewhere", async () => {
  const user = await createUser(db, "customer");
  expect(await admitted(14, () => sessionOf({ ...user, password: "a guess" }))).toBe(10);
  await expect(sessionOf(user)).rejects.toThrow("Try again in 15 min");
  await sessionOf(user, { clientAddress: "127.0.0.2" });
  await sessionOf(user, { now: inMinutes(16) });
});

test("somebody who has used up their guesses gets in right after a reset", async () => {
  const { email, password } = await createUser(db, "customer");
  await admitted(11, () => sessionOf({ email, password: "a guess" }));
  await visitor.account.requestReset({ email });
  await visitor.account.resetPassword({ token: await mailedToken(db, email, "/reset-password"), password });
  expect(await (await sessionOf({ email, password })).account.me()).toMatchObject({ email });
});

test("sign-ins that succeed use up nothing", async () => {
  const user = await createUser(db, "customer");
  for (let times = 0; times < 12; times++) expect(await admitted(1, () => sessionOf(user))).toBe(1);
});

test("sign-ups are limited by the client's address, which is not stored", async () => {
  setEnvironment({ FUSO_RATE_LIMIT_SCALE: 0.1 });
  const signUp = (api) =>
    api.account.signUp({ name: "Sample Buyer", email: newAddress(), password: "a sample password" });
  expect(await admitted(5, () => signUp(visitor))).toBe(3);
  await expect(signUp(visitor)).rejects.toMatchObject({ code: "TOO_MANY_REQUESTS" });
  await signUp(apiFor(db, null, { clientAddress: "127.0.0.2" }));
  expect(JSON.stringify(await db.select().from(rateLimits))).not.toContain("127.0.0");
});

test("a mailbox gets five reset mails an hour, and an unknown address is limited alike", async () => {
  for (const email of [(await createUser(db, "customer")).email, newAddress()]) {
    expect(await admitted(7, () => visitor.account.requestReset({ email }))).toBe(5);
  }
});

test("housekeeping deletes sessions, links and counters once they have expired, and no sooner", async () => {
  await Promise.all([db.delete(sessions), db.delete(accountTokens)]);
  await signedUp();
  const leftAfter = async (minutes) => {
    await keepHouse(db, inMinutes(minutes));
    return Promise.all([sessions, accountTokens, rateLimits].map(async (table) => (await db.$count(table)) > 0));
  };
  expect(await leftAfter(0)).toEqual([true, true, true]);
  expect(await leftAfter(8 * 24 * 60)).toEqual([true, false, false]);
  expect(await leftAfter(31 * 24 * 60)).toEqual([false, false, false]);
});
