import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { users } from "@/db/schema/accounts";
import { auditEntries } from "@/db/schema/audit";
import type { Role } from "@/lib/accounts/roles";
import { readShare } from "@/server/shares/read";
import { apiFor } from "../../support/api";
import { testDatabase } from "../../support/database";
import { nutIn, publish, signedIn, SIZED, UNSIZED } from "./support";

const db = testDatabase();
const visitor = apiFor(db, null);
const tokenOf = ({ url }: { url: string }) => ({ token: url.split("/").at(-1) });

async function shared(role: Role = "customer") {
  const { api, user } = await signedIn(role);
  const { id } = await api.configuration.save(SIZED);
  const link = await api.configuration.share({ id });
  return { api, user, id, link, ...tokenOf(link) };
}

test("a link is short, holds 128 bits, and tells a visitor nothing of its maker", async () => {
  const { link, token, user, id } = await shared();
  expect(new URL(link.url).pathname).toMatch(/^\/s\/[\w-]{22}$/);
  const view = await visitor.share.view({ token });
  expect(view).toMatchObject({ state: "active", name: "X axis", sheet: { report: { verdict: "pass" } } });
  for (const secret of [user.id, user.name, user.email, id]) expect(JSON.stringify(view)).not.toContain(secret);
});

test("a link stays as it was shared, whatever happens to the configuration and the catalog", async () => {
  const { api, id, link, token } = await shared();
  const before = await visitor.share.view({ token });
  await api.configuration.update({ id, ...UNSIZED, name: SIZED.name });
  await publish((catalog) => (nutIn(catalog).staticRatingN *= 2));
  expect(await visitor.share.view({ token })).toEqual(before);

  const next = await api.configuration.share({ id });
  expect(next.url).not.toBe(link.url);
  expect(await visitor.share.view(tokenOf(next))).toMatchObject({ sheet: { nut: { code: UNSIZED.nutCode } } });
});

test("a visitor is told when the current catalog no longer bears a link out", async () => {
  const { token } = await shared();
  await publish((catalog) => (nutIn(catalog).dynamicRatingN /= 2));
  expect(await visitor.share.view({ token })).toMatchObject({
    setback: "stopsPassing",
    sheet: { report: { verdict: "pass" } },
  });
  await publish((catalog) => (nutIn(catalog).retired = true));
  expect((await visitor.share.view({ token })).setback).toBe("retired");
  await publish(() => undefined);
  expect((await visitor.share.view({ token })).setback).toBeNull();
});

test("sharing the same thing five times at once makes one link", async () => {
  const { api } = await signedIn();
  const saved = await api.configuration.save(SIZED);
  const links = await Promise.all(Array.from({ length: 5 }, () => api.configuration.share(saved)));
  expect(new Set(links.map(({ url }) => url)).size).toBe(1);
});

test("a link expires at its instant", async () => {
  const { user, id } = await shared();
  const at = (instant: string, as = null) => apiFor(db, as, { now: new Date(instant) });
  const link = await at("2030-03-01T12:00:00Z", user).configuration.share({ id, expiresInDays: 7 });
  expect((await at("2030-03-08T11:59:59Z").share.view(tokenOf(link))).state).toBe("active");
  expect(await at("2030-03-08T12:00:00Z").share.view(tokenOf(link))).toEqual({ state: "expired" });
  await at("2030-03-08T12:00:00Z").share.recordOpen(tokenOf(link));
  expect(await at("2030-03-09T00:00:00Z", user).share.get(link)).toMatchObject({ state: "expired", openCount: 0 });
});

test("revoking closes one link, unsharing closes all, and sharing again does not reopen them", async () => {
  const { api, id, link, token } = await shared();
  const weekly = await api.configuration.share({ id, expiresInDays: 7 });
  const monthly = await api.configuration.share({ id, expiresInDays: 30 });
  await api.share.revoke(weekly);
  expect(await visitor.share.view(tokenOf(weekly))).toEqual({ state: "revoked" });
  expect((await visitor.share.view({ token })).state).toBe("active");

  await api.configuration.unshare({ id });
  expect((await api.configuration.share({ id })).url).not.toBe(link.url);
  for (const closed of [link, monthly]) expect(await visitor.share.view(tokenOf(closed))).toEqual({ state: "revoked" });
  await expect(readShare(db, token, { now: new Date(), locale: "en" })).rejects.toThrow("This link was revoked");
});

test("deleting a configuration revokes its links, and deleting the account removes them", async () => {
  const { api, user, id, token } = await shared();
  await api.configuration.delete({ id });
  expect(await visitor.share.view({ token })).toEqual({ state: "revoked" });
  await db.delete(users).where(eq(users.id, user.id));
  expect(await visitor.share.view({ token })).toEqual({ state: "unknown" });
});

test("the maker sees how often and when others last opened it", async () => {
  const { api, link, token } = await shared();
  const now = new Date("2030-05-05T10:00:00Z");
  await Promise.all(Array.from({ length: 10 }, () => apiFor(db, null, { now }).share.recordOpen({ token })));
  await api.share.recordOpen({ token });
  expect((await api.share.list()).rows).toMatchObject([
    { id: link.id, openCount: 10, lastOpenedAt: now.toISOString() },
  ]);
});

test("only its maker lists, reads or revokes a link", async () => {
  const { id, link, token } = await shared();
  const { api } = await signedIn("admin");
  expect((await api.share.list({ configurationId: id })).rows).toEqual([]);
  await expect(api.share.get(link)).rejects.toMatchObject({ code: "NOT_FOUND" });
  await expect(api.share.revoke(link)).rejects.toMatchObject({ code: "NOT_FOUND" });
  expect((await visitor.share.view({ token })).state).toBe("active");
});

test("a link names a salesperson only while its maker works in sales", async () => {
  const salespersonOf = async ({ token }) =>
    (await readShare(db, token, { now: new Date(), locale: "en" })).salespersonId;
  const bySales = await shared("sales");
  expect(await salespersonOf(await shared("customer"))).toBeNull();
  expect(await salespersonOf(bySales)).toBe(bySales.user.id);
  await db.update(users).set({ disabledAt: new Date() }).where(eq(users.id, bySales.user.id));
  expect(await salespersonOf(bySales)).toBeNull();
});

test("staff's links are in the audit log, and customers' are not", async () => {
  const actionsOf = async (role: Role) => {
    const { api, id, user } = await shared(role);
    await api.configuration.unshare({ id });
    const entries = await db.select().from(auditEntries).where(eq(auditEntries.actorId, user.id));
    return entries.map(({ action }) => action).sort();
  };
  expect(await actionsOf("sales")).toEqual(["share.created", "share.revoked"]);
  expect(await actionsOf("customer")).toEqual([]);
});
