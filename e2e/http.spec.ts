import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { text } from "node:stream/consumers";
import { createUser, expect, expectAccessible, test } from "./support";
import { apiOf, signInRequest } from "./support/client";

const JSON_TYPE = { "content-type": "application/json" };

/** Sends the path as it is, and the body in chunks of undeclared length. */
async function sendRaw(baseURL: string, path: string, chunks?: string[]) {
  const options = { host: "127.0.0.1", port: new URL(baseURL).port, path, agent: false };
  const request = httpRequest({ ...options, ...(chunks && { method: "POST", headers: JSON_TYPE }) });
  for (const chunk of chunks ?? []) request.write(chunk);
  const [response] = await once(request.end(), "response");
  return { status: response.statusCode, body: await text(response) };
}

test("health and ping answer", async ({ request }) => {
  await expect(await request.get("/api/health")).toBeOK();
  expect(await (await request.get("/api/trpc/health.ping")).json()).toEqual({ result: { data: "pong" } });
});

test("a page runs under a policy with a new nonce each time, and breaks none of it", async ({ page }) => {
  const complaints: string[] = [];
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  const first = (await page.goto("/", { waitUntil: "networkidle" })).headers();
  const second = (await page.reload()).headers();

  expect(first["content-security-policy"]).toMatch(/^script-src 'self' 'nonce-[\w-]+'; default-src 'self';/);
  expect(first).toMatchObject({ "x-content-type-options": "nosniff", "x-frame-options": "SAMEORIGIN" });
  expect(second["content-security-policy"]).not.toBe(first["content-security-policy"]);
  expect(second["x-request-id"]).not.toBe(first["x-request-id"]);
  expect(complaints).toEqual([]);
});

test("?lang chooses the language of this page and of the next", async ({ page }) => {
  for (const [path, language] of [
    ["/sign-in", "pt-BR"],
    ["/sign-in?lang=en", "en"],
    ["/?lang=klingon", "en"],
    ["/?lang=pt", "pt-BR"],
    ["/?lang=EN_us", "en"],
    ["/?lang=pt-BR", "pt-BR"],
  ]) {
    await page.goto(path);
    await expect(page.locator("html")).toHaveAttribute("lang", language);
  }
});

for (const host of ["localhost", "127.0.0.1"]) {
  test(`signing in works at ${host}, by form and by program`, async ({ page, request, baseURL }) => {
    const base = `http://${host}:${new URL(baseURL).port}`;
    const user = await createUser("customer");
    await page.goto(`${base}/account?lang=en`);
    await page.getByLabel(/^e-?mail/i).fill(user.email);
    await page.getByLabel(/^password/i).fill(user.password);
    await page.getByRole("button", { name: "Sign in" }).click();
    await expect(page).toHaveURL(`${base}/account?lang=en`);

    await signInRequest(request, user, base);
    expect(await apiOf(request, base).account.me.query()).toMatchObject({ email: user.email });
  });
}

test("a mangled address gets a message and never a 500", async ({ page, baseURL }) => {
  for (const path of ["/%", "/catalog/%E0%A4%A", "/s/%00", "/api/cad/%ff.dxf", "/_next/static/%c0"]) {
    expect((await sendRaw(baseURL, path)).status, path).toBe(400);
  }
  for (const path of ["//", "/\\", "/?massKg=%", "/catalog/%25", "/api/trpc/sizing.select?input=%7B", "/api/trpc/"]) {
    expect((await sendRaw(baseURL, path)).status, path).toBeLessThan(500);
  }
  await page.goto("/catalog/%E0%A4%A?lang=en");
  await expect(page.getByRole("alert")).toHaveText(/address is incomplete or damaged/);
  await expectAccessible(page);
});

test("a missing page explains itself once, with or without JavaScript", async ({ browser, baseURL }) => {
  for (const javaScriptEnabled of [false, true]) {
    const page = await browser.newPage({ baseURL, javaScriptEnabled });
    for (const path of ["/no-such-page?lang=en", "/catalog/no-such-nut", "/s/cut-short"]) {
      const response = await page.goto(path);
      expect(response.status(), path).toBe(404);
      expect(response.headers()["content-security-policy"]).toContain("nonce-");
      await expect(page.getByRole("heading", { level: 1 }), path).toHaveText(/not found/);
    }
    await page.close();
  }
});

test("a procedure takes only JSON, and only from our own origin", async ({ request, baseURL }) => {
  const post = async (options) => (await request.post("/api/trpc/configuration.save", options)).status();
  expect((await request.put("/api/health")).status()).toBe(405);
  expect(await post({ multipart: { name: "x" } })).toBe(415);
  expect(await post({ data: "{}", headers: { "content-type": "text/plain" } })).toBe(415);
  expect(await post({ data: {}, headers: { origin: "https://other.example.com" } })).toBe(403);
  expect(await post({ data: {}, headers: { origin: "null" } })).toBe(403);
  expect(await post({ data: {}, headers: { origin: baseURL } })).toBe(401);
});

test("a batch takes ten calls and no more", async ({ request }) => {
  const batch = (size: number) => request.get(`/api/trpc/${Array(size).fill("health.ping")}?batch=1`);
  expect(await (await batch(10)).json()).toHaveLength(10);
  expect(await (await batch(11)).json()).toMatchObject({ error: { data: { httpStatus: 400 } } });
});

test("a body over its path's limit is refused, whether or not it declares its length", async ({ request, baseURL }) => {
  const post = async (path: string, bytes: number) =>
    (await request.post(`/api/trpc/${path}`, { data: { name: "x".repeat(bytes) } })).status();
  expect(await post("account.signUp", 200_000)).toBe(400);
  expect(await post("account.signUp", 300_000)).toBe(413);
  expect(await post("draft.save", 14_000_000)).toBe(401);
  expect(await post("draft.save", 17_000_000)).toBe(413);

  const chunked = (size: number) =>
    sendRaw(baseURL, "/api/trpc/account.signUp", ['{"name":"', ...Array(size).fill("x".repeat(1000)), '"}']);
  expect(await chunked(200)).toMatchObject({ status: 400, body: expect.stringContaining('"fieldErrors":{"name"') });
  expect(await sendRaw(baseURL, "/api/trpc/account.signUp", [""])).toMatchObject({ status: 400 });
  expect(await chunked(300)).toMatchObject({ status: 413 });
});
