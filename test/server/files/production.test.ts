import { expect, test } from "vitest";
import { HORIZONTAL } from "../../lib/sizing/support";
import { ATTACHMENT } from "../../support/access";
import { FAILING, FAR_OFF, line, PASSING, person, requested, textOf } from "../quotes/support";
import { misplacedTexts, pageTexts } from "./documents";

const sales = await person("sales");
const CODE = "RFSW2510-2.5P-C7-1099-1191-FAK-BK17";
const CONTACT = { name: "Sample buyer", phone: "11 5555-0100" };

test("an accepted quote's production sheets are one page for each line that was bought, with no price", async () => {
  const { id, number } = await requested();
  const lines = [
    line({ ...PASSING, application: { ...HORIZONTAL, screwCount: 2, flangeSide: "far" } }, 3),
    { name: "Spare nut", part: { kind: "nut", code: "BF.25.05" }, quantity: 1 },
    { name: "Spare shaft", part: { kind: "shaft", code: "BF.25.05", lengthMm: 1200, grade: "C5" }, quantity: 4 },
    { name: "Spare unit", part: { kind: "supportUnit", code: "WBK20DF" }, quantity: 1 },
    { name: "Other nut", part: { kind: "nut", code: "BS.25.05" }, quantity: 1, alternativeTo: 2 },
  ];
  await sales.api.quote.issue({ id, lines, unitPricesCents: lines.map(() => 98_765), validUntil: FAR_OFF });
  await expect(sales.api.file.production({ id })).rejects.toMatchObject({ code: "CONFLICT" });
  await sales.api.quote.record({ id, revision: 1, outcome: "accepted", chosenLines: [5] });

  const pdf = Buffer.from((await sales.api.file.production({ id })).base64, "base64");
  const pages = (await pageTexts(pdf)).map((page) => page.replace(/\s+/g, " "));
  expect(pages.map((page) => /Line (\d) · /.exec(page)[1])).toEqual(["1", "3", "4", "5"]);
  for (const page of pages) expect(page).toContain(`Quote ${number} Revision 1`);
  expect(pages[0]).toMatch(/6 assemblies.*Flange towards the far end/);
  expect(pages[1]).toMatch(/4 pieces Cut length, no allowance 1200 mm.*C5/);
  expect(pages.join()).not.toMatch(/R\$|987/);
  expect(await misplacedTexts(pdf)).toEqual([]);
});

test("sales may leave the annex out, but not while a line does not pass", async () => {
  const { id } = await requested();
  const issuedText = async (changes) => {
    await sales.api.quote.issue({ id, unitPricesCents: [100_000], validUntil: FAR_OFF, ...changes });
    return textOf(await sales.api.quote.pdf({ id }));
  };
  expect(await issuedText({})).toContain("Calculation annex");
  expect(await issuedText({ omitAnnex: true })).not.toMatch(/annex/);
  expect(await sales.api.quote.editor({ id })).toMatchObject({ omitAnnex: true });
  expect(await issuedText({ omitAnnex: true, lines: [line(FAILING)], confirmFailing: true })).toContain(
    "Calculation annex",
  );
});

test("a phone order whose PDF could not print a name stays a draft, and its preview names the characters", async () => {
  const order = (name: string) =>
    sales.api.desk.phoneOrder({ contact: { ...CONTACT, name }, lines: [line()], unitPricesCents: [100_000] });
  const { id, unprintable } = await order("김 山田 Łukasz");
  expect(unprintable).toBe("김");
  expect(await sales.api.quote.preview({ id })).toMatchObject({ unprintable: "김", document: { revision: 1 } });
  expect(await sales.api.quote.desk(await order("山田 Łukasz"))).toMatchObject({ status: "issued" });
});

test("the desk suggests the assembly of a dictated order code", async () => {
  const suggest = (search: string) => sales.api.desk.suggest({ search });
  expect(await suggest(CODE.toLowerCase().replaceAll("-", " "))).toMatchObject([{ kind: "screw", code: CODE }]);
  expect(await suggest(CODE.replace("BK17", "BK99"))).toEqual([]);
});

test("a request takes the customer's drawing along, and is not made if that is refused", async () => {
  const { api } = await person("customer");
  const lines = [line({ ...PASSING, application: { ...HORIZONTAL, ends: "perDrawing" } })];
  const refused = api.quote.request({ lines, attachment: { ...ATTACHMENT, name: "ends.exe" } });
  await expect(refused).rejects.toMatchObject({ code: "BAD_REQUEST" });
  expect((await api.quote.list({})).rows).toEqual([]);
  const { id } = await api.quote.request({ lines, attachment: ATTACHMENT });
  expect((await sales.api.quote.desk({ id })).attachments).toMatchObject([{ name: ATTACHMENT.name, side: "customer" }]);
});
