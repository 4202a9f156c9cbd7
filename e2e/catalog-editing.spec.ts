import type { Page } from "@playwright/test";
import { apiOf, chooseLanguage, expect, expectAccessible, signInAs, test } from "./support";
import { SAMPLE_CHOICE, saveSample } from "./support/samples";

const { nutCode: NUT, application: APPLICATION } = SAMPLE_CHOICE;

async function cellOf(page: Page, row: string, heading: string) {
  await page.getByRole("grid").waitFor();
  const headings = await page.getByRole("columnheader").allTextContents();
  const cells = page.getByRole("row").filter({ hasText: row }).first().getByRole("gridcell");
  return cells.nth(headings.findIndex((text) => text.startsWith(heading)));
}

/** Puts the cursor on a cell, once the page's script answers. */
async function select(page: Page, row: string, heading: string) {
  const cell = await cellOf(page, row, heading);
  await expect(async () => {
    await cell.click();
    await expect(cell).toBeFocused({ timeout: 1000 });
  }).toPass();
  return cell;
}

async function type(page: Page, row: string, heading: string, text: string) {
  await select(page, row, heading);
  await page.keyboard.type(`${text}\n`);
}

async function paste(page: Page, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+v");
}

async function discard(page: Page, book: "catalog" | "prices") {
  const { draft } = apiOf(page.request);
  await draft.discard.mutate({ book, revision: (await draft.review.query({ book })).revision });
}

test.use({ permissions: ["clipboard-read", "clipboard-write"] });
test.beforeEach(({ page }) => signInAs(page, "admin"));
test.afterEach(async ({ page }) => {
  await discard(page, "catalog");
  await discard(page, "prices");
});

