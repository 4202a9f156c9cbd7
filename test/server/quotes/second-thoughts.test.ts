import { expect, test } from "vitest";
import { issueLink } from "@/server/accounts/tokens";
import { tokenOf } from "../../support/mail";
import {
  approvalToken,
  CONFLICT,
  db,
  FAR_OFF,
  issued,
  line,
  NOT_FOUND,
  NUT,
  partLine,
  person,
  phoneOrder,
  publishWith,
  ROLLED,
  visitor,
} from "./support";

const [sales, admin] = [await person("sales"), await person("admin")];
const { quote } = sales.api;

async function publish(table, rows) {
  await admin.api.table.import({ table, contentBase64: btoa(rows) });
  const { revision } = await admin.api.draft.review({ book: "catalog" });
  await admin.api.draft.publish({ book: "catalog", revision, note: "Sample" });
}

test("a part is extended only while the catalog gives the figures that were printed", async () => {
  const { id } = await phoneOrder(sales.api);
  await publishWith(NUT.code, { code: "RENAMED", formerCodes: [NUT.code] });
  expect(await quote.extend({ id, revision: 1, validUntil: "2098-01-01" })).toEqual({ revision: 2 });
  await publishWith(NUT.code, { formerCodes: ["RENAMED"], dynamicRatingN: 12_000 });
  await expect(quote.extend({ id, revision: 2, validUntil: FAR_OFF })).rejects.toThrow("printed this way today (1)");
});

test("a shaft that is no longer made so long still opens in the editor, and is refused at its length", async () => {
  const { id } = await phoneOrder(sales.api, { lines: [partLine({ ...ROLLED, lengthMm: 4000 })] });
  await publish("series", "manufacturer,code,longest_shaft_mm\nBressane,BF,3000");
  expect((await quote.editor({ id })).lines).toMatchObject([{ part: { lengthMm: 4000 } }]);
  await expect(quote.issue({ id, unitPricesCents: [1], validUntil: FAR_OFF })).rejects.toMatchObject({
    fieldErrors: { "lines.0.part.lengthMm": expect.stringContaining("3,000") },
  });
});

test("a duplicate that a program issues keeps its original's terms", async () => {
  const freeLines = [{ description: "Crate", quantity: 1, unitPriceCents: 50_000 }];
  const terms = { taxLines: [], discountPercent: 10, freightCents: 8000, paymentTerms: "90 days", freeLines };
  const { id } = await quote.duplicate(await issued(sales, terms));
  await quote.issue({ id, unitPricesCents: [100_000], validUntil: FAR_OFF });
  // (2 × 1,000 + 500) less 10 %, and the freight.
  expect(await quote.get({ id })).toMatchObject({
    totalCents: 233_000,
    document: { terms: { paymentTerms: "90 days" } },
  });
});

test("a duplicate for another customer does not carry the first one's names", async () => {
  const other = await person("customer");
  const record = await sales.api.customer.save({ contacts: [{ name: "Other", email: other.email }] });
  const contactId = (await sales.api.customer.get(record)).contacts[0].id;
  const copy = await quote.duplicate({ id: (await issued(sales)).id, contactId });
  expect(JSON.stringify([await other.api.quote.get(copy), await quote.editor(copy)])).not.toContain(line().name);
});

test("after a change of address, a duplicate and a new revision go to the new one", async () => {
  const buyer = await person("customer");
  const { id } = await phoneOrder(sales.api, { email: buyer.email });
  const newEmail = "moved@example.com";
  const token = tokenOf(await issueLink(db, new Date(), "changeEmail", buyer.email, { newEmail }));
  await buyer.api.account.confirmEmail({ token });
  await quote.extend({ id, revision: 1, validUntil: FAR_OFF });
  for (const shown of [{ id }, await quote.duplicate({ id })]) {
    expect((await buyer.api.quote.get(shown)).document.customer.email).toBe(newEmail);
  }
});

test("a mistyped address is corrected, and its owner loses the quote and the link", async () => {
  const [stranger, buyer] = [await person("customer"), await person("customer")];
  const { id } = await phoneOrder(sales.api, { email: stranger.email });
  const token = await approvalToken(sales.api, id);
  await quote.readdress({ id, email: buyer.email });
  await expect(stranger.api.quote.get({ id })).rejects.toMatchObject(NOT_FOUND);
  await expect(visitor.quote.getByLink({ token })).rejects.toMatchObject(NOT_FOUND);

  await quote.extend({ id, revision: 1, validUntil: FAR_OFF });
  expect((await buyer.api.quote.get({ id })).document.customer.email).toBe(buyer.email);
  expect([await stranger.mail(), await buyer.mail()].map(({ length }) => length)).toEqual([1, 2]);
  const { contacts } = await sales.api.customer.get({ id: (await quote.desk({ id })).recordId });
  expect(contacts).toMatchObject([{ email: buyer.email }]);
  const requested = await issued(sales);
  await expect(quote.readdress({ id: requested.id, email: buyer.email })).rejects.toMatchObject(CONFLICT);
});

test("a domain with accents is the same address, however it is typed", async () => {
  const buyer = await person("customer", { email: "ana@xn--construo-xza3b.example.com" });
  const { id, number } = await phoneOrder(sales.api, { email: "ana@construção.example.com" });
  expect(await buyer.api.quote.get({ id })).toMatchObject({ number });
});

test("the quotes of somebody who has left are everybody's to answer", async () => {
  const leaver = await person("sales");
  const { id, number, buyer } = await issued(leaver);
  await buyer.api.quote.requestChanges({ id, revision: 1, text: "Cheaper" });
  const waiting = async () => (await quote.inbox({ need: "waiting" })).rows.map((row) => row.number);
  expect(await waiting()).not.toContain(number);
  await admin.api.people.setDisabled({ id: leaver.id, disabled: true });
  expect(await waiting()).toContain(number);
});
