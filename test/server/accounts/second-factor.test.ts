import { afterEach, expect, onTestFinished, test } from "vitest";
import { secondFactors, securitySettings } from "@/db/schema/security";
import { stepOf } from "@/server/accounts/codes";
import { resetSecondFactor } from "@/server/accounts/second-factor";
import { environment, setEnvironment } from "@/server/runtime/environment";
import { CHOICE } from "@/test/support/access";
import { apiFor } from "@/test/support/api";
import { createUser } from "@/test/support/database";
import { mailedToken, queuedMail } from "@/test/support/mail";
import { appCode, enrol, startedFactor } from "@/test/support/totp";
import { db, inMinutes, sessionOf, signedUp, visitor } from "./support";

afterEach(async () => {
  setEnvironment({ FUSO_RATE_LIMIT_SCALE: 1000 });
  await db.delete(securitySettings);
});

async function enrolled(role = "customer") {
  const user = await createUser(db, role);
  const api = apiFor(db, user);
  return { user, api, ...(await enrol(api, user.password)) };
}

test("codes are those of RFC 6238, appendix B", () => {
  // The key is "12345678901234567890", and the RFC prints eight digits: 07081804 at 1111111109 s.
  const [key, at] = ["GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ", new Date(1_111_111_109_000)];
  expect([appCode(key, at), stepOf("081 804", key, at)]).toEqual(["081804", 0x23523ec]);
  expect(["081805", "08180é", ""].map((code) => stepOf(code, key, at))).toEqual([null, null, null]);
});

