import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { request as httpRequest } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "@playwright/test";
import { prices } from "@/test/support/access";
import { expectAccessible } from "./support";
import { apiOf, signInRequest } from "./support/client";
import { embeddedUrl, startFuso } from "./support/fuso";
import { mailIn } from "./support/mail";
import { query, test } from "./support/rig";
import { publishSample, requestSampleQuote, saveSample } from "./support/samples";

const MAX_WRITES = 1000;

/** Saves, requests and publishes side by side, and notes what the server acknowledged. */
function streamWrites(customer, admin) {
  const acknowledged = { configurations: [], quotes: [], versions: [] };
  let running = true;
  async function repeat(into, write) {
    for (let count = 0; running && count < MAX_WRITES; count++) {
      await write().then(
        (key) => into.push(key),
        () => sleep(100),
      );
    }
  }
  const streams = [
    repeat(acknowledged.configurations, async () => (await saveSample(customer)).id),
    repeat(acknowledged.quotes, async () => (await requestSampleQuote(customer)).id),
    repeat(acknowledged.quotes, async () => (await requestSampleQuote(customer)).id),
    repeat(acknowledged.versions, async () => (await publishSample(admin)).version),
  ];
  const fewest = () => Math.min(...Object.values(acknowledged).map(({ length }) => length));

  return {
    /** Waits until every kind of write has succeeded three more times. */
    flowing: (before = fewest()) => expect.poll(fewest, { timeout: 90_000 }).toBeGreaterThanOrEqual(before + 3),
    async stop() {
      running = false;
      await Promise.all(streams);
      return acknowledged;
    },
  };
}

async function expectWholeData(databaseUrl: string, acknowledged) {
  const column = async (text: string) => (await query(databaseUrl, text)).map((row) => Object.values(row)[0]);
  const quotes = await column("select id from quotes order by 1");
  const versions = await column("select version from catalog_versions order by 1");
  expect(await column("select id from configurations")).toEqual(expect.arrayContaining(acknowledged.configurations));
  expect(quotes).toEqual(expect.arrayContaining(acknowledged.quotes));
  expect(versions).toEqual(expect.arrayContaining(acknowledged.versions));

  expect(await column("select quote_id from quote_revisions where revision = 0 order by 1")).toEqual(quotes);
  expect(await column("select quote_id from quote_events where kind = 'request' order by 1")).toEqual(quotes);
  expect(versions).toEqual(versions.map((_, index) => index + 1));
  expect(await column("select subject from audit_entries where action = 'catalog.published' order by id")).toEqual(
    versions.slice(1).map((version) => `v${version}`),
  );
  return column("select number from quotes");
}

for (const victim of ["the server", "PostgreSQL", "both"]) {
  test(`kill -9 of ${victim} loses no acknowledged write and leaves nothing half done`, async ({ rig }) => {
    const FUSO_DATA_DIR = rig.folder();
    const fuso = await rig.start({ FUSO_DATA_DIR });
    const customer = await rig.client("customer", fuso.url, embeddedUrl(FUSO_DATA_DIR));
    const admin = await rig.client("admin", fuso.url, embeddedUrl(FUSO_DATA_DIR));
    const writes = rig.tracked(streamWrites(customer.at(fuso.url), admin.at(fuso.url)));
    await writes.flowing();

    const postmaster = parseInt(readFileSync(join(FUSO_DATA_DIR, "postgres", "data", "postmaster.pid"), "utf8"));
    if (victim !== "the server") process.kill(postmaster, "SIGKILL");
    if (victim !== "PostgreSQL") {
      await fuso.stop("SIGKILL");
      await rig.start({ FUSO_DATA_DIR, PORT: new URL(fuso.url).port });
    }
    await writes.flowing();

    const numbers = await expectWholeData(embeddedUrl(FUSO_DATA_DIR), await writes.stop());
    async function unconfirmed() {
      const mail = await mailIn(join(FUSO_DATA_DIR, "mail"), customer.user.email);
      return numbers.filter((number) => !mail.some(({ subject }) => subject.includes(number)));
    }
    await expect.poll(unconfirmed, { message: "every request gets its mail" }).toEqual([]);
  });
}

test("while the database is down, pages say so and nobody is signed out; then all recovers", async ({ rig, page }) => {
  const postgres = await rig.externalPostgres();
  const fuso = await rig.start({ DATABASE_URL: postgres.url, FUSO_DATA_DIR: rig.folder() });
  const { user } = await rig.client("customer", fuso.url, postgres.url);
  await signInRequest(page.request, user, fuso.url);
  const api = apiOf(page.request, fuso.url);
  const status = async (path: string) => (await page.request.get(fuso.url + path)).status();

  await postgres.stop();
  expect(await status("/api/health")).toBe(503);
  expect(await status("/api/auth/session")).toBe(503);
  await expect(saveSample(api, "A private name")).rejects.toMatchObject({ data: { httpStatus: 503 } });
  expect((await page.goto(`${fuso.url}/`)).status()).toBe(503);
  await expect(page.getByRole("alert")).toHaveText(/O banco de dados está fora do ar/);
  await page.goto(`${fuso.url}/account?lang=en`);
  await expect(page.getByRole("alert")).toHaveText(/The database is down/);
  await expectAccessible(page);

  await postgres.restart();
  await expect(page.getByRole("main"), "the page reloads by itself").toContainText(user.email);
  expect(await status("/api/health")).toBe(200);
  expect(await saveSample(api)).toHaveProperty("id");
  expect(fuso.output.stdout + fuso.output.stderr).not.toMatch(/A private name|shop-password|params:/);
});

test("SIGTERM finishes the request under way, and takes no new one", async ({ rig, request }) => {
  const fuso = await rig.start({ FUSO_DATA_DIR: rig.folder() });
  const body = JSON.stringify({ name: "Sample Buyer", email: "buyer@example.com", password: "a sample password 42" });
  const headers = { "content-type": "application/json", "content-length": body.length, expect: "100-continue" };
  const underWay = httpRequest(`${fuso.url}/api/trpc/account.signUp`, { method: "POST", headers });
  await once(underWay, "continue");

  const exited = fuso.stop("SIGTERM");
  await expect.poll(() => request.get(`${fuso.url}/api/health`).then(Boolean, () => false)).toBe(false);
  const [response] = await once(underWay.end(body), "response");
  expect(response.resume().statusCode).toBe(200);
  expect(await exited).toBe(0);
});

test("SIGTERM to the whole process group right after a quote is issued stops Fuso and PostgreSQL", async ({ rig }) => {
  const FUSO_DATA_DIR = rig.folder();
  const fuso = await startFuso({ env: { FUSO_DATA_DIR }, detached: true });
  rig.tracked({ stop: () => fuso.stop("SIGKILL") });
  const admin = (await rig.client("admin", fuso.url, embeddedUrl(FUSO_DATA_DIR))).at(fuso.url);
  await admin.quote.issue.mutate({ id: (await requestSampleQuote(admin)).id, ...prices() });

  process.kill(-fuso.pid, "SIGTERM");
  expect(await fuso.exited).toBe(0);
  expect(existsSync(join(FUSO_DATA_DIR, "postgres", "data", "postmaster.pid"))).toBe(false);
  expect(fuso.output.stdout).not.toContain("stopping");
});
