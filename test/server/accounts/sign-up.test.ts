import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { accountTokens, users } from "@/db/schema/accounts";
import { signIn } from "@/server/accounts/sign-in";
import { apiFor, contextFor } from "@/test/support/api";
import { createUser } from "@/test/support/database";
import { mailedToken, queuedMail } from "@/test/support/mail";
import { db, inMinutes, newAddress, sessionOf, signedUp, visitor } from "./support";

const account = { name: "Sample Buyer", password: "the first password" };

test("signing up makes an unverified customer, whatever role is asked for", async () => {
  await visitor.account.signUp({ ...account, email: " Mixed.Case@Example.com ", role: "admin" });
  const api = await sessionOf({ ...account, email: "MIXED.case@example.com" });
  expect(await api.account.me()).toMatchObject({
    email: "mixed.case@example.com",
    role: "customer",
    emailVerified: false,
  });
});

test("neither the password nor the link's token is stored as it is", async () => {
  const { email } = await signedUp();
  const [user] = await db.select().from(users).where(eq(users.email, email));
  expect(user.passwordHash).toMatch(/^\$argon2id\$/);
  const token = await mailedToken(db, email, "/verify");
  expect(Buffer.from(token, "base64url").length).toBeGreaterThanOrEqual(16);
  expect(JSON.stringify(await db.select().from(accountTokens))).not.toContain(token);
});

test("each bad field gets its own message", async () => {
  await expect(
    visitor.account.signUp({ name: " ", email: "a@b\nBcc: c@example.com", password: "short" }),
  ).rejects.toMatchObject({
    code: "BAD_REQUEST",
    fieldErrors: {
      name: "Fill in this field.",
      email: expect.stringContaining("name@"),
      password: "Use at least 8 characters.",
    },
  });
});

test("of five sign-ups at once with one address, one makes the account and one mail goes out", async () => {
  const email = newAddress();
  const results = await Promise.allSettled(
    Array.from({ length: 5 }, () => visitor.account.signUp({ ...account, email })),
  );
  expect(results.map((result) => result.reason?.code ?? "made").sort()).toEqual([...Array(4).fill("CONFLICT"), "made"]);
  expect(await queuedMail(db, email)).toHaveLength(1);
});

test("an unknown address, a wrong password, a disabled account and nonsense get one answer", async () => {
  const { email } = await signedUp();
  const disabled = await createUser(db, "customer", { disabledAt: new Date() });
  for (const attempt of [{ ...account, email: newAddress() }, { email, password: "wrong" }, disabled, { email: [] }]) {
    await expect(sessionOf(attempt)).rejects.toThrow("Wrong e-mail or password.");
  }
});

test("an accented password works however the keyboard encodes it", async () => {
  const { email } = await signedUp(newAddress(), "pre\u0301-carga ma\u0301xima");
  expect(await (await sessionOf({ email, password: "pré-carga máxima" })).account.me()).toMatchObject({ email });
});

test("a session lasts 30 days", async () => {
  const sessionId = await signIn(contextFor(db, null), await signedUp());
  const meOnDay = (day) => apiFor(db, { sessionId }, { now: inMinutes(day * 24 * 60) }).account.me();
  expect(await meOnDay(29)).not.toBeNull();
  expect(await meOnDay(31)).toBeNull();
});

test("the language of a user's mail follows the sign-in page, and a program's sign-in leaves it alone", async () => {
  const email = newAddress();
  await apiFor(db, null, { locale: "pt-BR" }).account.signUp({ ...account, email });
  expect((await queuedMail(db, email))[0].subject).toBe("Confirme seu e-mail");
  await signIn(contextFor(db, null), { ...account, email, locale: "en" });
  const api = await sessionOf({ ...account, email }, { locale: "pt-BR" });
  expect((await api.account.me()).locale).toBe("en");
});

test("verifying takes both the link and a session of that account", async () => {
  const [owner, other] = [await signedUp(), await signedUp()];
  const token = await mailedToken(db, owner.email, "/verify");
  await expect(visitor.account.verifyEmail({ token })).rejects.toMatchObject({ code: "UNAUTHORIZED" });
  await expect(other.api.account.verifyEmail({ token })).rejects.toThrow("another account");
  await expect(owner.api.account.verifyEmail({ token: "guessed" })).rejects.toThrow("expired");
  for (const { api } of [owner, other]) expect((await api.account.me()).emailVerified).toBe(false);

  await owner.api.account.verifyEmail({ token });
  expect((await owner.api.account.me()).emailVerified).toBe(true);
});

test("a profile keeps the fields that a change leaves out, and refuses a wrong CNPJ", async () => {
  const { api } = await signedUp();
  await api.account.updateProfile({ company: "Sample\nWorks", taxId: "12.abc.345/01de-35" });
  await api.account.updateProfile({ phone: "(11) 3000-0000" });
  await expect(api.account.updateProfile({ taxId: "12.ABC.345/01DE-36" })).rejects.toThrow("taxId");
  expect(await api.account.me()).toMatchObject({
    company: "Sample Works",
    taxId: "12ABC34501DE35",
    phone: "(11) 3000-0000",
  });
});
