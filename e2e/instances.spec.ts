import { readdirSync } from "node:fs";
import { expect } from "@playwright/test";
import { mailIn, startSmtp } from "./support/mail";
import { query, test } from "./support/rig";
import { publishSample, requestSampleQuote, SAMPLE_CHOICE } from "./support/samples";

test("two instances and two workers on one database act as one", async ({ rig }) => {
  const postgres = await rig.externalPostgres();
  const inbox = rig.folder();
  const smtp = rig.tracked(await startSmtp(inbox));
  const env = { DATABASE_URL: postgres.url, SMTP_URL: smtp.url, FUSO_DATA_DIR: rig.folder() };
  const [a, b] = await Promise.all([rig.start(env, ["--no-worker"]), rig.start(env, ["--no-worker"])]);

  await test.step("starting together migrates once", async () => {
    const migrations = readdirSync("drizzle").filter((name) => name.endsWith(".sql"));
    expect(await query(postgres.url, "select id from drizzle.__drizzle_migrations")).toHaveLength(migrations.length);
    expect(await query(postgres.url, "select version from catalog_versions")).toEqual([{ version: 1 }]);
  });

  const customer = await rig.client("customer", a.url, postgres.url);
  await test.step("who signs in on one continues on the other, and gets the same PDF from both", async () => {
    const { id } = await requestSampleQuote(customer.at(b.url));
    const pdfs = await Promise.all([a, b].map(({ url }) => customer.request.get(`${url}/quotes/${id}/pdf`)));
    for (const pdf of pdfs) await expect(pdf).toBeOK();
    expect((await pdfs[0].body()).equals(await pdfs[1].body())).toBe(true);
  });

  await test.step("what is published on one is selected from on the other at once", async () => {
    const select = () => customer.at(b.url).sizing.select.query({ application: SAMPLE_CHOICE.application });
    expect(await select()).toMatchObject({ catalogVersion: 1 });
    await publishSample((await rig.client("admin", a.url, postgres.url)).at(a.url));
    expect(await select()).toMatchObject({ catalogVersion: 2 });
  });

  await test.step("jobs wait for a worker, and each runs once", async () => {
    for (const { url } of [a, b, a, b, a]) await requestSampleQuote(customer.at(url));
    expect(readdirSync(inbox)).toEqual([]);
    const workers = [rig.spawn(["worker"], env), rig.spawn(["worker"], env)];
    await Promise.all(workers.map((worker) => worker.printed(/worker is running/)));
    await expect.poll(() => query(postgres.url, "select id from graphile_worker.jobs")).toEqual([]);
    expect(await Promise.all(workers.map((worker) => worker.stop()))).toEqual([0, 0]);

    const subjects = (await mailIn(inbox, customer.user.email)).map(({ subject }) => subject);
    expect(subjects).toHaveLength(6);
    expect(new Set(subjects).size).toBe(6);
  });

  expect(readdirSync(env.FUSO_DATA_DIR), "instances keep no state").toEqual([]);
});
