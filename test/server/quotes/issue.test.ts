import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { databaseErrorCode } from "@/db/errors";
import { auditEntries } from "@/db/schema/audit";
import { quoteRevisions, quotes } from "@/db/schema/quotes";
import { DEFAULT_SELLER } from "@/lib/seller/model";
import { db, FAILING, FAR_OFF, issued, person, refusalsOf, requested, textOf } from "./support";

const sales = await person("sales");
const colleague = await person("sales");
const admin = await person("admin");
const PRICES = { unitPricesCents: [100_000], validUntil: FAR_OFF };

test("prices and a date are enough: the rest is the seller's defaults, and later the last revision's", async () => {
  const taxLines = [{ label: "IPI", ratePercent: 5, included: false }];
  await admin.api.seller.update({ ...DEFAULT_SELLER, paymentTerms: "28 days", freight: "CIF", taxLines });
  const { buyer, id } = await requested();
  expect(await sales.api.quote.issue({ id, ...PRICES })).toEqual({ revision: 1 });
  expect(await buyer.api.quote.get({ id })).toMatchObject({
    status: "issued",
    revision: 1,
    totalCents: 210_000,
    document: { terms: { paymentTerms: "28 days", freight: "CIF" } },
  });

  await admin.api.seller.update(DEFAULT_SELLER);
  await sales.api.quote.issue({ id, ...PRICES, unitPricesCents: [90_000] });
  expect(await buyer.api.quote.get({ id })).toMatchObject({ revision: 2, totalCents: 189_000 });
});

test("the customer is mailed the stored PDF, which nothing changes afterwards", async () => {
  const { buyer, id } = await issued(sales);
  const pdf = await buyer.api.quote.pdf({ id });
  expect(await textOf(pdf)).toContain("R$2,000.00");
  const mail = (await buyer.mail()).find(({ subject }) => subject.endsWith("revision 1 issued"));
  expect(mail.attachment.toString("base64")).toBe(pdf.base64);

  await admin.api.seller.update({ ...DEFAULT_SELLER, name: "Renamed Seller" });
  await buyer.api.account.updateProfile({ name: "Renamed Buyer" });
  await sales.api.quote.issue({ id, ...PRICES, discountPercent: 10 });
  expect(await buyer.api.quote.pdf({ id, revision: 1 })).toEqual(pdf);
  expect(await textOf(await buyer.api.quote.pdf({ id }))).toContain("R$1,800.00");
});

test("the database itself refuses to change or remove an issued revision", async () => {
  const { id } = await issued(sales);
  const first = sql`${quoteRevisions.quoteId} = ${id}::uuid and ${quoteRevisions.revision} = 1`;
  for (const statement of [
    db
      .update(quoteRevisions)
      .set({ pdf: Buffer.from("x") })
      .where(first),
    db
      .update(quoteRevisions)
      .set({ document: sql`'{}'` })
      .where(eq(quoteRevisions.revision, 0)),
    db.delete(quoteRevisions).where(first),
    db.delete(quotes).where(eq(quotes.id, id)),
    db.execute(sql`truncate quotes cascade`),
  ]) {
    expect(await statement.catch(databaseErrorCode)).toBe("23001");
  }
});

test("of two people issuing at once, one is told that the quote changed", async () => {
  const { buyer, id } = await requested();
  const results = await Promise.allSettled([sales, colleague].map(({ api }) => api.quote.issue({ id, ...PRICES })));
  const refused = results.filter(({ status }) => status === "rejected");
  expect(refused).toMatchObject([{ reason: { code: "CONFLICT", message: expect.stringContaining("quote changed") } }]);
  expect((await buyer.api.quote.get({ id })).revision).toBe(1);
  expect((await buyer.mail()).filter(({ attachment }) => attachment)).toHaveLength(1);
  expect(await refusalsOf([sales.api.quote.issue({ id, ...PRICES, expectedRevision: 0 })])).toEqual(["CONFLICT"]);
});

test("a failing line is issued only once confirmed, and the PDF and the audit log say so", async () => {
  const { buyer, id, number } = await requested(FAILING);
  await expect(sales.api.quote.issue({ id, ...PRICES })).rejects.toHaveProperty("fieldErrors.confirmFailing");
  await sales.api.quote.issue({ id, ...PRICES, confirmFailing: true });
  expect(await textOf(await buyer.api.quote.pdf({ id }))).toContain("Fails");
  expect(await db.select().from(auditEntries).where(eq(auditEntries.subject, number))).toMatchObject([
    { action: "quote.issued", actorId: sales.id, details: { revision: 1, confirmedFailingLines: "1" } },
  ]);
});

test.each([
  [{ unitPricesCents: [] }, "unitPricesCents"],
  [{ unitPricesCents: [1, 2] }, "unitPricesCents"],
  [{ unitPricesCents: [-1] }, "unitPricesCents.0"],
  [{ unitPricesCents: [10.5] }, "unitPricesCents.0"],
  [{ unitPricesCents: [1e15] }, "unitPricesCents.0"],
  [{ validUntil: "2099-02-30" }, "validUntil"],
  [{ validUntil: "2020-01-01" }, "validUntil"],
  [{ discountPercent: 101 }, "discountPercent"],
])("%j is refused at its field", async (fault, field) => {
  const { id } = await requested();
  const error = await sales.api.quote.issue({ id, ...PRICES, ...fault }).catch((refusal) => refusal);
  expect([error.code, Object.keys(error.fieldErrors)]).toEqual(["BAD_REQUEST", [field]]);
});
