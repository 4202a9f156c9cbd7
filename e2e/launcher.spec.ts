import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { freePort } from "@/db/embedded/port";
import { apiOf, signInRequest } from "./support/client";
import { runFuso } from "./support/fuso";
import { test } from "./support/rig";

const ADMIN = { email: "admin@example.com", password: "a sample password 42" };
const ADD_ADMIN = ["user", "add", "--email", ADMIN.email, "--name", "Sample Admin", "--role", "admin"];

test("a first start offers an admin link until `user add` makes one, and Ctrl-C stops it all", async ({
  rig,
  request,
}) => {
  const env = { FUSO_DATA_DIR: rig.folder() };
  const first = await rig.start(env);
  const [link] = await first.printed(/http\S+token=\S+(?=\n)/);
  await expect(await request.get(link)).toBeOK();

  expect(await runFuso(ADD_ADMIN, { env, input: ADMIN.password })).toMatchObject({ code: 0, stderr: "" });
  await signInRequest(request, ADMIN, first.url);
  expect(await first.stop("SIGINT")).toBe(0);
  expect(existsSync(join(env.FUSO_DATA_DIR, "postgres", "data", "postmaster.pid"))).toBe(false);

  const second = await rig.start(env);
  expect(await apiOf(request, second.url).account.me.query()).toMatchObject({ role: "admin" });
  expect(second.output.stdout).not.toContain("token=");
});

test("a busy port, an unreachable database and a wrong command each get one line and exit 1", async ({
  rig,
  baseURL,
}) => {
  const FUSO_DATA_DIR = rig.folder();
  const DATABASE_URL = `postgres://fuso:hunter2@127.0.0.1:${await freePort()}/fuso`;
  const cases = [
    [["start"], { PORT: new URL(baseURL).port }, /^Port \d+ on 127.0.0.1 is in use.*\n$/],
    [["start"], { DATABASE_URL }, /^Cannot use the database fuso at 127.0.0.1:\d+ (?!.*hunter2).*\n$/],
    [["start"], { PORT: "eighty" }, /^PORT must be .*\n$/],
    [["start", "--dmeo"], {}, /^Unknown option '--dmeo'.*\n$/],
    [["backup", join(FUSO_DATA_DIR, "x")], {}, /^There is no database in .*\n$/],
  ] as const;
  for (const [args, env, line] of cases) {
    const result = await runFuso([...args], { env: { FUSO_DATA_DIR, ...env } });
    expect(result).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(line) });
  }
  expect(readdirSync(FUSO_DATA_DIR)).toEqual([]);
});

test("behind an HTTPS proxy, forms work, cookies are secure, limits go by client, and the log holds no secret", async ({
  rig,
  page,
  request,
}) => {
  const port = await freePort();
  const env = { FUSO_DATA_DIR: rig.folder(), FUSO_PROXY_HEADER: "X-Forwarded-For", FUSO_RATE_LIMIT_SCALE: "0.001" };
  const fuso = await rig.start({ ...env, APP_URL: "https://fuso.example.com", PORT: String(port) });
  const base = `http://127.0.0.1:${port}`;

  await test.step("a form's answer brings the next page with it", async () => {
    await page.goto(`http://localhost:${port}/catalog`, { waitUntil: "networkidle" });
    const answered = page.waitForResponse((response) => response.request().method() === "POST");
    await page.getByRole("button", { name: "English" }).click();
    expect((await answered).headers()["content-type"]).toContain("text/x-component");
    await expect(page.locator("html")).toHaveAttribute("lang", "en");
  });

  const csrf = (await request.get(`${base}/api/auth/csrf?lang=en`)).headersArray();
  const cookies = csrf.filter(({ name }) => name.toLowerCase() === "set-cookie").map(({ value }) => value);
  expect(cookies.length).toBeGreaterThan(0);
  for (const cookie of cookies) expect(cookie).toContain("; Secure");
  expect(csrf).toContainEqual({ name: "strict-transport-security", value: "max-age=31536000" });

  const signUp = (forwardedFor: string) =>
    request.post(`${base}/api/trpc/account.signUp`, {
      data: { name: "Sample Buyer", email: `${crypto.randomUUID()}@example.com`, password: ADMIN.password },
      headers: { "x-forwarded-for": forwardedFor, origin: "https://fuso.example.com" },
    });
  expect((await signUp("127.0.0.2")).status()).toBe(200);
  expect((await signUp("127.0.0.9, 127.0.0.2")).status()).toBe(429);
  expect((await signUp("127.0.0.3")).status()).toBe(200);

  const token = "Zm9yLXRoZS1sb2ctdGVzdA";
  const requestId = (await request.get(`${base}/s/${token}?token=${token}`)).headers()["x-request-id"];
  const [line] = await fuso.printed(new RegExp(`.*${requestId}.*(?=\n)`));
  expect(JSON.parse(line)).toMatchObject({ level: "info", method: "GET", path: "/s/[token]", status: 404 });
  expect(fuso.output.stdout + fuso.output.stderr).not.toMatch(new RegExp(`${token}|${ADMIN.password}|postgres:`));
});