test("signing in takes the password and a fresh code, which works once", async () => {
  const { user, secret, code: atSetup } = await enrolled();
  await expect(sessionOf(user)).rejects.toThrow("Type the code");
  await expect(sessionOf({ ...user, code: atSetup })).rejects.toThrow("has been used");
  const now = inMinutes(5);
  await expect(sessionOf({ ...user, code: appCode(secret, inMinutes(3)) }, { now })).rejects.toThrow("is wrong");
  const code = appCode(secret, now);
  await expect(sessionOf({ ...user, password: "a guess", code }, { now })).rejects.toThrow("Wrong e-mail or password");
  const tries = await Promise.allSettled([1, 2, 3].map(() => sessionOf({ ...user, code }, { now })));
  expect(tries.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected", "rejected"]);
});

test("cancelling forgets a key that was being set up, and never one that is on", async () => {
  const user = await createUser(db, "customer");
  const { account } = apiFor(db, user);
  const { code } = await startedFactor(apiFor(db, user), user.password);
  await account.cancelSecondFactor();
  expect(await account.secondFactor()).toMatchObject({ isOn: false, setup: null });
  await expect(account.confirmSecondFactor({ code })).rejects.toMatchObject({ code: "CONFLICT" });

  const { api } = await enrolled();
  await api.account.cancelSecondFactor();
  expect(await api.account.secondFactor()).toMatchObject({ isOn: true, recoveryCodesLeft: 10 });
});

test("a recovery code works once however it is typed, is not stored, and ends when new ones are made", async () => {
  const { user, api, recoveryCodes: codes } = await enrolled();
  await sessionOf({ ...user, code: ` ${codes[0].toLowerCase()}` });
  await expect(sessionOf({ ...user, code: codes[0] })).rejects.toThrow("has been used");
  expect(await api.account.secondFactor()).toMatchObject({ isOn: true, recoveryCodesLeft: 9, setup: null });
  expect(JSON.stringify(await db.select().from(secondFactors))).not.toContain(codes[1].replaceAll("-", ""));

  const renewed = await api.account.renewRecoveryCodes({ currentPassword: user.password, code: codes[1] });
  await expect(sessionOf({ ...user, code: codes[2] })).rejects.toThrow("is wrong");
  await sessionOf({ ...user, code: renewed.recoveryCodes[0] });
});

test("the database alone does not give the app's key, and recovery codes outlast a new AUTH_SECRET", async () => {
  const { user, secret, recoveryCodes } = await enrolled();
  expect(JSON.stringify(await db.select().from(secondFactors))).not.toContain(secret);
  const { AUTH_SECRET } = environment();
  onTestFinished(() => setEnvironment({ AUTH_SECRET }));
  setEnvironment({ AUTH_SECRET: "another secret" });
  const now = inMinutes(5);
  await expect(sessionOf({ ...user, code: appCode(secret, now) }, { now })).rejects.toThrow("Use a recovery code");

  const back = await sessionOf({ ...user, code: recoveryCodes[0] });
  await back.account.removeSecondFactor({ currentPassword: user.password, code: recoveryCodes[1] });
  await sessionOf({ ...user, code: appCode((await enrol(back, user.password)).secret, now) }, { now });
});

test("ten wrong codes an hour is the limit, from however many places", async () => {
  const { user, recoveryCodes } = await enrolled();
  setEnvironment({ FUSO_RATE_LIMIT_SCALE: 1 });
  for (let place = 1; place <= 10; place++) {
    await expect(sessionOf({ ...user, code: "wrong" }, { clientAddress: `192.0.2.${place}` })).rejects.toThrow(
      "is wrong",
    );
  }
  await expect(sessionOf({ ...user, code: recoveryCodes[0] })).rejects.toThrow("Too many attempts");
});

test("setting it up shows the key to that session alone, and once confirmed ends the others", async () => {
  const user = await createUser(db, "customer");
  const [api, other] = [apiFor(db, user), await sessionOf(user)];
  await expect(api.account.startSecondFactor({ currentPassword: "a guess" })).rejects.toThrow("not your current");
  const { code } = await startedFactor(api, user.password);
  expect(await other.account.secondFactor()).toMatchObject({ isOn: false, setup: null });
  await expect(other.account.confirmSecondFactor({ code })).rejects.toMatchObject({ code: "CONFLICT" });
  await expect(api.account.confirmSecondFactor({ code: "12345" })).rejects.toThrow("is wrong");
  await sessionOf(user);

  await api.account.confirmSecondFactor({ code });
  expect(await other.account.me()).toBeNull();
  expect(await queuedMail(db, user.email)).toMatchObject([{ subject: "Two-step verification is on" }]);
});

test("a stranger who signed up with somebody's address cannot put a second factor on it", async () => {
  const { api, password } = await signedUp();
  await expect(startedFactor(api, password)).rejects.toThrow("Verify your address");
});

test("neither a reset nor a session with the password gets past it", async () => {
  const { user, api, recoveryCodes } = await enrolled();
  const { email, password } = user;
  for (const change of [
    "startSecondFactor",
    "removeSecondFactor",
    "renewRecoveryCodes",
    "changeEmail",
    "changePassword",
  ]) {
    const input = { currentPassword: password, password, email: "other@example.com" };
    await expect(api.account[change](input)).rejects.toThrow("Type the code");
  }
  await visitor.account.requestReset({ email });
  await visitor.account.resetPassword({ token: await mailedToken(db, email, "/reset-password"), password });
  await expect(sessionOf(user)).rejects.toThrow("Type the code");

  const back = await sessionOf({ ...user, code: recoveryCodes[0] });
  await back.account.removeSecondFactor({ currentPassword: password, code: recoveryCodes[1] });
  await sessionOf(user);
});

test("once it is required, staff without it stay signed in and can do nothing but set it up", async () => {
  const [seller, buyer] = [await createUser(db, "sales"), apiFor(db, await createUser(db, "customer"))];
  const sales = apiFor(db, seller);
  const rule = { requireStaffSecondFactor: true };
  await expect(apiFor(db, await createUser(db, "admin")).security.update(rule)).rejects.toThrow("your own");
  await (await enrolled("admin")).api.security.update(rule);

  const saved = await buyer.configuration.save({ name: "Sample axis", ...CHOICE });
  const { id } = await buyer.quote.request({ lines: [{ configurationId: saved.id, quantity: 1 }] });
  await expect(sales.quote.get({ id })).rejects.toMatchObject({ code: "FORBIDDEN" });
  await expect(sales.quote.editor({ id })).rejects.toThrow("Staff need two-step verification");
  await enrol(sales, seller.password);
  expect(await sales.quote.get({ id })).toMatchObject({ id });
});

test("the command lets a locked-out admin back in, and is audited", async () => {
  const { user, api } = await enrolled("admin");
  const reset = () => resetSecondFactor({ db, now: new Date() }, user.email);
  expect([await reset(), await reset(), await api.account.me()]).toEqual([true, false, null]);
  const { rows } = await (await sessionOf(user)).audit.list({ search: user.email });
  expect(rows).toMatchObject([{ action: "person.secondFactorReset", actorName: null }]);
});

test("deleting the account takes a code, and a refused change of address uses none up", async () => {
  const { user, api, recoveryCodes } = await enrolled();
  const identity = { currentPassword: user.password, code: recoveryCodes[0] };
  const { email } = await createUser(db, "customer");
  await expect(api.account.changeEmail({ ...identity, email })).rejects.toMatchObject({ code: "CONFLICT" });
  await expect(api.account.delete({ currentPassword: user.password })).rejects.toMatchObject({
    fieldErrors: { code: expect.any(String) },
  });
  await api.account.delete(identity);
  expect(await api.account.me()).toBeNull();
});
