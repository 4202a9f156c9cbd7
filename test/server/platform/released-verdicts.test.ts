import { readFileSync } from "node:fs";
import { eq, sql } from "drizzle-orm";
import { afterAll, describe, expect, test } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { users } from "@/db/schema/accounts";
import { configurations } from "@/db/schema/configurations";
import { quotes } from "@/db/schema/quotes";
import { shares } from "@/db/schema/shares";
import { buildSheet } from "@/lib/sheet/build";
import { recheck } from "@/lib/sheet/recheck";
import { applicationSchema } from "@/lib/sizing/application";
import { changeDraft, readDraft } from "@/server/catalog/draft";
import { readCatalog } from "@/server/catalog/published";
import { recheckQuotes } from "@/server/impact/recheck-quotes";
import { appRouter } from "@/server/trpc/router";
import { contextFor } from "../../support/api";
import { pdfText } from "../../support/pdf";
import { BACKUPS, upgradedFrom } from "../../support/released";

const now = new Date(JSON.parse(readFileSync(`${BACKUPS}/1.0.0.json`, "utf8")).now);
const db = await upgradedFrom("1.0.0");
afterAll(() => db.$client.end());

async function apiOf(role) {
  const [user] = await db.select().from(users).where(eq(users.role, role));
  const actor = { ...user, sessionId: "", emailVerified: true };
  return appRouter.createCaller({ ...contextFor(db, null, { now }), currentActor: async () => actor });
}
const [customer, sales, admin] = [await apiOf("customer"), await apiOf("sales"), await apiOf("admin")];
const saved = await db.select().from(configurations);
const [press, table, router] = ["Prensa", "Mesa", "Router"].map((name) =>
  saved.find((row) => row.name.startsWith(name)),
);
const numbered = await db.select({ id: quotes.id, number: quotes.number }).from(quotes).orderBy(quotes.number);
const [expiredPress, accepted, , , open, requestedPress] = numbered;

const PRICED = { unitPricesCents: [100_000], validUntil: "2099-12-31" };
const textOf = ({ base64 }) => pdfText(Buffer.from(base64, "base64"));
const viewOf = ({ url }) => customer.share.view({ token: url.split("/").at(-1) });
const firstSheet = async (quote) => (await sales.quote.get({ id: quote.id })).document.lines[0].sheet;
const concerned = async (input = {}) => (await sales.desk.concerned(input)).rows.map(({ number }) => number);

/** As the release made it: its 11.8 kN bear on a BK17, whose limit is 5,850 N. */
const PRESS_SHAFT = { threadLengthMm: 377, overallLengthMm: 469, supportUnit: { fixedUnit: "BK17" } };
const PRESS_TODAY = { assembly: PRESS_SHAFT, report: { methodVersion: 2, verdict: "unverified" } };
const OVERLOADED = expect.arrayContaining([expect.objectContaining({ id: "supportLoad", capacity: 5850 })]);
const PRESS_CAVEAT = { was: "pass", verdict: "unverified", isNewMethod: true, shortfalls: OVERLOADED };

describe("a configuration of method 1", () => {
  test("says that its verdict changed, and why", async () => {
    expect(await customer.configuration.get({ id: press.id })).toMatchObject({
      sheet: PRESS_TODAY,
      sinceSaved: PRESS_CAVEAT,
    });
    expect((await customer.configuration.get({ id: router.id })).sinceSaved).toBeNull();
    const { rows } = await customer.configuration.list();
    expect(rows.find(({ id }) => id === press.id)).toMatchObject({ verdict: "unverified", formerVerdict: "pass" });
    expect(rows.find(({ id }) => id === router.id)).toMatchObject({ verdict: "pass", formerVerdict: null });
  });

  test("says that a thread which left no room for the nut is now longer", async () => {
    const { sinceSaved, sheet } = await customer.configuration.get({ id: table.id });
    const neededMm = 1300 + sheet.screw.lengthMm + 2 * 15;
    expect(sinceSaved).toMatchObject({ was: "pass", verdict: "pass", shortThread: { wasMm: 1280, neededMm } });
  });

  test("keeps its unit and shaft wherever it goes, though method 2 would choose another", async () => {
    // A Ø20 takes a BK15 or, with its root of 17.42 mm, a BK17. The BK15's limit is 4,000 N.
    const application = {
      ...router.application,
      cycle: { kind: "steady" },
      processForceN: 4500,
      strokeMm: 200,
      requiredLifeH: 50,
    };
    const choice = { nutCode: router.nutCode, application };
    expect((await customer.sizing.sheet(choice)).assembly.supportUnit.fixedUnit).toBe("BK17");
    const old = async () => {
      const { id } = await customer.configuration.save({ name: "Old", ...choice });
      await db.update(configurations).set({ methodVersion: 1 }).where(eq(configurations.id, id));
      return { id };
    };
    const { id } = await old();
    const opened = await customer.configuration.get({ id });
    const { threadLengthMm } = opened.sheet.assembly;
    const assembly = { supportUnit: { fixedUnit: "BK15" }, overallLengthMm: threadLengthMm + 40 + 20 + 13 };
    const [moved, sentBack, chosenAnew] = [await old(), await old(), await old()];
    await customer.configuration.moveToCurrent(moved);
    await customer.configuration.update({ ...sentBack, name: "Old", ...choice });
    await customer.configuration.update({ ...chosenAnew, name: "Old", ...choice, chooseUnit: true });
    const sheetOf = async (row) => (await customer.configuration.get(row)).sheet;
    const listed = (await customer.configuration.list()).rows.find((row) => row.id === id);
    for (const sheet of [
      opened.sheet,
      await customer.sizing.sheet({ nutCode: opened.nutCode, application: opened.application }),
      await customer.sizing.sheet(listed.choice),
      await sheetOf(await customer.configuration.duplicate({ id })),
      await sheetOf(moved),
      await sheetOf(sentBack),
      (await viewOf(await customer.configuration.share({ id }))).sheet,
      await firstSheet(await customer.quote.request({ lines: [{ configurationId: id, quantity: 1 }] })),
    ]) {
      expect(sheet).toMatchObject({ assembly, report: { verdict: "unverified" } });
    }
    expect(opened.sheet.remedies.map(({ change }) => change.supportUnit)).toContain("BK17");
    expect((await sheetOf(chosenAnew)).assembly.supportUnit.fixedUnit).toBe("BK17");
  });
});

