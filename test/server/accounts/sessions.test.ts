import { encode } from "next-auth/jwt";
import { expect, inject, onTestFinished, test } from "vitest";
import { openDatabase } from "@/db/client";
import { migrate } from "@/db/migrate";
import { sessions } from "@/db/schema/accounts";
import { securitySettings } from "@/db/schema/security";
import { actorOfRequest } from "@/server/accounts/current-actor";
import { signIn } from "@/server/accounts/sign-in";
import { environment } from "@/server/runtime/environment";
import { randomSecret } from "@/server/runtime/secrets";
import { apiFor, contextFor } from "@/test/support/api";
import { createUser } from "@/test/support/database";
import { createDatabase } from "@/test/support/postgres";
import { db, inMinutes, sessionOf } from "./support";

const admin = apiFor(db, await createUser(db, "admin"));

test("nothing in the table of sessions opens one", async () => {
  const sessionId = await signIn(contextFor(db, null), await createUser(db, "admin"));
  const stored = await db.select().from(sessions);
  expect(JSON.stringify(stored)).not.toContain(sessionId);
  for (const { id } of stored) expect(await apiFor(db, { sessionId: id }).account.me()).toBeNull();
});

test("the cookies of the first release still open their sessions after the upgrade", async () => {
  const old = openDatabase(await createDatabase(inject("postgres").url));
  onTestFinished(() => old.$client.end());
  await old.$client.begin((tx) => migrate(tx, "drizzle", 3));
  const [{ id }] = await old.$client`
    insert into users (email, name, password_hash) values ('buyer@example.com', 'Sample Buyer', '') returning id`;
  // Enough of them for every character of base64url to turn up in a hash.
  const cookies = Array.from({ length: 20 }, randomSecret);
  await old.$client`
    insert into sessions (id, user_id, created_at, expires_at)
    select unnest(${cookies}::text[]), ${id}, now() - interval '20 days', now() + interval '10 days'`;
  await old.$client.begin((tx) => migrate(tx, "drizzle"));

  const stored = JSON.stringify(await old.select().from(sessions));
  for (const sessionId of cookies) {
    // The name and content that release gave its cookie.
    const name = "authjs.session-token";
    const value = await encode({ token: { sessionId }, secret: environment().AUTH_SECRET, salt: name });
    expect(await actorOfRequest(old, new Headers({ cookie: `${name}=${value}` }), new Date())).toMatchObject({ id });
    expect(stored).not.toContain(sessionId);
  }
});

test("people see where they are signed in and sign out there, and nobody else can", async () => {
  const user = await createUser(db, "customer");
  const userAgent = "Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/130.0.0.0 Mobile Safari/537.36";
  const phone = await sessionOf(user, { userAgent, clientAddress: "192.0.2.7" });
  const here = await sessionOf(user, { userAgent: "curl/8.5.0" });
  // Without the one that `createUser` makes, which has no device.
  const [current, other] = (await here.account.sessions()).filter(({ device }) => device);
  expect([current, other]).toMatchObject([
    { device: "curl", isCurrent: true },
    { device: "Chrome, Android", address: "192.0.2.7", isCurrent: false },
  ]);
  await expect(admin.account.endSession(other)).rejects.toMatchObject({ code: "NOT_FOUND" });
  await here.account.endSession(other);
  expect([await phone.account.me(), (await here.account.me()).id]).toEqual([null, user.id]);
});

test("an admin signs somebody out, who can sign in again", async () => {
  const user = await createUser(db, "sales");
  await admin.people.signOut(user);
  expect(await apiFor(db, user).account.me()).toBeNull();
  expect(await (await sessionOf(user)).account.me()).toMatchObject({ id: user.id });
});

test("the idle limit counts from the last use, and lifting it brings no session back", async () => {
  onTestFinished(async () => void (await db.delete(securitySettings)));
  const [busy, idle] = [await createUser(db, "admin"), await createUser(db, "customer")];
  const at = (minutes, user) => apiFor(db, user, { now: inMinutes(minutes) });
  await admin.security.update({ idleMinutes: 30 });
  for (const minutes of [25, 50, 75]) expect(await at(minutes, busy).account.me()).not.toBeNull();
  expect(await at(31, idle).account.me()).toBeNull();

  await at(75, busy).security.update({ idleMinutes: null });
  expect([await at(76, idle).account.me(), (await at(9000, busy).account.me()).id]).toEqual([null, busy.id]);
});
