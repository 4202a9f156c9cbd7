import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { customerContacts } from "@/db/schema/customers";
import { quotes } from "@/db/schema/quotes";
import { CHOICE, prices } from "@/test/support/access";
import { apiFor } from "@/test/support/api";
import { createUser } from "@/test/support/database";
import { mailedToken, queuedMail } from "@/test/support/mail";
import { db, newAddress, sessionOf, signedUp, visitor } from "./support";

async function askedFor(api, currentPassword, email = newAddress()) {
  await api.account.changeEmail({ email, currentPassword });
  return { email, token: await mailedToken(db, email, "/change-email") };
}

/** An issued quote, as sales leaves one that it started for an address. */
async function quoteStartedFor(email) {
  const admin = apiFor(db, await createUser(db, "admin"));
  const saved = await admin.configuration.save({ name: "Sample axis", ...CHOICE });
  const { id } = await admin.quote.request({ lines: [{ configurationId: saved.id, quantity: 1 }] });
  await admin.quote.issue({ id, ...prices() });
  await db.update(quotes).set({ customerId: null, startedForEmail: email }).where(eq(quotes.id, id));
  return { id };
}

test("an address changes with the password, the new mailbox and a session; the old one is told and loses all", async () => {
  const user = await createUser(db, "customer");
  const [api, elsewhere] = [apiFor(db, user), await sessionOf(user)];
  const quote = await quoteStartedFor(user.email);
  await visitor.account.requestReset(user);
  const oldReset = { token: await mailedToken(db, user.email, "/reset-password") };
  await expect(askedFor(api, "a guess")).rejects.toThrow("not your current password");
  const { email, token } = await askedFor(api, user.password);
  await expect((await signedUp()).api.account.confirmEmail({ token })).rejects.toThrow("another account's");
  expect((await api.account.me()).email).toBe(user.email);

  await api.account.confirmEmail({ token });
  expect(await elsewhere.account.me()).toBeNull();
  expect(await (await sessionOf({ ...user, email })).quote.get(quote)).toMatchObject(quote);
  expect((await queuedMail(db, user.email))[0].body.paragraphs[0]).toContain(email);
  await expect(api.account.confirmEmail({ token })).rejects.toThrow("has been used");
  const newcomer = apiFor(db, await createUser(db, "customer", { email: user.email }));
  await expect(newcomer.quote.get(quote)).rejects.toMatchObject({ code: "NOT_FOUND" });
  await expect(visitor.account.resetLink(oldReset)).rejects.toThrow("has been used");
});

test("a stranger who signed up with an address does not take its quotes along", async () => {
  const { api, email, password } = await signedUp();
  const quote = await quoteStartedFor(email);
  await api.account.confirmEmail(await askedFor(api, password));
  await expect(api.quote.get(quote)).rejects.toMatchObject({ code: "NOT_FOUND" });
});

test("an address that has an account is refused, also if it gains one in between", async () => {
  const { api, password } = await signedUp();
  const { email, token } = await askedFor(api, password);
  await signedUp(email);
  await expect(api.account.confirmEmail({ token })).rejects.toMatchObject({ code: "CONFLICT" });
  await expect(askedFor(api, password, email)).rejects.toMatchObject({ code: "CONFLICT" });
});

test("the seller's record follows, so that the next quote goes to the new address", async () => {
  const user = await createUser(db, "customer");
  const [api, sales] = [apiFor(db, user), apiFor(db, await createUser(db, "sales"))];
  const lines = [{ name: "Sample axis", choice: CHOICE, quantity: 1 }];
  await api.quote.request({ lines });
  await api.account.confirmEmail(await askedFor(api, user.password, "moved@example.com"));

  const [contact] = await db.select().from(customerContacts).where(eq(customerContacts.userId, user.id));
  const { id } = await sales.quote.start({ contactId: contact.id, lines });
  expect(await db.select().from(quotes).where(eq(quotes.id, id))).toMatchObject([
    { startedForEmail: "moved@example.com" },
  ]);
  expect((await sales.customer.list({ search: "moved" })).rows).toMatchObject([{ id: contact.recordId }]);
});

test("an invitation to the new address does not take the account over", async () => {
  const admin = await createUser(db, "admin");
  const [api, email] = [apiFor(db, admin), newAddress()];
  await api.people.invite({ email, role: "sales" });
  const token = await mailedToken(db, email, "/invitation");
  await api.account.confirmEmail(await askedFor(api, admin.password, email));
  await expect(visitor.account.invitationLink({ token })).rejects.toThrow("has been used");
});
