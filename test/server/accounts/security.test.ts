import { beforeEach, expect, test } from "vitest";
import { rateLimits } from "@/db/schema/rate-limits";
import { securityEvents, securitySettings } from "@/db/schema/security";
import { addUser } from "@/server/accounts/add-user";
import { keepHouse } from "@/server/jobs/housekeeping";
import { environment, setEnvironment } from "@/server/runtime/environment";
import { securityWarnings } from "@/server/security/warnings";
import { apiFor, contextFor } from "@/test/support/api";
import { createUser } from "@/test/support/database";
import { mailedToken } from "@/test/support/mail";
import { db, inMinutes, newAddress, sessionOf, signedUp, visitor } from "./support";

const admin = apiFor(db, await createUser(db, "admin", { name: "Sample Admin" }));
const page = apiFor(db, null, { onPage: true });
const signUp = (api, password, email = newAddress()) => api.account.signUp({ name: "Sample Buyer", email, password });

beforeEach(async () => {
  setEnvironment({ FUSO_RATE_LIMIT_SCALE: 1000 });
  for (const table of [rateLimits, securityEvents, securitySettings]) await db.delete(table);
});

test.each(["password", "Iloveyou", "12345678", "98765432", "aaaaaaaaaa", "Senha@2027", "fuso1234", "Compras.99"])(
  "a page refuses the password %s",
  async (password) => {
    await expect(signUp(page, password, "compras@example.com")).rejects.toMatchObject({
      fieldErrors: { password: expect.stringContaining("too common") },
    });
  },
);

test.each(["minha senha tem cinco palavras", "7391550284617", "🔩 fuso de esferas"])("a page takes %s", (password) =>
  expect(signUp(page, password)).resolves.toBeUndefined(),
);

test("programs may choose a common password until the admin says otherwise, and one in use keeps working", async () => {
  const { api, email, password } = await signedUp(newAddress(), "password");
  await admin.security.update({ refuseCommonPasswordsInApi: true });
  await sessionOf({ email, password });

  await visitor.account.requestReset({ email });
  const [invited, name] = [newAddress(), "Sample Seller"];
  await admin.people.invite({ email: invited, role: "sales" });
  const [reset, invitation] = [
    await mailedToken(db, email, "/reset-password"),
    await mailedToken(db, invited, "/invitation"),
  ];
  for (const choose of [
    () => signUp(visitor, password),
    () => api.account.changePassword({ currentPassword: password, password }),
    () => visitor.account.resetPassword({ token: reset, password }),
    () => visitor.account.acceptInvitation({ token: invitation, name, password }),
    () => addUser(contextFor(db, null), { name, email: newAddress(), password, role: "sales" }),
  ]) {
    await expect(choose()).rejects.toThrow("too common");
  }
});

test("strangers who guess from many places get fewer tries each, and the admin still gets in", async () => {
  const user = await createUser(db, "admin");
  setEnvironment({ FUSO_RATE_LIMIT_SCALE: 1 });
  async function guessesFrom(clientAddress) {
    const guess = () => sessionOf({ ...user, password: "a guess" }, { clientAddress }).catch(({ kind }) => kind);
    return (await Promise.all(Array.from({ length: 11 }, guess))).filter((kind) => kind !== "rateLimited").length;
  }
  for (let place = 1; place <= 10; place++) expect(await guessesFrom(`192.0.2.${place}`)).toBe(10);
  expect([await guessesFrom("2001:db8:1:1::1"), await guessesFrom("2001:db8:1:2::1")]).toEqual([3, 0]);
  for (let times = 0; times < 5; times++) await sessionOf(user, { clientAddress: "192.0.2.99" });
});

