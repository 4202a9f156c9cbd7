import { expect, test } from "vitest";
import {
  CONFLICT,
  FAILING,
  PASSING,
  type Person,
  person,
  publishPrices,
  publishWith,
  requested,
  textOf,
} from "./support";

const sales = await person("sales");
const colleague = await person("sales");

/** Opens the editor, as its page does, and gives a way to save it with changes. */
async function editing({ api }: Person, id: string, tab?: string) {
  const { id: quoteId, number, revision, stamp, lines, ...terms } = await api.quote.editor({ id });
  const save = (changes = {}, lineChanges = {}) =>
    api.quote.saveDraft({
      id: quoteId,
      expectedRevision: revision,
      stamp,
      tab,
      draft: {
        ...terms,
        lines: lines.map(({ sheet, unitPriceCents, listed, standing, alternatives, ...line }) => ({
          ...line,
          ...lineChanges,
        })),
        unitPricesCents: lines.map((line) => line.unitPriceCents),
        ...changes,
      },
    });
  return { number, lines, terms, save };
}

test("a draft without a price is kept, hidden from the customer, and cannot be issued", async () => {
  const { buyer, id } = await requested();
  const { stamp } = await (await editing(sales, id)).save({ remarks: "Not final" });
  await expect(sales.api.quote.issueDraft({ id, stamp })).rejects.toHaveProperty(["fieldErrors", "unitPricesCents.0"]);
  expect((await editing(sales, id)).terms.remarks).toBe("Not final");
  expect(JSON.stringify(await buyer.api.quote.get({ id }))).not.toContain("Not final");

  await sales.api.quote.discardDraft({ id });
  expect((await editing(sales, id)).terms.remarks).toBe("");
});

test("what was previewed is what is issued, with its free lines, discount and taxes", async () => {
  const { buyer, id } = await requested();
  const { stamp } = await (
    await editing(sales, id)
  ).save(
    {
      unitPricesCents: [150_000],
      freeLines: [{ description: "End machining", quantity: 4, unitPriceCents: 12_550 }],
      discountPercent: 10,
      taxLines: [{ label: "IPI", ratePercent: 3.25, included: false }],
    },
    { quantity: 3, leadTimeDays: 20 },
  );
  const { document } = await sales.api.quote.preview({ id });
  expect(await textOf(await sales.api.quote.previewPdf({ id }))).toContain("non-binding");
  await sales.api.quote.issueDraft({ id, stamp });

  // (4,500.00 + 502.00) − 500.20 = 4,501.80; 3.25 % of that is 146.3085
  const quote = await buyer.api.quote.get({ id });
  expect(quote.totalCents).toBe(464_811);
  expect(quote.document).toEqual({ ...document, kind: "issued" });
  await expect(sales.api.quote.issueDraft({ id, stamp })).rejects.toMatchObject({ code: "CONFLICT" });
});

test("nobody overwrites or issues a colleague's draft unseen", async () => {
  const { id } = await requested();
  const [mine, theirs] = [await editing(sales, id), await editing(colleague, id)];
  const { stamp } = await mine.save({ unitPricesCents: [100] });
  await expect(theirs.save({ unitPricesCents: [200] })).rejects.toMatchObject({ code: "CONFLICT" });

  await (await editing(colleague, id)).save({ unitPricesCents: [200] });
  await expect(sales.api.quote.issueDraft({ id, stamp })).rejects.toMatchObject({ code: "CONFLICT" });
});

test("a stale tab does not overwrite what its user saved in another, but may save again itself", async () => {
  const { id } = await requested();
  const [first, second] = [await editing(sales, id, "first"), await editing(sales, id, "second")];
  await first.save({ remarks: "Saved" });
  await first.save({ remarks: "Saved again" });
  await expect(second.save({ remarks: "Stale" })).rejects.toMatchObject(CONFLICT);
  expect((await editing(sales, id)).terms.remarks).toBe("Saved again");

  await (await editing(sales, id, "second")).save({ remarks: "Reloaded" });
  await expect(first.save({ remarks: "Stale" })).rejects.toMatchObject(CONFLICT);
  expect((await editing(sales, id)).terms.remarks).toBe("Reloaded");
});

