import { randomUUID } from "node:crypto";
import type { Locator, Page } from "@playwright/test";
import { apiOf, expect, test } from "./support";

const MOST_STOPS = 120;

async function tabTo(page: Page, target: Locator) {
  await expect(target).toBeVisible();
  for (let stop = 0; stop < MOST_STOPS; stop++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`Tab never reaches ${target}`);
}

test("the main job can be done by keyboard alone, and signing up on the way loses nothing", async ({ page }) => {
  const type = async (label: string | RegExp, text: string) => {
    await tabTo(page, page.getByLabel(label, { exact: true }));
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type(text);
  };
  const enter = async (target: Locator) => {
    await tabTo(page, target);
    await page.keyboard.press("Enter");
  };

  await page.goto("/");
  await type("Massa móvel", "437");
  await tabTo(page, page.getByRole("radio", { name: "Fixo–apoiado" }));
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/massKg=437.*mounting=fixed-fixed/);
  await type("Código", "RFSW2510-2.5P");
  await expect(page.getByRole("rowheader")).toHaveCount(1);
  await enter(page.getByRole("link", { name: "Ver o relatório e pedir" }));
  await enter(page.getByRole("link", { name: "Solicitar orçamento" }));

  await type("Nome", "Cliente de exemplo");
  await type("E-mail", `${randomUUID()}@example.com`);
  await type("Senha", "uma senha de exemplo");
  await page.keyboard.press("Enter");

  await type("Empresa", "Empresa de exemplo");
  await type(/^CNPJ/, "12.ABC.345/01DE-35");
  await type(/^Telefone/, "(11) 5555-0100");
  await page.keyboard.press("Enter");

  await expect(page).toHaveURL(/\/quotes\/[0-9a-f-]{36}/);
  await tabTo(page, page.getByRole("link", { name: /PDF/ }).first());
  const { rows } = await apiOf(page.request).configuration.list.query();
  expect(rows).toMatchObject([
    { choice: { nutCode: "RFSW2510-2.5P", application: { massKg: 437, mounting: "fixed-fixed" } } },
  ]);
});
