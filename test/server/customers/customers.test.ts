import { expect, test } from "vitest";
import {
  approvalToken,
  CONFLICT,
  db,
  decoded,
  line,
  NOT_FOUND,
  NUT,
  partLine,
  person,
  phoneOrder,
  visitor,
} from "../quotes/support";

const [sales, admin] = [await person("sales"), await person("admin")];
const { customer } = sales.api;
const recordOf = async (quote) => customer.get({ id: (await sales.api.quote.desk(quote)).recordId });
const numbersOf = async ({ api }) => (await api.quote.list()).rows.map(({ number }) => number);
const orderFor = (contact, order = {}) =>
  phoneOrder(sales.api, { contact: undefined, contactId: contact.id, ...order });

test("a customer is found by any detail, and their quotes start from their terms and last prices", async () => {
  const { id } = await customer.save({
    company: "Usinagem São Exemplo",
    taxId: "11.222.333/0001-81",
    paymentTerms: "28 days",
    discountPercent: 10,
    contacts: [{ name: "Sample Mechanic", phone: "+55 (47) 98888-1234" }],
  });
  for (const search of ["sao usin", "11.222.333/0001-81", "11222333", "988881234", "(47) 98888-1234", "mechanic"]) {
    expect((await customer.list({ search })).rows, search).toMatchObject([{ id }]);
  }
  const twin = customer.save({ taxId: "11222333000181", contacts: [{ name: "Twin" }] });
  await expect(twin).rejects.toHaveProperty("fieldErrors.taxId");

  const read = await customer.get({ id });
  for (const priceCents of [30_000, 40_000]) {
    const order = { lines: [partLine(NUT, { quantity: 3 })], unitPricesCents: [priceCents] };
    await sales.api.quote.record({ ...(await orderFor(read.contacts[0], order)), revision: 1, outcome: "accepted" });
  }
  const open = await orderFor(read.contacts[0]);
  expect(await sales.api.quote.get(open)).toMatchObject({
    totalCents: 9000,
    document: { customer: { taxId: "11.222.333/0001-81" }, terms: { paymentTerms: "28 days" } },
  });
  expect((await sales.api.quote.inbox({ customer: id })).rows).toHaveLength(3);
  expect((await sales.api.desk.priceItem({ part: NUT, recordId: id })).lastPaid).toMatchObject({ eachCents: 36_000 });

  await customer.save({ ...read, company: "Renamed" });
  await expect(customer.save({ ...read, company: "From a stale tab" })).rejects.toMatchObject(CONFLICT);
  expect((await sales.api.quote.get(open)).document.customer.company).toBe("Usinagem São Exemplo");
});

test("sharing a CNPJ, or a record, shows no account another's quotes or details", async () => {
  const [first, second] = [await person("customer"), await person("customer")];
  const ask = ({ api }) => api.quote.request({ lines: [line()], contact: { taxId: "11.444.777/0001-61" } });
  const [firsts, seconds] = [await ask(first), await ask(second)];
  const [kept, other] = [await recordOf(firsts), await recordOf(seconds)];
  expect(kept.twins).toMatchObject([{ id: other.id }]);

  await customer.merge({ id: kept.id, otherId: other.id });
  expect((await sales.api.quote.inbox({ customer: kept.id })).rows).toHaveLength(2);
  const started = await orderFor(kept.contacts[0]);
  expect([await numbersOf(first), await numbersOf(second)]).toEqual([
    [started.number, firsts.number],
    [seconds.number],
  ]);
  await expect(second.api.quote.get(started)).rejects.toMatchObject(NOT_FOUND);
  const exported = decoded(await second.api.account.exportData());
  for (const secret of [first.email, firsts.number, started.number]) expect(exported).not.toContain(secret);

  await second.api.account.delete({ currentPassword: second.password });
  expect((await customer.get(kept)).contacts).toMatchObject([{ email: first.email }]);
  expect(await numbersOf(first)).toHaveLength(2);
  await expect(admin.api.customer.erase(kept)).rejects.toMatchObject(CONFLICT);
});

test("an account that has only claimed a customer's address gets nothing of theirs, and erases nothing", async () => {
  const email = "claimed@example.com";
  const saved = await customer.save({
    address: "Private Street",
    discountPercent: 30,
    contacts: [{ name: "A", email }],
  });
  const quote = await orderFor((await customer.get(saved)).contacts[0]);
  const claimant = await person("customer", { email, emailVerifiedAt: null });
  const own = await claimant.api.quote.request({ lines: [line()] });

  expect(await numbersOf(claimant)).toEqual([own.number]);
  expect((await sales.api.quote.editor(own)).discountPercent).toBe(0);
  expect(decoded(await claimant.api.account.exportData())).not.toMatch(new RegExp(`Private Street|${quote.number}`));
  await claimant.api.account.delete({ currentPassword: claimant.password });
  expect(await recordOf(quote)).toMatchObject({ ...saved, contacts: [{ email }] });
});