describe("what was printed", () => {
  test("stays, with what is now held against it, for everybody who opens it", async () => {
    const { url } = await sales.quote.approvalLink({ id: expiredPress.id });
    for (const { document, standings } of [
      await customer.quote.get({ id: expiredPress.id }),
      await sales.quote.desk({ id: expiredPress.id }),
      await customer.quote.getByLink({ token: url.split("/").at(-1) }),
    ]) {
      expect(document.lines[0].sheet.report).toMatchObject({ methodVersion: 1, verdict: "pass" });
      expect(standings).toMatchObject([{ verdict: "unverified", caveat: PRESS_CAVEAT }]);
    }
    const { standings } = await customer.quote.get({ id: accepted.id });
    expect(standings[0].caveat).toMatchObject({ verdict: "pass", shortThread: { wasMm: 1280 } });
  });

  test("a link's page and datasheet say it too", async () => {
    const [{ id, token }] = await db.select().from(shares);
    expect(await customer.share.view({ token })).toMatchObject({ setback: null, caveat: null });
    const sheet = await firstSheet(expiredPress);
    await db.update(shares).set({ sheet }).where(eq(shares.id, id));
    expect(await customer.share.view({ token })).toMatchObject({
      sheet,
      setback: "stopsPassing",
      caveat: PRESS_CAVEAT,
    });
    expect(await textOf(await customer.file.shared({ token, format: "pdf" }))).toMatch(
      /Today this screw is not verified.*Support bearing load/s,
    );
  });
});

test("staff get the open quotes concerned, and can search them", async () => {
  expect(await sales.desk.anyConcerned()).toEqual({ hasAny: true, isChecking: false });
  expect(await concerned()).toEqual([requestedPress.number, open.number]);
  expect((await sales.desk.concerned({ search: press.nutCode })).rows).toMatchObject([
    { number: requestedPress.number, lines: [{ position: 1, caveat: PRESS_CAVEAT }] },
  ]);
  expect(await concerned({ search: "nobody" })).toEqual([]);
});

describe("nothing new prints the old pass", () => {
  test("a link to a line, a duplicate, and the editor", async () => {
    const { id } = expiredPress;
    expect(await viewOf(await sales.quote.shareLine({ id, line: 1 }))).toMatchObject({
      sheet: PRESS_TODAY,
      caveat: null,
    });
    expect(await firstSheet(await sales.quote.duplicate({ id }))).toMatchObject(PRESS_TODAY);
    expect((await sales.quote.editor({ id })).lines).toMatchObject([
      { sheet: PRESS_TODAY, standing: { sinceLatest: PRESS_CAVEAT } },
    ]);
  });

  test("a later validity is refused", async () => {
    await expect(sales.quote.extend({ id: expiredPress.id, revision: 1 })).rejects.toThrow(/not be printed this way/);
  });

  test("a request's PDF that is printed late", async () => {
    const { id } = requestedPress;
    await db.transaction(async (tx) => {
      await tx.execute(sql`alter table quote_revisions disable trigger user`);
      await tx.execute(sql`update quote_revisions set pdf = null where quote_id = ${id}`);
      await tx.execute(sql`alter table quote_revisions enable trigger user`);
    });
    expect(await textOf(await customer.quote.pdf({ id }))).toMatch(/(Carga no mancal|Support bearing load)/);
    expect((await firstSheet(requestedPress)).report.verdict).toBe("pass");
  });

  test("`quote.issue` succeeds with the true verdict, and takes the quote off the list", async () => {
    await sales.quote.issue({ id: requestedPress.id, ...PRICED });
    expect(await firstSheet(requestedPress)).toMatchObject(PRESS_TODAY);
    expect(await concerned()).toEqual([open.number]);
  });

  test("a line that only method 2 fails needs no confirmation, unless the caller is strict", async () => {
    // Method 1 only warned of a span that leaves less than the stroke.
    const application = { ...router.application, bearingSpanMm: router.application.strokeMm + 1 };
    const lines = [{ name: "Short", choice: { nutCode: router.nutCode, application }, quantity: 1 }];
    const { id } = await customer.quote.request({ lines });
    await expect(sales.quote.issue({ id, ...PRICED, strict: true })).rejects.toThrow(/fail a check/);
    await sales.quote.issue({ id, ...PRICED });
    expect((await firstSheet({ id })).report.verdict).toBe("fail");
  });
});

