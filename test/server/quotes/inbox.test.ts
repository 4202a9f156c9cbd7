import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { quotes } from "@/db/schema/quotes";
import { db, FAILING, issued, line, person } from "./support";

const sales = await person("sales");
const colleague = await person("sales");
const buyer = await person("customer", { company: "Máquinas de Exemplo", taxId: "12ABC34501DE35" });
const old = await buyer.at("2020-01-10").quote.request({ lines: [line(FAILING)] });
const priced = await issued(sales);

const found = async (filter) => (await sales.api.quote.inbox(filter)).rows.map(({ id }) => id);

test.each([
  "2020-000001",
  "maquinas",
  "MÁQ exem",
  "12.ABC.345/01DE-35",
  "12ABC34501DE35",
  "rfsw4010",
  "4010",
  buyer.email,
])("searching for %s finds the quote", async (search) => expect(await found({ search })).toEqual([old.id]));

test.each(["%", "' | !:*", "\\", "máquinas nowhere", "ß²"])("searching for %s finds nothing", async (search) => {
  expect(await found({ search })).toEqual([]);
});

test("the inbox filters by status, assignee and age, in either order", async () => {
  expect(await found({})).toEqual([priced.id, old.id]);
  expect(await found({ order: "oldest" })).toEqual([old.id, priced.id]);
  expect(await found({ status: "waiting" })).toEqual([old.id]);
  expect(await found({ status: "issued" })).toEqual([priced.id]);
  expect(await found({ minAgeDays: 30 })).toEqual([old.id]);
  expect(await found({ assignee: "me" })).toEqual([priced.id]);
  expect(await found({ assignee: "nobody" })).toEqual([old.id]);
});

test("a quote is assigned to staff only, who are told", async () => {
  await expect(sales.api.quote.assign({ id: old.id, assigneeId: buyer.id })).rejects.toHaveProperty(
    "fieldErrors.assigneeId",
  );
  await sales.api.quote.assign({ id: old.id, assigneeId: colleague.id });
  expect(await found({ assignee: colleague.id })).toEqual([old.id]);
  expect((await colleague.mail()).map(({ subject }) => subject)).toContain("Quote 2020-000001: assigned to you");
});

test("the export holds what the filter finds", async () => {
  const { base64 } = await sales.api.quote.export({ status: "issued" });
  const [, ...rows] = Buffer.from(base64, "base64").toString().trimEnd().split("\r\n");
  expect(rows[0]).toMatch(new RegExp(`^${priced.number},\\d{4}-`));
  expect(rows).toEqual([
    expect.stringContaining(",Issued,1,Sample Buyer,,RFSW2510-2.5P,2000,2099-12-31,Sample Seller,0"),
  ]);
});

test("a word that hundreds of quotes hold pages through all of them", async () => {
  const [row] = await db.select().from(quotes).where(eq(quotes.id, old.id));
  const numbers = Array.from({ length: 260 }, (_, index) => `2019-${String(index + 1).padStart(6, "0")}`);
  await db.insert(quotes).values(numbers.map((number) => ({ ...row, id: undefined, number, searchWords: "common" })));
  const { rows, hasMore } = await sales.api.quote.inbox({ search: "comm", page: 11 });
  expect([rows.map(({ number }) => number), hasMore]).toEqual([numbers.slice(0, 10).reverse(), false]);
});
