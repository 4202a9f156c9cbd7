import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { embeddedUrl, runFuso } from "./support/fuso";
import { mailIn } from "./support/mail";
import { query, test } from "./support/rig";
import { publishSample, requestSampleQuote, saveSample } from "./support/samples";

/** Every row of every table, every constraint and trigger, and the waiting jobs. */
async function everything(url: string) {
  const tables = await query(url, "select tablename from pg_tables where schemaname = 'public' order by 1");
  const queries = [
    ...tables.map(({ tablename }) => `select md5(whole::text) from "${tablename}" as whole order by 1`),
    "select conname, convalidated from pg_constraint where connamespace = 'public'::regnamespace order by 1",
    "select tgname, tgenabled from pg_trigger where not tgisinternal order by 1",
    "select sequencename, last_value from pg_sequences where schemaname = 'public' order by 1",
    "select task_identifier, key, run_at from graphile_worker.jobs order by key",
  ];
  const results = {};
  for (const text of queries) results[text] = await query(url, text);
  return results;
}

test("a backup of the running embedded database restores whole into an external one", async ({ rig }) => {
  const source = { FUSO_DATA_DIR: rig.folder() };
  const old = await rig.start(source, ["--no-worker"]);
  const sourceUrl = embeddedUrl(source.FUSO_DATA_DIR);
  const customer = await rig.client("customer", old.url, sourceUrl);
  const admin = await rig.client("admin", old.url, sourceUrl);
  await publishSample(admin.at(old.url));
  await saveSample(customer.at(old.url), "\\. ação\t\\N \u2028 😀");
  const { id, number } = await requestSampleQuote(customer.at(old.url));
  await admin.at(old.url).quote.issue.mutate({
    id,
    unitPricesCents: [123_456],
    validUntil: new Date(Date.now() + 9e8).toISOString().slice(0, 10),
  });
  const pdfAt = async (url: string) => (await customer.request.get(`${url}/quotes/${id}/pdf?revision=1`)).body();
  const pdf = await pdfAt(old.url);
  expect(pdf.subarray(0, 5).toString()).toBe("%PDF-");

  const file = join(rig.folder(), "fuso.backup");
  const backedUp = await everything(sourceUrl);
  expect(await runFuso(["backup", file], { env: source })).toMatchObject({ code: 0, stderr: "" });
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect((await admin.at(old.url).setup.checklist.query()).backup.isDone).toBe(true);
  const target = { DATABASE_URL: (await rig.externalPostgres()).url, FUSO_DATA_DIR: rig.folder() };

  await test.step("a damaged file is refused and leaves the database empty", async () => {
    for (const content of [readFileSync(file).subarray(0, -4), readFileSync(file).subarray(0, 5000), "text", ""]) {
      writeFileSync(`${file}.bad`, content);
      const result = await runFuso(["restore", `${file}.bad`], { env: target });
      expect(result).toMatchObject({ code: 1, stderr: "The file is not a Fuso backup, or it is damaged.\n" });
    }
  });

  expect(await runFuso(["restore", file], { env: target })).toMatchObject({ code: 0, stderr: "" });
  const again = await runFuso(["restore", file], { env: target });
  expect(again).toMatchObject({ code: 1, stderr: expect.stringContaining("not empty") });
  expect(await everything(target.DATABASE_URL)).toEqual(backedUp);

  await test.step("the session, the PDF, the waiting mail and the numbering carry on", async () => {
    const restored = await rig.start(target);
    expect((await pdfAt(restored.url)).equals(pdf)).toBe(true);
    await expect.poll(() => mailIn(join(target.FUSO_DATA_DIR, "mail"), customer.user.email)).toHaveLength(2);
    expect((await requestSampleQuote(customer.at(restored.url))).number).not.toBe(number);
  });
});
