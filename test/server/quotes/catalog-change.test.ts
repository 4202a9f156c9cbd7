import { expect, test } from "vitest";
import { openQuoteLines } from "@/server/quotes/open-lines";
import { db, FAR_OFF, issued, line, PASSING, person, publishWith, requested } from "./support";

const sales = await person("sales");

test("the open lines are those of quotes that can still become an order", async () => {
  const [waiting, valid] = [await requested(), await issued(sales)];
  await issued(sales, { validUntil: "2080-01-01" });
  const accepted = await issued(sales);
  await accepted.buyer.api.quote.accept({ id: accepted.id, revision: 1 });
  expect(await openQuoteLines(db, new Date("2081-01-01"))).toMatchObject(
    [waiting, valid].map(({ id }) => ({ quoteId: id, name: "X axis", nutCode: PASSING.nutCode })),
  );
});

test("a lowered rating leaves a quote and its PDF as they were, and is told beside the line", async () => {
  const { buyer, id } = await requested();
  const [{ document }, pdf] = [await buyer.api.quote.get({ id }), await buyer.api.quote.pdf({ id })];
  // The example needs 1,229 kgf.
  await publishWith(PASSING.nutCode, { dynamicRatingN: 9000 });
  const after = await buyer.api.quote.get({ id });
  expect(after.document).toEqual(document);
  expect(after.standings).toMatchObject([{ verdict: "fail", retired: false }]);
  expect(await buyer.api.quote.pdf({ id })).toEqual(pdf);
});

test("an open quote finds its nut under a new code", async () => {
  await publishWith(PASSING.nutCode, {});
  const { buyer, id } = await requested();
  await publishWith(PASSING.nutCode, { code: "RENAMED-1", formerCodes: [PASSING.nutCode] });
  expect(await buyer.api.quote.get({ id })).toMatchObject({
    document: { lines: [{ sheet: { nut: { code: PASSING.nutCode } } }] },
    standings: [{ retired: false, verdict: "pass", newCode: "RENAMED-1" }],
  });
});

test("a retired nut gets a replacement that passes, which the request can take", async () => {
  const { api } = await person("customer");
  await publishWith(PASSING.nutCode, { retired: true });
  const old = line({ ...PASSING, catalogVersion: 1 });
  const [{ standing }] = await api.quote.prepare({ lines: [old] });
  expect(standing.retired).toBe(true);
  const { replacementCode } = standing;
  expect(replacementCode).not.toBe(PASSING.nutCode);

  const quote = await api.quote.get(await api.quote.request({ lines: [{ ...old, replacementCode }] }));
  expect(quote.document.lines).toMatchObject([
    { replacesNutCode: PASSING.nutCode, sheet: { nut: { code: replacementCode }, report: { verdict: "pass" } } },
  ]);
  const kept = await api.quote.get(await api.quote.request({ lines: [old] }));
  expect(kept.standings).toMatchObject([{ retired: true, replacementCode }]);
});

test("what names an older catalog is printed with today's verdict, and still needs no confirmation", async () => {
  await publishWith(PASSING.nutCode, {});
  const waiting = await requested({ ...PASSING, catalogVersion: 1 });
  const { api } = waiting.buyer;
  const saved = await api.configuration.save({ name: "X axis", ...PASSING, catalogVersion: 1 });
  await publishWith(PASSING.nutCode, { dynamicRatingN: 9000 });
  const listed = async () => (await sales.api.desk.concerned()).rows.map(({ id }) => id);
  expect(await listed()).toContain(waiting.id);

  expect(await api.sizing.caveat({ ...PASSING, catalogVersion: 1 })).toMatchObject({ was: "pass", verdict: "fail" });
  expect(await api.sizing.caveat(PASSING)).toBeNull();

  const late = await api.quote.request({ lines: [{ configurationId: saved.id, quantity: 1 }] });
  const failing = { nut: { dynamicRatingN: 9000 }, report: { verdict: "fail" } };
  expect((await api.quote.get(late)).document.lines[0].sheet).toMatchObject(failing);
  const { url } = await api.configuration.share(saved);
  expect((await api.share.view({ token: url.split("/").at(-1) })).sheet).toMatchObject(failing);
  for (const { id } of [waiting, late]) {
    await sales.api.quote.issue({ id, unitPricesCents: [100_000], validUntil: FAR_OFF });
    expect((await api.quote.get({ id })).document.lines[0].sheet).toMatchObject(failing);
  }
  expect(await listed()).not.toContain(waiting.id);
  expect(await (await person("admin")).api.draft.missingBuiltIn()).toEqual({ rows: 0 });
});
