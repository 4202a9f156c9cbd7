import { expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { Webhook } from "standardwebhooks";
import { prices } from "@/test/support/access";
import { startReceiver } from "@/test/support/receiver";
import { expectAccessible } from "./support";
import { signInRequest } from "./support/client";
import { embeddedUrl, runFuso } from "./support/fuso";
import { runManual } from "./support/manual";
import { test } from "./support/rig";

test("an ERP is told of an order through two kills, and follows the manual with its key", async ({ rig, page }, {
  outputDir,
}) => {
  const env = { FUSO_DATA_DIR: rig.folder(), FUSO_WEBHOOK_ALLOW_PRIVATE: "1" };
  const first = await rig.start(env, ["--no-worker"]);
  const { url } = first;
  const again = { ...env, PORT: new URL(url).port };
  const admin = await rig.client("admin", url, embeddedUrl(env.FUSO_DATA_DIR));
  const api = admin.at(url);
  const erp = rig.tracked(await startReceiver([503, 0]));

  await signInRequest(page.request, admin.user, url);
  await page.goto(`${url}/admin/webhooks?lang=en`);
  await page.getByLabel("Address").fill(erp.url);
  for (const event of ["Quote requested", "Proposal issued"]) await page.getByLabel(event).uncheck();
  await page.getByRole("button", { name: "Add an endpoint" }).click();
  const secret = await page.getByLabel("Copy the signing secret now").inputValue();

  const { id, number } = await api.quote.request.mutate({
    lines: [{ part: { kind: "nut", code: "BF.25.05" }, quantity: 2 }],
  });
  await api.quote.issue.mutate({ id, ...prices() });
  await api.quote.record.mutate({ id, revision: 1, outcome: "accepted", purchaseOrder: "OC 77" });
  await first.stop("SIGKILL");
  expect(erp.received, "killed before the delivery").toEqual([]);
  const second = await rig.start(again);
  await expect.poll(() => erp.received.length).toBe(2);
  await second.stop("SIGKILL");
  await rig.start(again);

  const made = await runFuso(["key", "add", "--email", admin.user.email, "--name", "Sample ERP"], { env });
  expect(made.stdout).toMatch(/^fuso_\S+\n$/);
  // The second night has no new price.
  for (let night = 1; night <= 2; night++)
    await runManual("docs/erp.md", outputDir, { FUSO: url, KEY: made.stdout.trim() });
  const saved = (name) => readFileSync(`${outputDir}/${name}`, "utf8");
  expect(JSON.parse(saved("orders.json")).result.data.orders).toMatchObject([
    { number, purchaseOrder: "OC 77", lines: [{ itemCode: "000123", quantity: 2 }] },
  ]);
  expect(JSON.parse(saved("later.json")).result.data.orders).toEqual([]);
  expect(saved("orders.csv")).toMatch(/OC 77.*,000123,BF\.25\.05,/);

  await page.goto(`${url}/account/keys`);
  await page.getByRole("button", { name: "Revoke: Sample ERP" }).click();
  await expect(page.getByText("No keys")).toBeVisible();
  await page.getByLabel("Name", { exact: true }).fill("Reports");
  await page.getByLabel("Current password").fill(admin.user.password);
  await page.getByRole("button", { name: "Create a key" }).click();
  const key = await page.getByLabel("Copy the key now").inputValue();
  const statusWith = async (bearer) =>
    (await fetch(`${url}/quotes/${id}/pdf`, { headers: { authorization: `Bearer ${bearer}` } })).status;
  expect([await statusWith(made.stdout.trim()), await statusWith(key)]).toEqual([401, 200]);
  await expectAccessible(page);

  // Answered with 503, then killed while it waited for an answer, then taken.
  await expect
    .poll(async () => (await api.webhook.deliveries.query()).rows[0].state, { timeout: 90_000 })
    .toBe("delivered");
  expect(erp.received.map(({ body, headers }) => new Webhook(secret).verify(body, headers))).toMatchObject(
    Array(3).fill({ type: "quote.accepted", data: { number, purchaseOrder: "OC 77" } }),
  );
  expect(new Set(erp.received.map(({ headers }) => headers["webhook-id"])).size).toBe(1);
  await page.goto(`${url}/admin/webhooks`);
  await expect(page.getByRole("row", { name: number })).toContainText("Delivered");
  await expectAccessible(page);
});
