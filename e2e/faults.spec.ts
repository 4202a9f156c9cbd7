import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { request as httpRequest } from "node:http";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { prices } from "@/test/support/access";
import { expectAccessible } from "./support";
import { apiOf, signInRequest } from "./support/client";
import { embeddedUrl, startFuso } from "./support/fuso";
import { mailIn, startSmtp } from "./support/mail";
import { query, test } from "./support/rig";
import { requestSampleQuote, saveSample } from "./support/samples";
import { expectAllMail, expectWholeData, streamWrites } from "./support/writes";

const KILLS = 10;
// PostgreSQL alone comes last too: a start of the server would send any mail that it left stuck.
const VICTIMS = [["postgres"], ["server"], ["server", "postgres"]];

test("ten kills under load, with attachments and mail in flight, lose nothing that was acknowledged", async ({
  rig,
}) => {
  const [FUSO_DATA_DIR, mailFolder] = [rig.folder(), rig.folder()];
  let strike: (() => Promise<void>) | undefined;
  // Each kill falls while the SMTP server has read a mail and has not answered. It never takes that copy.
  const smtp = rig.tracked(
    await startSmtp(mailFolder, async () => {
      const due = strike;
      strike = undefined;
      await due?.();
      return !due;
    }),
  );
  const env = { FUSO_DATA_DIR, SMTP_URL: smtp.url };
  let fuso = await rig.start(env);
  const { url } = fuso;
  const customer = await rig.client("customer", url, embeddedUrl(FUSO_DATA_DIR));
  const admin = await rig.client("admin", url, embeddedUrl(FUSO_DATA_DIR));
  const writes = rig.tracked(streamWrites(customer.at(url), admin.at(url)));

  for (let kill = 0; kill < KILLS; kill++) {
    const victims = VICTIMS[kill % VICTIMS.length];
    // Issuing goes on throughout, but waiting for a new render process after every start would take long.
    await writes.flowing(kill === 0 ? undefined : "issued");
    const postmaster = parseInt(readFileSync(join(FUSO_DATA_DIR, "postgres", "data", "postmaster.pid"), "utf8"));
    let hasStruck = false;
    strike = async () => {
      if (victims.includes("postgres")) process.kill(postmaster, "SIGKILL");
      if (victims.includes("server")) await fuso.stop("SIGKILL");
      hasStruck = true;
    };
    await expect.poll(() => hasStruck, { message: `mail in flight for kill ${kill + 1}`, intervals: [50] }).toBe(true);
    if (victims.includes("server")) fuso = await rig.start({ ...env, PORT: new URL(url).port });
  }
  await writes.flowing();

  const acknowledged = await writes.stop();
  const databaseUrl = embeddedUrl(FUSO_DATA_DIR);
  await expectWholeData(databaseUrl, acknowledged);
  await expect
    .poll(() => query(databaseUrl, "select subject, last_error from outbox"), { timeout: 60_000 })
    .toEqual([]);
  await expectAllMail(databaseUrl, await mailIn(mailFolder, customer.user.email));
});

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
