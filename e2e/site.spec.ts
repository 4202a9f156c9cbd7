import { once } from "node:events";
import { createServer } from "node:http";
import { apiOf, createUser, expect, signIn, signInAs, test, waitForMail } from "./support";
import { signInRequest } from "./support/client";

/** The seller's site. Fuso is at `localhost`, so a browser takes `127.0.0.1` for another site. */
async function startSite(fuso: string) {
  const page = `<!doctype html><title>Sample site</title><h1>Sample site</h1><script src="${fuso}/embed.js?lang=en" async></script>
    <iframe id="private" src="${fuso}/sign-in"></iframe>`;
  const server = createServer((_, response) => response.writeHead(200, { "content-type": "text/html" }).end(page));
  await once(server.listen(0, "127.0.0.1"), "listening");
  server.unref();
  return `http://127.0.0.1:${server.address().port}`;
}

test("the snippet shows the configurator on a listed site only, and leads to a request", async ({
  page,
  request,
  baseURL,
}) => {
  const [listed, other] = [await startSite(baseURL), await startSite(baseURL)];
  await signInRequest(request, await createUser("admin"));
  await apiOf(request).seller.updateLook.mutate({ embedOrigins: [listed] });
  const refused = [];
  page.on(
    "requestfailed",
    (failed) => /BLOCKED_BY_RESPONSE/.test(failed.failure().errorText) && refused.push(new URL(failed.url()).pathname),
  );
  await page.goto(other);
  await expect.poll(() => refused.sort()).toEqual(["/", "/sign-in"]);

  refused.length = 0;
  const customer = await createUser("customer");
  await signIn(page, customer);
  await page.goto(listed);
  const element = page.getByTitle("Ball screw configurator");
  const frame = element.contentFrame();
  const spare = async () =>
    (await element.boundingBox()).height - (await frame.locator("body").evaluate((body) => body.offsetHeight));
  await expect(frame.getByRole("link", { name: "Sign in" }), "the frame gets no sign-in cookie").toBeVisible();
  await expect.poll(async () => Math.abs(await spare())).toBeLessThanOrEqual(1);
  expect(refused).toEqual(["/sign-in"]);
  await page.context().clearCookies({ name: /authjs/ });

  await frame.getByLabel("Moving mass").fill("100 lb");
  await expect(frame.locator('#results a[href*="massKg=45.35"]').first()).toBeVisible();
  const listHeight = (await element.boundingBox()).height;
  await frame.locator('#results a[href^="/report"]').first().click();
  const opened = page.context().waitForEvent("page");
  await frame.getByRole("link", { name: "Request a quote" }).click();
  await expect.poll(async () => Math.abs(await spare())).toBeLessThanOrEqual(1);
  expect((await element.boundingBox()).height).not.toBe(listHeight);

  const tab = await opened;
  await tab.getByRole("main").getByRole("link", { name: "Sign in" }).click();
  await tab.waitForURL(/\/sign-in/);
  await tab.getByLabel(/^e-?mail/i).fill(customer.email);
  await tab.getByLabel(/^password/i).fill(customer.password);
  await tab.getByRole("button", { name: "Sign in" }).click();
  await tab.getByRole("button", { name: /^Send/ }).click();
  await tab.waitForURL(/\/quotes\/[\da-f-]{36}/);
  const { document } = await apiOf(tab.request, baseURL).quote.get.query({ id: /[\da-f-]{36}/.exec(tab.url())[0] });
  expect(document.lines[0].sheet.application.massKg).toBeCloseTo(45.359, 3);
});

test("search engines get the catalog, with previews, and nothing private", async ({ request, baseURL }) => {
  const text = async (path) => (await request.get(path, { headers: { "user-agent": "WhatsApp/2" } })).text();
  expect(await text("/robots.txt")).toContain(`Sitemap: ${baseURL}/sitemap.xml`);
  const listed = [...(await text("/sitemap.xml")).matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url);
  expect(listed).toEqual(expect.arrayContaining([`${baseURL}/`, `${baseURL}/catalog/BF.25.05`]));

  const [head] = (await text("/catalog/bf2505?grade=C5")).split("</head>");
  expect(head).toMatch(/<meta property="og:title" content="BF\.25\.05 Bressane: castanha de fuso de esferas 25/);
  expect(head).toContain(`<link rel="canonical" href="${baseURL}/catalog/BF.25.05"`);

  const robots = async (path) => (await request.get(path, { maxRedirects: 0 })).headers()["x-robots-tag"];
  for (const url of listed.slice(0, 6)) expect(await robots(url), url).toBeUndefined();
  for (const path of ["/quotes", "/desk", "/admin", "/s/token", "/approve/token/pdf", "/sign-in", "/report"]) {
    expect(await robots(path), path).toBe("noindex");
  }
});

test("a test mail that the server takes ticks its step", async ({ page }) => {
  const { email } = await signInAs(page, "admin");
  await page.goto("/admin/mail");
  await page.getByRole("button", { name: "Enviar um teste para mim" }).click();
  await waitForMail(email, /E-mail de teste/);
  await expect.poll(async () => (await apiOf(page.request).setup.checklist.query()).mail.state).toBe("delivered");
});

test("on the seller's own domain, the frame and a full tab each change the language", async ({
  page,
  request,
  baseURL,
}) => {
  const site = (await startSite(baseURL)).replace("127.0.0.1", "localhost");
  await signInRequest(request, await createUser("admin"));
  await apiOf(request).seller.updateLook.mutate({ embedOrigins: [site] });
  await page.goto(site);
  const frame = page.getByTitle("Ball screw configurator").contentFrame();
  await expect(frame.locator("html")).toHaveAttribute("lang", "en");
  for (const address of ["/catalog", "/catalog?lang=en"]) {
    await page.goto(address);
    await page.getByRole("button", { name: "Português" }).click();
    await expect(page.locator("html")).toHaveAttribute("lang", "pt-BR");
    await page.reload();
    await expect(page.locator("html")).toHaveAttribute("lang", "pt-BR");
  }
  await page.goto(site);
  await frame.locator("#embedded").waitFor({ state: "attached" });
  await frame.getByRole("button", { name: "Português" }).click();
  await expect(frame.locator("html")).toHaveAttribute("lang", "pt-BR");
});
