import { beforeEach, expect, test } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { catalogVersions } from "@/db/schema/catalog";
import { STARTER } from "@/lib/link/presets";
import { db, FAR_OFF, person, requested, textOf, visitor } from "./support";

const sales = await person("sales");
const nutCode = "RFSW2010-2.5P";
const application = { ...STARTER, orderSupportUnits: true };
const { nuts, supportUnits } = FIRST_CATALOG;

async function publish(changes = {}) {
  const version = (await db.$count(catalogVersions)) + 1;
  const content = { format: 1, ...FIRST_CATALOG, ...changes };
  await db.insert(catalogVersions).values({ version, content, note: "Test", publishedAt: new Date() });
}
const withBk15 = (change) => supportUnits.map((unit) => (unit.fixedUnit === "BK15" ? { ...unit, ...change } : unit));

/** What the request says of its line once the catalog has changed, and the sheet that is then issued. */
async function issuedAfter(changes) {
  const { id } = await requested({ nutCode, application });
  await publish(changes);
  const [{ caveat }] = (await sales.api.quote.get({ id })).standings;
  await sales.api.quote.issue({ id, unitPricesCents: [100], validUntil: FAR_OFF });
  const { document, standings } = await sales.api.quote.get({ id });
  expect(standings[0].caveat).toBeNull();
  return { caveat, sheet: document.lines[0].sheet };
}

beforeEach(() => publish());

test("a nut that turns out longer gets a longer thread", async () => {
  const longer = nuts.map((nut) =>
    nut.code.endsWith(nutCode) ? { ...nut, dimensions: { ...nut.dimensions, L: 121 } } : nut,
  );
  const { caveat, sheet } = await issuedAfter({ nuts: longer });
  // The stroke, the nut of 61 or 121 mm, and three leads.
  expect([caveat.shortThread, sheet.assembly.threadLengthMm]).toEqual([{ wasMm: 891, neededMm: 951 }, 951]);
});

test("a unit that no longer fits is not sold", async () => {
  const { caveat, sheet } = await issuedAfter({ supportUnits: withBk15({ largestScrewMm: 16 }) });
  expect(caveat.lostUnit).toBe("BK15");
  expect(sheet.assembly.supportUnit.fixedUnit).not.toBe("BK15");
});

test("nor is one that has left the catalog", async () => {
  const { caveat, sheet } = await issuedAfter({ supportUnits: [] });
  expect([caveat.lostUnit, sheet.assembly.supportUnit, sheet.report.verdict]).toEqual(["BK15", null, "unverified"]);
});

test("a nut that has left the catalog is still judged on today's units", async () => {
  const others = nuts.filter(({ code }) => !code.endsWith(nutCode));
  const { sheet } = await issuedAfter({ nuts: others, supportUnits: withBk15({ dynamicRatingN: 3000 }) });
  expect(sheet.report.verdict).toBe("fail");
});

test("the datasheet of an older choice proposes only nuts that pass today", async () => {
  const choice = { nutCode: "BF.16.04", application, catalogVersion: 1 };
  const [{ code }] = await visitor.sizing.alternatives({ application, nut: { code: choice.nutCode } });
  expect(await textOf(await visitor.file.datasheet({ choice }))).toContain(code);
  await publish({ nuts: nuts.map((nut) => (nut.code === code ? { ...nut, dynamicRatingN: 1000 } : nut)) });
  expect(await textOf(await visitor.file.datasheet({ choice }))).not.toContain(code);
});
