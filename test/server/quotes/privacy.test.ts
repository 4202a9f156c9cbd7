import { expect, test } from "vitest";
import { FAR_OFF, issued, line, person, textOf } from "./support";

const sales = await person("sales");

test("a message reaches the customer; an internal note does not, by page, export, mail or PDF", async () => {
  const { buyer, id } = await issued(sales);
  await sales.api.quote.note({ id, text: "Haggles a lot" });
  await sales.api.quote.message({ id, text: "We can ship sooner" });
  await sales.api.quote.issue({ id, unitPricesCents: [1], validUntil: FAR_OFF });

  for (const seen of [
    await buyer.api.quote.get({ id }),
    atob((await buyer.api.account.exportData()).base64),
    await buyer.mail(),
  ]) {
    expect(JSON.stringify(seen)).toContain("We can ship sooner");
    expect(JSON.stringify(seen)).not.toContain("Haggles a lot");
  }
  expect(await textOf(await buyer.api.quote.pdf({ id }))).not.toContain("Haggles");
  expect((await buyer.api.quote.list({ search: "haggles" })).rows).toEqual([]);
  await expect(buyer.api.quote.desk({ id })).rejects.toMatchObject({ code: "FORBIDDEN" });
  expect((await sales.api.quote.desk({ id })).timeline).toContainEqual(
    expect.objectContaining({ text: "Haggles a lot" }),
  );
});

test("deleting an account erases its requests and messages, and leaves issued revisions as printed", async () => {
  const { buyer, id } = await issued(sales);
  const unpriced = await buyer.api.quote.request({ lines: [line()] });
  await buyer.api.quote.message({ id, text: "Call me at home" });
  const pdf = await sales.api.quote.pdf({ id });
  await buyer.api.account.delete({ currentPassword: buyer.password });

  await expect(sales.api.quote.get(unpriced)).rejects.toMatchObject({ code: "NOT_FOUND" });
  await expect(sales.api.quote.get({ id, revision: 0 })).rejects.toMatchObject({ code: "NOT_FOUND" });
  const kept = await sales.api.quote.desk({ id });
  expect(kept).toMatchObject({ status: "withdrawn", hasCustomer: false, moves: [] });
  expect(JSON.stringify(kept)).not.toContain("Call me");
  expect(await sales.api.quote.pdf({ id })).toEqual(pdf);

  const successor = await person("customer", { email: buyer.email });
  await expect(successor.api.quote.get({ id })).rejects.toMatchObject({ code: "NOT_FOUND" });
});

test("names that look like formulas, markup or headers stay text in the PDF, the mail and the CSV", async () => {
  const buyer = await person("customer");
  const contact = { name: "=1+1", company: "<b>x</b>\r\nBcc: other@example.com" };
  const { id, number } = await buyer.api.quote.request({ lines: [{ ...line(), name: "two\nlines" }], contact });

  const text = await textOf(await buyer.api.quote.pdf({ id }));
  for (const part of ["=1+1", "<b>x</b>", "two lines"]) expect(text).toContain(part);
  expect((await sales.mail()).map(({ subject }) => subject)).toContain(
    `Quote ${number}: new request from =1+1 (<b>x</b> Bcc: other@example.com)`,
  );
  const csv = Buffer.from((await sales.api.quote.export({ search: number })).base64, "base64").toString();
  expect(csv.trimEnd().split("\r\n")).toHaveLength(2);
  expect(csv).toContain(",'=1+1,<b>x</b> Bcc: other@example.com,");
});
