import { beforeEach, expect, test } from "vitest";
import { users } from "@/db/schema/accounts";
import { activeAdminIds } from "@/server/accounts/admins";
import { firstAdminLink } from "@/server/accounts/first-admin";
import { apiFor } from "@/test/support/api";
import { createUser } from "@/test/support/database";
import { mailedToken, queuedMail, tokenOf } from "@/test/support/mail";
import { db, inMinutes, newAddress, sessionOf, signedUp, visitor } from "./support";

const chosen = { name: "Sample Seller", password: "a chosen password" };
let admin, api;

beforeEach(async () => {
  await db.delete(users);
  admin = await createUser(db, "admin");
  api = apiFor(db, admin);
});

async function invited(email, role) {
  await api.people.invite({ email, role });
  return mailedToken(db, email, "/invitation");
}

test("of two first-admin links used at once one works, and then no more are made", async () => {
  await db.delete(users);
  const tokens = [tokenOf(await firstAdminLink(db)), tokenOf(await firstAdminLink(db))];
  await expect(visitor.account.createFirstAdmin({ ...chosen, email: newAddress(), token: "guessed" })).rejects.toThrow(
    "expired",
  );
  await Promise.allSettled(
    tokens.map((token) => visitor.account.createFirstAdmin({ ...chosen, email: newAddress(), token })),
  );
  expect(await activeAdminIds(db)).toHaveLength(1);
  expect(await firstAdminLink(db)).toBeNull();
});

test("a first-admin link is dead once an admin was made another way", async () => {
  await db.delete(users);
  const token = tokenOf(await firstAdminLink(db));
  await createUser(db, "admin");
  await expect(visitor.account.createFirstAdmin({ ...chosen, email: newAddress(), token })).rejects.toThrow("expired");
});

test("an invitation gives its role and a verified address, once", async () => {
  const email = newAddress();
  const token = await invited(email, "sales");
  expect((await api.people.invitations({ search: email })).rows).toMatchObject([{ email, role: "sales" }]);
  await visitor.account.acceptInvitation({ ...chosen, token, role: "admin" });

  expect(await (await sessionOf({ ...chosen, email })).account.me()).toMatchObject({
    role: "sales",
    emailVerified: true,
  });
  await expect(visitor.account.acceptInvitation({ ...chosen, token })).rejects.toThrow("expired");
  await expect(api.people.invite({ email, role: "admin" })).rejects.toThrow("has an account");
  expect((await api.audit.list({ search: email })).rows).toMatchObject([
    { action: "person.joined", actorName: "Sample Seller" },
    { action: "person.invited", actorName: "Sample Admin", details: { role: "sales" } },
  ]);
});

test("an invitation ends after 7 days, when replaced, and when cancelled", async () => {
  const email = newAddress();
  const [replaced, token] = [await invited(email, "admin"), await invited(email, "sales")];
  await expect(visitor.account.invitationLink({ token: replaced })).rejects.toThrow("expired");
  await expect(apiFor(db, null, { now: inMinutes(7 * 24 * 60 + 1) }).account.invitationLink({ token })).rejects.toThrow(
    "expired",
  );
  expect(await visitor.account.invitationLink({ token })).toEqual({ email, role: "sales" });
  await api.people.revokeInvitation({ email });
  await expect(visitor.account.acceptInvitation({ ...chosen, token })).rejects.toThrow("expired");
});

test("an invitation is written in the language chosen for it", async () => {
  const email = newAddress();
  await api.people.invite({ email, role: "sales", locale: "pt-BR" });
  expect((await queuedMail(db, email))[0].body.paragraphs[0]).toContain("com o papel: Vendas");
});

test("a stranger who signed up with a colleague's address never gets the role", async () => {
  const stranger = await signedUp();
  const { id } = await stranger.api.account.me();
  await expect(api.people.changeRole({ id, role: "sales" })).rejects.toThrow("not verified");
  await visitor.account.acceptInvitation({ ...chosen, token: await invited(stranger.email, "admin") });
  expect(await stranger.api.account.me()).toBeNull();
  await expect(sessionOf(stranger)).rejects.toThrow("Wrong");
});

test("a role change takes effect in a session that is already open, and is logged", async () => {
  const person = await createUser(db, "customer");
  await api.people.changeRole({ id: person.id, role: "admin" });
  expect((await apiFor(db, person).people.list({ role: "admin" })).rows).toHaveLength(2);
  await api.people.changeRole({ id: person.id, role: "sales" });
  await expect(apiFor(db, person).people.list()).rejects.toMatchObject({ code: "FORBIDDEN" });
  const { rows } = await api.audit.list({ search: "changed a role" });
  expect(rows[0]).toMatchObject({ subject: person.email, details: { previousRole: "admin", role: "sales" } });
});

test("disabling ends sessions and links for good, and enabling lets the person sign in again", async () => {
  const person = await createUser(db, "sales");
  await visitor.account.requestReset(person);
  const token = await mailedToken(db, person.email, "/reset-password");
  await api.people.setDisabled({ id: person.id, disabled: true });
  await expect(sessionOf(person)).rejects.toThrow("Wrong");

  await api.people.setDisabled({ id: person.id, disabled: false });
  expect(await apiFor(db, person).account.me()).toBeNull();
  await expect(visitor.account.resetLink({ token })).rejects.toThrow("expired");
  expect(await (await sessionOf(person)).account.me()).toMatchObject({ role: "sales" });
});

const REMOVALS = {
  demoted: (by, whom) => apiFor(db, by).people.changeRole({ id: whom.id.toUpperCase(), role: "sales" }),
  disabled: (by, whom) => apiFor(db, by).people.setDisabled({ id: whom.id, disabled: true }),
  deleted: (_by, whom) => apiFor(db, whom).account.delete({ currentPassword: whom.password }),
};

test.each(Object.entries(REMOVALS))("the last active admin cannot be %s", async (_name, remove) => {
  await createUser(db, "admin", { disabledAt: new Date() });
  await expect(remove(admin, admin)).rejects.toThrow("last active admin");
});

test.each(Object.entries(REMOVALS))("of five admins all %s at once, one remains", async (_name, remove) => {
  const admins = [admin, ...(await Promise.all([1, 2, 3, 4].map(() => createUser(db, "admin"))))];
  await Promise.allSettled(admins.map((one) => remove(one, one)));
  expect(await activeAdminIds(db)).toHaveLength(1);
});

test("the list of people is searched literally and paged, and holds no hash", async () => {
  await Promise.all(Array.from({ length: 26 }, () => createUser(db, "customer", { company: "100% Sample" })));
  const [first, second] = await Promise.all([1, 2].map((page) => api.people.list({ search: "%", page })));
  expect([first.rows.length, first.hasMore, second.rows.length, second.hasMore]).toEqual([25, true, 1, false]);
  expect(JSON.stringify(first)).not.toContain("argon2");
  await expect(api.people.setDisabled({ id: "mangled", disabled: true })).rejects.toMatchObject({ code: "NOT_FOUND" });
});