test("an admin lowers a rating, sees whom it fails, publishes and rolls back", async ({ page, browser }) => {
  const customerPage = await (await browser.newContext()).newPage();
  await signInAs(customerPage, "customer");
  const customer = apiOf(customerPage.request);
  const name = `Mesa de exemplo ${Date.now()}`;
  const { id } = await saveSample(customer, name);
  const quote = await customer.quote.request.mutate({ lines: [{ configurationId: id, quantity: 1 }] });
  const pdf = async () => (await customerPage.request.get(`/quotes/${quote.id}/pdf`)).body();
  const verdict = async () =>
    (await customer.sizing.select.query({ application: APPLICATION, limit: 500 })).candidates.find(
      ({ code }) => code === NUT,
    ).verdict;
  const [before, pdfBefore] = [await customer.configuration.get.query({ id }), await pdf()];
  const version = before.catalogVersion;
  expect(pdfBefore.subarray(0, 5).toString()).toBe("%PDF-");

  await page.goto("/admin/catalog?search=RFSW");
  await type(page, NUT, "Carga dinâmica", "1.000");
  await expect(await cellOf(page, NUT, "Carga dinâmica")).toHaveText("1000");
  await page.getByRole("link", { name: "Conferir e publicar" }).click();

  await expect(page.getByText("1720 → 1000")).toBeVisible();
  await expect(page.getByText(/Configurações salvas afetadas: [1-9]/)).toBeVisible();
  await expect(page.getByRole("row", { name: `${name} Configuração salva` })).toContainText(
    /Atende.*Não atende.*Vida útil/,
  );
  await expectAccessible(page);
  await page.getByLabel("Nota").fill("Carga revista pelo fabricante");
  await page.getByRole("button", { name: `Publicar a versão ${version + 1}` }).click();
  await expect(page.getByRole("row", { name: "Em vigor" })).toContainText("Carga revista pelo fabricante");
  await expectAccessible(page);

  expect(await customer.configuration.get.query({ id })).toMatchObject({
    catalogVersion: version,
    report: before.report,
  });
  expect((await pdf()).equals(pdfBefore)).toBe(true);
  expect(await verdict()).toBe("fail");

  await customerPage.goto(`/configurations/${id}`);
  await expect(customerPage.getByText("Na versão atual, esta castanha deixa de atender.")).toBeVisible();
  await customerPage.getByRole("button", { name: `Passar para a versão ${version + 1}` }).click();
  await expect(customerPage.getByText(`com o catálogo versão ${version + 1}`)).toBeVisible();

  await page.getByRole("link", { name: `Voltar à versão ${version}`, exact: true }).click();
  await expect(page.getByText("1000 → 1720")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Nota").fill("A revisão era de outra castanha");
  await page.getByRole("button", { name: `Republicar a ${version} como versão ${version + 2}` }).click();
  await expect(page.getByRole("row", { name: "Em vigor" })).toContainText(`Igual à versão ${version}`);
  expect(await verdict()).toBe("pass");
});

test("the grid works by keyboard, keeps a bad cell to be mended, and shows what is impossible", async ({ page }) => {
  await chooseLanguage(page, "en");
  await page.goto("/admin/catalog?search=RFSW");
  const { keyboard } = page;
  await select(page, "RFSW2010-2.5P", "Lead");
  await keyboard.press("ArrowDown");
  await keyboard.press("ArrowRight");
  const root = await cellOf(page, NUT, "Root diameter");
  await expect(root).toBeFocused();

  await keyboard.type("99");
  await keyboard.press("Escape");
  await expect(root).toHaveText("19.7");
  await keyboard.type("abc\n");
  await expect(page.getByRole("button", { name: "1 row not saved" })).toBeVisible();
  await expect(root).toHaveText("abc");
  await keyboard.press("ArrowUp");
  await keyboard.type("26\n");
  await expect(page.getByText("1 error", { exact: true })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("link", { name: "Review and publish" }).click();
  await expect(page.getByRole("button", { name: /^Publish version/ })).toBeDisabled();
  await page.goBack();
  await expect(await cellOf(page, NUT, "Root diameter")).toHaveText("26");
});

test("a third manufacturer is typed in with Tab, which steps over empty cells", async ({ page }) => {
  const { keyboard } = page;
  async function addRow(table: string, cells: string[]) {
    await page.goto(`/admin/catalog?table=${table}`);
    await select(page, "OBR", "Fabricante");
    await page.getByRole("button", { name: "Nova linha" }).click();
    for (const cell of cells) {
      await keyboard.type(cell);
      await keyboard.press("Tab");
    }
  }
  await addRow("manufacturers", ["Exemplo", "50.000", "70.000", "", "", "400"]);
  await expect(await cellOf(page, "Exemplo", "Relubrificação mínima")).toHaveText("400");
  await expect(page.getByText("1 linha salva no rascunho")).toBeVisible();
  await addRow("series", ["Exemplo", "EX", "Flangeada", "0"]);
  await expect(page.getByText("2 linhas salvas no rascunho")).toBeVisible();

  await keyboard.press("End");
  await keyboard.press("Tab");
  await expect(page.getByRole("grid").locator(":focus")).toHaveCount(0);
});

test("an admin copies a nut, retires the original and clears a doubt", async ({ page }) => {
  await page.goto("/admin/catalog?search=BE.40");
  await select(page, "BE.40.10", "Passo");
  await page.getByRole("button", { name: "Retirar a dúvida" }).click();
  await page.getByRole("button", { name: "Tirar de linha" }).click();
  await expect(page.getByRole("button", { name: "Voltar a oferecer" })).toBeVisible();
  await select(page, "BE.40.05", "Passo");
  await page.getByRole("button", { name: "Copiar linha" }).click();
  await page.keyboard.type("BE.40.05-B\n");
  await page.getByRole("link", { name: "Conferir e publicar" }).click();
  await expect(page.getByText("Linhas novas: 1. Alteradas: 1.")).toBeVisible();
  await expect(page.getByRole("row", { name: /^BE.40.10 .*alterada/ })).toContainText(/Dúvida.*Fora de linha/);
});

test("the second admin to change a row sees both edits, and keeps both", async ({ page, browser }) => {
  const other = await (await browser.newContext()).newPage();
  await signInAs(other, "admin");
  for (const each of [page, other]) await each.goto("/admin/catalog?search=RFSW2510");
  await type(other, NUT, "L ", "70");
  await expect(other.getByText("1 linha salva no rascunho")).toBeVisible();

  await type(page, NUT, "T ", "16");
  await page.getByRole("button", { name: "Ver as duas edições" }).click();
  await expect(page.getByRole("alert").filter({ hasText: "alterou esta linha" })).toContainText(
    /Agora: 70.*Você digitou: 16/,
  );
  await page.getByRole("button", { name: "Aplicar também a minha edição" }).click();
  await page.getByRole("link", { name: "Conferir e publicar" }).click();
  await expect(page.getByRole("row", { name: NUT })).toContainText(/69 → 70.*15 → 16/);
});

test("prices are pasted from a spreadsheet by code, and raised by a percentage", async ({ page }) => {
  await page.goto("/admin/prices?search=BK");
  await expect(async () => {
    await page.getByRole("button", { name: "Nova linha" }).click();
    await expect(page.getByRole("gridcell").and(page.locator(":focus"))).toBeVisible({ timeout: 1000 });
  }).toPass();
  await paste(page, "BK12\tR$ 1.200,50\r\nBK15\t300\r\n");
  await expect(page.getByText("2 linhas salvas no rascunho")).toBeVisible();
  await paste(page, "bk 15\t400\r\n");
  await expect(await cellOf(page, "BK12", "Preço da peça")).toHaveText("1200,50");

  await page.getByRole("link", { name: "Reajustar preços" }).click();
  await page.getByLabel("Percentual").fill("7,5");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Reajustar no rascunho" }).click();
  await expect(page.getByRole("row", { name: "BK12" })).toContainText("1290,54");
  await expect(page.getByRole("row", { name: "15" }).last()).toContainText("430,00");
});

test("the grid asks what a pasted 1,250 means, and says how it read a unit", async ({ page }) => {
  await page.goto("/admin/catalog?search=RFSW2510");
  await select(page, NUT, "L ");
  await paste(page, "70,125\n98\n");
  await page.getByRole("button", { name: "70,125 (vírgula decimal)" }).click();
  await expect(await cellOf(page, NUT, "L ")).toHaveText("70,125");

  await expect(await cellOf(page, NUT, "L ")).toBeFocused();
  await paste(page, "3 pol\n98\n");
  await expect(page.getByText(/“3 pol”. Lido como 76,2\smm/)).toBeVisible();
});

test("a pasted column fills downwards, and what is typed without a connection is saved later", async ({ page }) => {
  await page.goto("/admin/catalog?search=RFSW2510");
  await select(page, NUT, "L ");
  await paste(page, "70\n98\n99\n");
  await expect(page.getByText("Nada foi colado")).toBeVisible();

  await page.context().setOffline(true);
  await paste(page, "70\n98\n");
  await expect(page.getByRole("button", { name: "2 linhas não salvas" })).toBeVisible();
  await page.context().setOffline(false);
  await page.getByRole("button", { name: "Tentar de novo" }).click();
  await expect(page.getByText("2 linhas salvas no rascunho")).toBeVisible();
  await expect(await cellOf(page, "RFSW2510-5.0P", "L ")).toHaveText("98");
});