test("guesses at a password, and at any account, are counted by the IPv6 /64", async () => {
  const user = await createUser(db, "customer");
  setEnvironment({ FUSO_RATE_LIMIT_SCALE: 1 });
  const guess = (email, clientAddress) =>
    sessionOf({ email, password: "a guess" }, { clientAddress }).catch(({ kind }) => kind);
  for (let host = 1; host <= 10; host++) await guess(user.email, `2001:db8:2:1::${host}`);
  expect(await guess(user.email, "2001:db8:2:1::ffff")).toBe("rateLimited");
  expect(await guess(user.email, "2001:db8:2:2::1")).toBe("unauthenticated");

  for (let host = 1; host <= 50; host++) await guess(`sample-${host}@example.com`, `2001:db8:3:1::${host}`);
  expect(await guess("another@example.com", "2001:db8:3:1::ffff")).toBe("rateLimited");
  expect(await guess("another@example.com", "2001:db8:3:2::1")).toBe("unauthenticated");
});

test("the log tells who signed in, failed or was refused, and from where, for 90 days", async () => {
  const user = await createUser(db, "customer");
  const from = { clientAddress: "192.0.2.7" };
  await expect(sessionOf({ ...user, password: "a private guess" }, from)).rejects.toThrow();
  await expect(sessionOf({ ...user, email: "nobody@example.com" }, from)).rejects.toThrow();
  await sessionOf(user, from);
  await expect(apiFor(db, user, from).people.list()).rejects.toThrow();
  await sessionOf(user);

  const { rows } = await admin.security.log({ search: "192.0.2.7" });
  expect(rows.map(({ kind, email, detail }) => [kind, email, detail])).toEqual([
    ["forbidden", user.email, "people.list"],
    ["signedIn", user.email, ""],
    ["signInFailed", "nobody@example.com", ""],
    ["signInFailed", user.email, ""],
  ]);
  const leftOnDay = (day) => keepHouse(db, inMinutes(day * 24 * 60)).then(() => db.$count(securityEvents));
  expect([await leftOnDay(89), await leftOnDay(91)]).toEqual([5, 0]);
});

test("nobody can flood the log, and a deleted account leaves nothing in it", async () => {
  const user = await createUser(db, "customer");
  const api = apiFor(db, user);
  setEnvironment({ FUSO_RATE_LIMIT_SCALE: 0.1 });
  for (let times = 0; times < 8; times++) {
    await Promise.allSettled([api.audit.list(), sessionOf({ ...user, password: "a guess" })]);
  }
  const kinds = (await admin.security.log()).rows.map(({ kind }) => kind).sort();
  expect(kinds).toEqual(["forbidden", "forbidden", "forbidden", "rateLimited", "rateLimited", "signInFailed"]);
  await api.account.delete({ currentPassword: user.password });
  expect(await db.$count(securityEvents)).toBe(0);
});

test.each([
  [{}, []],
  [{ AUTH_SECRET: "short" }, ["shortSecret"]],
  [{ SMTP_URL: "smtp://shop:secret@mail.example.com:587" }, ["plainMail"]],
  [{ SMTP_URL: "smtp://shop:secret@mail.example.com:587?requireTLS=true" }, []],
  [{ SMTP_URL: "smtps://shop:secret@mail.example.com" }, []],
  [{ SMTP_URL: "smtp://mail.example.com" }, []],
  [{ APP_URL: "http://fuso.example.com" }, ["plainSite"]],
  [{ DATABASE_URL: "postgres://shop:secret@db.example.com/fuso?sslmode=prefer" }, ["plainDatabase"]],
  [{ DATABASE_URL: "postgres://shop:secret@db.example.com/fuso?sslmode=require" }, []],
  [{ APP_URL: "https://shop.example.com" }, ["oneAddress"]],
  [{ APP_URL: "https://shop.example.com", FUSO_PROXY_HEADER: "x-forwarded-for" }, []],
  [{ DATABASE_URL: "postgres:///fuso?host=/var/run/postgresql" }, []],
])("the settings %o give the warnings %o", (settings, warnings) => {
  expect(securityWarnings({ ...environment(), ...settings }, { requireMailTls: false })).toEqual(warnings);
});
