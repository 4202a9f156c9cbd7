import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { CHOICE, prices } from "@/test/support/access";
import { apiFor } from "@/test/support/api";
import { createUser } from "@/test/support/database";
import { db, sessionOf, signedUp, visitor } from "./support";

const admin = apiFor(db, await createUser(db, "admin"));

/** An unverified customer with a configuration, a link, an issued quote and a request. */
async function busyCustomer(mark) {
  const user = await signedUp();
  const { api } = user;
  await api.account.updateProfile({ name: `Buyer ${mark}`, company: `Works ${mark}` });
  const { id } = await api.configuration.save({
    name: `Axis ${mark}`,
    ...CHOICE,
  });
  const { url } = await api.configuration.share({ id });
  const request = () => api.quote.request({ lines: [{ configurationId: id, quantity: 1 }] });
  const [issued, requested] = [await request(), await request()];
  await admin.quote.issue({
    id: issued.id,
    ...prices(),
  });
  await api.quote.message({ id: issued.id, text: `Message ${mark}` });
  await admin.quote.note({ id: issued.id, text: `Internal ${mark}` });
  return { ...user, issued, requested, token: url.split("/").at(-1) };
}

async function tablesHolding(...texts) {
  const tables = await db.execute(sql`select tablename from pg_tables where schemaname = 'public' order by 1`);
  const holding = [];
  for (const { tablename } of tables) {
    const rows = JSON.stringify(await db.execute(sql`select * from ${sql.identifier(tablename)}`)).toLowerCase();
    if (texts.some((text) => rows.includes(text))) holding.push(tablename);
  }
  return holding;
}

test("the download holds the user's data, and no secret, internal note or other customer", async () => {
  const [{ api, email, issued }] = [await busyCustomer("mine"), await busyCustomer("theirs")];
  const text = Buffer.from((await api.account.exportData()).base64, "base64").toString();
  for (const part of [email, "Works mine", "Axis mine", "Message mine", issued.number]) expect(text).toContain(part);
  expect(text).not.toMatch(/argon2|Internal mine|theirs|sessionId/);
});

test("deleting takes the password, and of the person only the issued quote stays", async () => {
  const user = await busyCustomer("leaving");
  const { api, email, password, issued, requested, token } = user;
  const pdf = await admin.quote.pdf({ id: issued.id });
  await expect(api.account.delete({ currentPassword: "wrong" })).rejects.toThrow("current password");
  await api.account.delete({ currentPassword: password });

  // The outbox holds the staff's own mail about the request until it is delivered.
  expect(await tablesHolding("leaving", email)).toEqual(["outbox", "quote_revisions", "quotes"]);
  expect(await tablesHolding("message leaving", "internal leaving")).toEqual(["outbox"]);
  expect(await admin.quote.pdf({ id: issued.id })).toEqual(pdf);
  await expect(admin.quote.get({ id: requested.id })).rejects.toMatchObject({ code: "NOT_FOUND" });
  expect(await visitor.share.view({ token })).toEqual({ state: "unknown" });
  await expect(sessionOf(user)).rejects.toThrow("Wrong");

  const successor = apiFor(db, await createUser(db, "customer", { email }));
  expect((await successor.quote.list()).rows).toEqual([]);
});