test("a tab may discard what it saved itself without its stamp, and not what another saved", async () => {
  const { id } = await requested();
  const first = await editing(sales, id, "first");
  const { stamp } = await first.save({ remarks: "Seen" });
  await first.save({ remarks: "Its answer was lost" });
  await expect(sales.api.quote.discardDraft({ id, stamp, tab: "second" })).rejects.toMatchObject(CONFLICT);
  await expect(sales.api.quote.discardDraft({ id, stamp })).rejects.toMatchObject(CONFLICT);
  await sales.api.quote.discardDraft({ id, stamp, tab: "first" });
  expect((await editing(sales, id)).terms.remarks).toBe("");
});

test("a program that names no tab saves over its own draft, as in release 1.0", async () => {
  const { id } = await requested();
  const program = await editing(sales, id);
  await (await editing(sales, id, "page")).save({ remarks: "On the page" });
  await program.save({ remarks: "By the program" });
  expect((await editing(sales, id)).terms.remarks).toBe("By the program");
});

test("discarding spares a newer draft that was not seen", async () => {
  const { id } = await requested();
  const mine = await (await editing(sales, id)).save({ remarks: "Mine" });
  const theirs = await (await editing(colleague, id)).save({ remarks: "Theirs" });
  await expect(sales.api.quote.discardDraft({ id, ...mine })).rejects.toMatchObject(CONFLICT);
  await expect(sales.api.quote.discardDraft({ id })).rejects.toMatchObject(CONFLICT);
  expect((await editing(sales, id)).terms.remarks).toBe("Theirs");

  await sales.api.quote.discardDraft({ id, ...theirs });
  expect((await editing(sales, id)).terms.remarks).toBe("");
});

test("a draft with no lines is refused in words that name no field", async () => {
  const { id } = await requested();
  const refusal = await (await editing(sales, id)).save({ lines: [], unitPricesCents: [] }).catch((error) => error);
  expect(refusal.plainMessage).toMatch(/^A quote needs at least one/);
});

test("another nut in place of the one asked for is checked again, either way", async () => {
  const { buyer, id } = await requested(FAILING);
  const editor = await editing(sales, id);
  const [better] = editor.lines[0].alternatives;
  const swap = (nutCode) => editor.save({ unitPricesCents: [100] }, { choice: { ...FAILING, nutCode } });

  const weaker = await swap("BF.25.05");
  await expect(sales.api.quote.issueDraft({ id, ...weaker })).rejects.toHaveProperty("fieldErrors.confirmFailing");
  await sales.api.quote.issueDraft({ id, ...(await swap(better)) });
  expect((await buyer.api.quote.get({ id })).document.lines).toMatchObject([
    { replacesNutCode: "RFSW4010-5.0P", sheet: { nut: { code: better }, report: { verdict: "pass" } } },
  ]);
});

test("the current price list fills in a line that has no price yet", async () => {
  const { id } = await requested({ nutCode: "BF.25.05", threadLengthMm: 500, grade: "C7" });
  await publishPrices({ code: "BF.25.05", priceCents: 40_000, shaftC7PerMCents: 30_000, leadTimeDays: 12 });

  const editor = await editing(sales, id);
  expect(editor.lines).toMatchObject([{ unitPriceCents: 55_000, leadTimeDays: 12 }]);
  await editor.save({ unitPricesCents: [50_000] });
  expect((await editing(sales, id)).lines).toMatchObject([
    { unitPriceCents: 50_000, listed: { unitPriceCents: 55_000 } },
  ]);
});

test("a line that a corrected rating fails is not issued as passing, but checked again and confirmed", async () => {
  const { id } = await requested();
  const { stamp } = await (await editing(sales, id)).save({ unitPricesCents: [100_000] });
  // The example needs 1,229 kgf.
  await publishWith(PASSING.nutCode, { dynamicRatingN: 9000 });
  await expect(sales.api.quote.issueDraft({ id, stamp, confirmFailing: true })).rejects.toThrow(/no longer pass/);

  const rechecked = await (await editing(sales, id)).save({}, { choice: PASSING });
  await expect(sales.api.quote.issueDraft({ id, ...rechecked })).rejects.toThrow(/fail a check/);
  await sales.api.quote.issueDraft({ id, ...rechecked, confirmFailing: true });
  expect((await sales.api.quote.get({ id })).document.lines[0].sheet.report.verdict).toBe("fail");
});

test("the editor names what the price list lacks of a screw", async () => {
  await publishPrices({ code: PASSING.nutCode, priceCents: 100, shaftC7PerMCents: 100, leadTimeDays: null });
  const { id } = await requested();
  expect((await sales.api.quote.editor({ id })).lines).toMatchObject([
    { listed: null, standing: { unlisted: ["ends"] } },
  ]);
});