test("many quotes are judged a few at a time, the rest by the worker, and come in pages", async () => {
  await db.execute(sql`
    with made as (
      insert into quotes (number, customer_name, customer_company, nut_codes, search_words, created_at, status_since)
      select '2020-' || lpad(n::text, 6, '0'), 'Sample', '', '{}', '', now(), now() from generate_series(1, 120) n
      returning id)
    insert into quote_revisions (quote_id, revision, document)
    select id, 0, document from made, quote_revisions where quote_id = ${expiredPress.id} and revision = 0`);
  expect(await sales.desk.concerned()).toMatchObject({ isChecking: true, hasMore: true });
  expect(await db.execute(sql`select from graphile_worker.jobs where key = 'recheckQuotes'`)).toHaveLength(1);
  await recheckQuotes(db);
  const last = await sales.desk.concerned({ page: 5 });
  expect([last.rows.length, last.hasMore, last.isChecking]).toEqual([121 - 4 * 25, false, false]);
});

describe("the catalog of an upgraded installation", () => {
  const published = async () =>
    (await db.execute(sql`select content from catalog_versions order by version`)).map((row) => row.content);

  test("gives no pass that the whole built-in catalog would not give on the same unit", async () => {
    const own = await readCatalog({ db, locale: "en" });
    const asked = { driveSeat: "keyway", supportUnit: "WBK25DF", maxPositioningErrorUm: 900 };
    let passes = 0;
    for (const row of [press, table, router]) {
      const application = applicationSchema.parse({ ...row.application, ...asked });
      for (const { code } of own.nuts.filter((nut) => recheck(own, nut.code, application).verdict === "pass")) {
        const supportUnit = buildSheet(own, { nutCode: code, application }).assembly.supportUnit?.fixedUnit;
        expect(recheck(FIRST_CATALOG, code, { ...application, supportUnit }).verdict, code).toBe("pass");
        passes++;
      }
    }
    expect(passes).toBeGreaterThan(10);
  });

  test("takes the missing figures into its draft in one step, which publishes and overwrites nothing", async () => {
    const [before] = await published();
    const unitOf = (units, code) => units.find(({ fixedUnit }) => fixedUnit === code);
    const { supportUnits } = (await readDraft(db, "catalog")).tables;
    const theirs = [
      { ...unitOf(supportUnits, "BK10"), keyDepthMm: 1.5, loadLimitN: 3000 },
      { ...unitOf(supportUnits, "BK12"), journalLengthMm: 36 },
      { ...unitOf(supportUnits, "BK20"), fixedUnit: "FK20" },
    ];
    await db.transaction((tx) =>
      changeDraft(tx, { actor: null, now, locale: "en" }, { table: "supportUnits" }, () => theirs),
    );

    const offered = await admin.draft.missingBuiltIn();
    expect(offered.rows).toBeGreaterThanOrEqual(20);
    expect(await admin.draft.addBuiltIn()).toEqual(offered);
    expect(await admin.draft.missingBuiltIn()).toEqual({ rows: 0 });
    expect(await published()).toEqual([before]);
    const { tables } = await readDraft(db, "catalog");
    const kept = {
      BK10: { ...unitOf(FIRST_CATALOG.supportUnits, "BK10"), keyDepthMm: 1.5, loadLimitN: 3000 },
      BK12: theirs[1],
      FK20: theirs[2],
    };
    for (const unit of FIRST_CATALOG.supportUnits) {
      expect(unitOf(tables.supportUnits, unit.fixedUnit)).toEqual(kept[unit.fixedUnit] ?? unit);
    }
    expect([tables.nuts, tables.series]).toEqual([FIRST_CATALOG.nuts, FIRST_CATALOG.series]);

    const { revision } = await admin.draft.review({ book: "catalog" });
    await admin.draft.publish({ book: "catalog", revision, note: "Sample" });
    // A WBK would now carry the press, but it is not what was saved or quoted.
    await customer.configuration.moveToCurrent({ id: press.id });
    expect((await customer.configuration.get({ id: press.id })).sheet).toMatchObject(PRESS_TODAY);
    expect((await customer.quote.get({ id: expiredPress.id })).standings).toMatchObject([{ caveat: PRESS_CAVEAT }]);
  });
});