test("an account's export and deletion cover its record, and what it ordered by phone", async () => {
  const buyer = await person("customer");
  const contacts = [{ name: "Sample Buyer", email: buyer.email, phone: "11 3333-4444" }];
  const saved = await customer.save({ address: "Own Street", contacts });
  const quote = await orderFor((await customer.get(saved)).contacts[0], { email: "" });
  const exported = decoded(await buyer.api.account.exportData());
  for (const own of ["Own Street", "11 3333-4444", quote.number]) expect(exported).toContain(own);

  await buyer.api.account.delete({ currentPassword: buyer.password });
  await expect(customer.get(saved)).rejects.toMatchObject(NOT_FOUND);
  expect(await sales.api.quote.desk(quote)).toMatchObject({ status: "withdrawn", hasCustomer: false });
});

test("an admin exports and erases somebody with no account, of whom only the issued revision stays", async () => {
  const contact = { name: "Zzcaller", phone: "(21) 97777-5555" };
  const { id } = await phoneOrder(sales.api, { contact, email: "zzcaller@example.com" });
  const token = await approvalToken(sales.api, id);
  await sales.api.quote.attach({ id, name: "zzcaller.txt", contentBase64: btoa("Photo") });
  await sales.api.quote.note({ id, text: "Zzcaller haggles" });
  await visitor.quote.acceptByLink({ token, revision: 1, name: "Zzcaller Junior", purchaseOrder: "PO-5" });
  const record = await recordOf({ id });
  expect(JSON.parse(decoded(await admin.api.customer.exportData(record)))).toMatchObject({
    sellersRecords: [contact],
    quotes: [{ purchaseOrder: "PO-5", attachments: [{ name: "zzcaller.txt" }] }],
  });

  const pdf = await sales.api.quote.pdf({ id });
  await admin.api.customer.erase(record);
  expect(await sales.api.quote.pdf({ id })).toEqual(pdf);
  await expect(visitor.quote.getByLink({ token })).rejects.toMatchObject(NOT_FOUND);
  expect((await sales.api.quote.inbox({ search: "zzcaller" })).rows).toEqual([]);

  const sql = db.$client;
  // As delivering it does. Mail that has reached staff is beyond any deletion.
  await sql`delete from outbox where recipient = ${sales.email}`;
  const holding = [];
  for (const { name } of await sql`select tablename as name from pg_tables where schemaname = 'public' order by 1`) {
    if ((await sql`select from ${sql(name)} as whole where whole::text ilike '%zzcaller%'`).length > 0)
      holding.push(name);
  }
  // The quote's row repeats the name that its revision prints.
  expect(holding).toEqual(["quote_revisions", "quotes"]);
});

test("a quote that sales starts is filed under the company that it names, on that company's terms", async () => {
  const email = "accountant@example.com";
  const delta = await customer.save({ company: "Delta", discountPercent: 20, contacts: [{ name: "A", email }] });
  const discountOf = async (quote) => (await sales.api.quote.get(quote)).document.totals.discountPercent;
  const known = await phoneOrder(sales.api, { email, contact: { name: "A", company: "Delta Ltda." } });
  const other = await phoneOrder(sales.api, {
    email,
    contact: { name: "A", company: "Outra", taxId: "04.252.011/0001-10" },
  });
  expect([await discountOf(known), await discountOf(other)]).toEqual([20, 0]);
  expect(await recordOf(known)).toMatchObject({ id: delta.id, taxId: "" });
  expect(await recordOf(other)).toMatchObject({ company: "Outra" });
});

test("a CNPJ that only an account has typed files nobody beside that account", async () => {
  const taxId = "33.000.167/0001-01";
  const claimed = await (await person("customer")).api.quote.request({ lines: [line()], contact: { taxId } });
  const real = await phoneOrder(sales.api, { contact: { name: "Real Buyer", phone: "11 3333-5555", taxId } });
  expect((await recordOf(real)).id).not.toBe((await recordOf(claimed)).id);
});

test("somebody written over an account's contact is not that account's to export or delete", async () => {
  const former = await person("customer");
  const { id, stamp, contacts } = await recordOf(await former.api.quote.request({ lines: [line()] }));
  const successor = { id: contacts[0].id, name: "Sample Successor", phone: "11 3333-6666" };
  await customer.save({ id, stamp, contacts: [successor] });
  const quote = await orderFor(successor);
  expect(decoded(await former.api.account.exportData())).not.toMatch(new RegExp(`Successor|${quote.number}`));
  await former.api.account.delete({ currentPassword: former.password });
  expect(await sales.api.quote.desk(quote)).toMatchObject({ status: "issued", recordId: id });
});

test("a deleted account leaves no CPF behind, and no erasure takes a quote from a living one", async () => {
  const buyer = await person("customer", { emailVerifiedAt: null });
  const contact = { taxId: "529.982.247-25", address: "Home Street" };
  const record = await recordOf(await buyer.api.quote.request({ lines: [line()], contact }));
  await orderFor(record.contacts[0]);
  await buyer.api.account.delete({ currentPassword: buyer.password });
  expect(await customer.get(record)).toMatchObject({ taxId: "", address: "", contacts: [] });

  const owned = await phoneOrder(sales.api, { email: (await person("customer")).email });
  await expect(admin.api.customer.erase(await recordOf(owned))).rejects.toMatchObject(CONFLICT);
});
