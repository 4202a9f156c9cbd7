import { randomUUID } from "node:crypto";
import { choiceToParams } from "@/lib/link";
import { PRESETS } from "@/lib/link/presets";
import { applicationSchema } from "@/lib/sizing/application";
import { apiOf, chooseLanguage, expect, expectAccessible, signInAs, test } from "./support";

const NUT = "RFSW2510-2.5P";
const SIZED = { nutCode: NUT, application: applicationSchema.parse(PRESETS.obrHorizontal) };
const SAVED_PAGE = /\/configurations\/[0-9a-f-]{36}$/;

const button = (page, name) => page.getByRole("main").getByRole("button", { name, exact: true });
const link = (page, name) => page.getByRole("main").getByRole("link", { name, exact: true });
const heading = (page) => page.getByRole("heading", { level: 1 });

async function saved(page, name, choice = SIZED) {
  return apiOf(page.request).configuration.save.mutate({ name, ...choice });
}

test("a visitor who saves signs up on the way and loses nothing", async ({ page }) => {
  await page.goto(`/configurations/new?${choiceToParams(SIZED)}`);
  await page.getByLabel("Nome", { exact: true }).fill("Cliente de exemplo");
  await page.getByLabel("E-mail", { exact: true }).fill(`${randomUUID()}@example.com`);
  await page.getByLabel("Senha", { exact: true }).fill("a chosen password");
  await button(page, "Criar conta").click();

  await expect(heading(page)).toHaveText("Salvar configuração");
  await page.getByLabel("Nome").fill(" ");
  await button(page, "Salvar").click();
  await expect(page.getByText("Preencha este campo.")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Nome").fill("<b>Mesa</b>");
  await button(page, "Salvar").click();

  await expect(heading(page)).toHaveText("<b>Mesa</b>");
  await expectAccessible(page);
  const id = page.url().split("/").at(-1);
  expect(await apiOf(page.request).configuration.get.query({ id })).toMatchObject(SIZED);
});

test("editing offers to update or to keep both, also without JavaScript", async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await signInAs(page, "customer");
  const { id } = await saved(page, "Reserva", { nutCode: "BF.25.05", threadLengthMm: 750, grade: "C5" });
  const lengths = async () =>
    (await apiOf(page.request).configuration.list.query()).rows.map((row) => row.threadLengthMm);

  for (const [typed, choice, expected] of [
    ["1.300", "Atualizar configuração", [1300]],
    ["820,5", "Salvar como nova", [820.5, 1300]],
  ]) {
    await page.goto(`/configurations/${id}`);
    await link(page, "Editar").click();
    await expect(page.getByLabel("Classe", { exact: true })).toHaveValue("C5");
    await page.getByLabel("Comprimento da rosca").fill(typed);
    await button(page, "Continuar").click();
    await page.locator('a[href^="/configurations/new?"]').click();
    await button(page, choice).click();
    await expect(page).toHaveURL(SAVED_PAGE);
    expect(await lengths()).toEqual(expected);
  }
  await page.close();
});

test("duplicate, rename, search, tick for a quote and delete", async ({ page }) => {
  await signInAs(page, "customer");
  await chooseLanguage(page, "en");
  const { id } = await saved(page, "X axis");
  await page.goto(`/configurations/${id}`);
  await button(page, "Duplicate").click();
  await expect(heading(page)).toHaveText("X axis (copy)");
  await page.locator("summary", { hasText: "Rename" }).click();
  await page.getByLabel("Name", { exact: true }).fill("Y axis");
  await button(page, "Rename").click();
  await expect(heading(page)).toHaveText("Y axis");

  await page.goto("/configurations");
  await expectAccessible(page);
  await button(page, "Request a quote for those ticked").click();
  await expect(page.getByText("Tick at least one configuration.")).toBeVisible();
  await page.getByLabel("Quote X axis").check();
  await page.getByLabel("Quote Y axis").check();
  await button(page, "Request a quote for those ticked").click();
  await expect(page).toHaveURL(new RegExp(`/quotes/new\\?configuration=[^&]+&configuration=${id}$`));

  await page.goto("/configurations?search=y+ax");
  await expect(page.getByRole("rowheader")).toHaveText(["Y axis"]);
  await link(page, "Delete Y axis").click();
  await expect(heading(page)).toHaveText("Delete “Y axis”?");
  await expectAccessible(page);
  await button(page, "Delete configuration").click();
  await expect(page.getByRole("rowheader")).toHaveText(["X axis"]);

  await signInAs(page, "customer");
  for (const path of [id, `${id}/delete`, "mangled"]) {
    expect((await page.request.get(`/configurations/${path}`)).status()).toBe(404);
  }
});

test("a link is made, previewed, opened, counted and revoked", async ({ page, browser }) => {
  const owner = await signInAs(page, "customer");
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`/configurations/${(await saved(page, "Prensa do cliente de exemplo")).id}`);
  await page.locator("summary", { hasText: "Compartilhar" }).click();
  await page.getByLabel("Validade do link").selectOption("7");
  await button(page, "Criar link").click();
  await button(page, "Copiar link").click();
  await expect(page.getByText("Link copiado.")).toBeVisible();
  const url = await page.evaluate(() => navigator.clipboard.readText());
  const token = url.split("/").at(-1);
  expect(decodeURIComponent(await link(page, "WhatsApp").getAttribute("href"))).toContain(url);
  await expect(page.getByRole("img", { name: "Código QR do link" })).toBeVisible();
  await expectAccessible(page);

  const visitor = await (await browser.newContext()).newPage();
  const preview = await (await visitor.request.get(url, { headers: { "user-agent": "WhatsApp/2.24" } })).text();
  const head = preview.slice(0, preview.indexOf("</head>"));
  expect(head).toMatch(/property="og:title" content="[^"]*RFSW2510-2\.5P/);
  expect(head).not.toContain("Prensa");
  expect(preview).not.toContain(owner.email);
  await visitor.request.get(url, { headers: { "sec-purpose": "prefetch" } });

  await visitor.goto(url);
  await expect(heading(visitor)).toHaveText("Prensa do cliente de exemplo");
  await expectAccessible(visitor);
  await expect(link(visitor, "Solicitar orçamento")).toHaveAttribute("href", `/quotes/new?via=${token}`);
  const datasheet = await visitor.request.get(await link(visitor, "Folha de dados (PDF)").getAttribute("href"));
  expect(datasheet.headers()["content-type"]).toBe("application/pdf");
  await link(visitor, "Continuar de uma cópia").click();
  await expect(visitor).toHaveURL(new RegExp(`/\\?massKg=800&.*via=${token}`));

  await page.locator("summary", { hasText: "Renomear" }).click();
  await page.getByLabel("Nome", { exact: true }).fill("Outro nome");
  await button(page, "Renomear").click();
  await expect(page.getByText("Este link é anterior à última alteração")).toBeVisible();

  await page.goto("/links");
  await expect(page.getByRole("row").last().getByRole("cell").nth(4)).toHaveText("1");
  await expectAccessible(page);
  await link(page, "Prensa do cliente de exemplo").click();
  await button(page, "Revogar link").click();
  await expect(page.getByText("Revogado")).toBeVisible();
  await expectAccessible(page);

  expect((await visitor.goto(url)).status()).toBe(404);
  await expect(heading(visitor)).toHaveText("Este link foi revogado");
  expect(await visitor.content()).not.toContain(NUT);
  await expectAccessible(visitor);
  await visitor.context().close();
});
