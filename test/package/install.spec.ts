import { execFileSync } from "node:child_process";
import { chmodSync, chownSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type APIRequestContext, expect, test } from "@playwright/test";
import { extractText } from "unpdf";
import { apiOf, signInRequest } from "@/e2e/support/client";
import { runFuso, startFuso } from "@/e2e/support/fuso";
import { requestSampleQuote } from "@/e2e/support/samples";
import { prices } from "../support/access";
import { temporaryFolder } from "../support/postgres";

const NOBODY = 65534;
const BUYER = { email: "buyer@example.com", password: "a sample password 42" };

let folder: ReturnType<typeof temporaryFolder>;
test.beforeEach(() => {
  folder = temporaryFolder();
  chmodSync(folder.path, 0o755);
});
test.afterEach(() => folder.remove());

function npm(args: string[], cwd: string) {
  // `npm run` describes this project in the environment, which would mislead an npm that works elsewhere.
  const env = Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name));
  execFileSync("npm", args, { cwd, env: Object.fromEntries(env), stdio: "pipe", maxBuffer: 1e8 });
}

function install(spec: string, ...options: string[]) {
  const project = join(folder.path, "project");
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  npm(["install", "--no-audit", "--no-fund", "--prefer-offline", ...options, spec], project);
  return join(project, "node_modules", ".bin", "fuso");
}

async function expectToWork(request: APIRequestContext, bin: string, uid?: number) {
  const home = join(folder.path, "home");
  mkdirSync(home);
  if (uid) chownSync(home, uid, uid);
  const launch = { bin, uid, cwd: home, env: { HOME: home, FUSO_DATA_DIR: "data" } };
  const fuso = await startFuso(launch);
  try {
    const options = ["--email", BUYER.email, "--name", "Sample Buyer", "--role", "customer"];
    expect(await runFuso(["user", "add", ...options], { ...launch, input: BUYER.password })).toMatchObject({ code: 0 });
    await signInRequest(request, BUYER, fuso.url);
    const { id, number } = await requestSampleQuote(apiOf(request, fuso.url));

    const pdf = await request.get(`${fuso.url}/quotes/${id}/pdf`);
    const { text } = await extractText(new Uint8Array(await pdf.body()), { mergePages: true });
    expect(text).toContain(number);
    expect(text).toContain("M6x1");

    const sales = ["--email", "sales@example.com", "--name", "Sample Seller"];
    await runFuso(["user", "add", ...sales, "--role", "sales"], { ...launch, input: BUYER.password });
    const { stdout: key } = await runFuso(["key", "add", ...sales], launch);
    const headers = { authorization: `Bearer ${key.trim()}` };
    await expect(
      await request.post(`${fuso.url}/api/trpc/quote.issue`, { headers, data: { id, ...prices() } }),
    ).toBeOK();
    await apiOf(request, fuso.url).quote.accept.mutate({ id, revision: 1 });
    const { result } = await (await request.get(`${fuso.url}/api/trpc/quote.orders`, { headers })).json();
    expect(result.data.orders).toMatchObject([{ number, totalCents: 200_000 }]);

    const step = await request.get(`${fuso.url}/api/cad/RFSW2510-2.5P.step?threadLengthMm=500`);
    expect(await step.text()).toMatch(/^ISO-10303-21;/);

    const page = await (await request.get(fuso.url)).text();
    const assets = new Set(page.match(/\/_next\/static\/[\w./~-]+\.(css|js)/g));
    expect(assets.size).toBeGreaterThan(1);
    for (const asset of assets) await expect(await request.get(fuso.url + asset)).toBeOK();
    // Workbooks are written and read by a process of their own.
    for (const verb of ["export", "check"]) {
      expect(await runFuso(["catalog", verb, "nuts.xlsx"], launch)).toMatchObject({ code: 0 });
    }
    expect(await runFuso(["backup", "fuso.backup"], launch)).toMatchObject({ code: 0 });
  } finally {
    expect(await fuso.stop()).toBe(0);
  }
  expect(fuso.output.stderr).toBe("");
}

test("a tarball installed without scripts works for a user who is not root", async ({ request }) => {
  npm(["pack", "--pack-destination", folder.path], process.cwd());
  const bin = install(join(folder.path, readdirSync(folder.path)[0]), "--ignore-scripts");
  await expectToWork(request, bin, process.getuid?.() === 0 ? NOBODY : undefined);
});

test("the last commit, installed from git, works", async ({ request }) => {
  const commit = execFileSync("git", ["rev-parse", "HEAD"], { encoding: "utf8" }).trim();
  await expectToWork(request, install(`git+${pathToFileURL(process.cwd())}#${commit}`));
});
