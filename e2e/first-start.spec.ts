import { readdirSync } from "node:fs";
import { join } from "node:path";
import { freePort } from "@/db/embedded/port";
import { expect, expectAccessible } from "./support";
import { signInRequest } from "./support/client";
import { embeddedUrl, runFuso } from "./support/fuso";
import { query, test } from "./support/rig";

test("the printed link makes the first admin, once, who is told what is left to set up", async ({ page, rig }) => {
  const fuso = await rig.start({ FUSO_DATA_DIR: rig.folder() });
  const [link] = await fuso.printed(/http\S+\/setup\?token=\S+/);
  await page.goto(link);
  await expectAccessible(page);
  await page.getByLabel("Nome").fill("Admin de exemplo");
  await page.getByLabel("E-mail").fill("admin@example.com");
  await page.getByLabel("Senha").fill("a chosen password");
  await page.getByRole("button", { name: "Criar conta" }).click();
  await expect(page.getByText("falta definir SMTP_URL")).toBeVisible();
  await expect(page.getByText("0 de 7 passos feitos.")).toBeVisible();
  await page.getByRole("link", { name: "Empresa e logotipo" }).click();

  await page.getByLabel("Nome", { exact: true }).fill("Fusos de Exemplo");
  await page.getByLabel("CNPJ").fill("12.ABC.345/01DE-35");
  await page.getByRole("button", { name: "Salvar" }).click();
  await expect(page.getByRole("banner")).toContainText("Fusos de Exemplo");
  await page.getByLabel("Arquivo do logotipo").setInputFiles({
    name: "logo.png",
    mimeType: "image/png",
    buffer: await page.getByRole("heading", { level: 1 }).screenshot(),
  });
  await page.getByRole("button", { name: "Enviar logotipo" }).click();
  await expect(page.getByRole("banner").locator('img[src^="/logo"]')).not.toHaveJSProperty("naturalWidth", 0);

  await page.goto(`${fuso.url}/admin/brands`);
  await page.getByRole("switch", { name: "Oferecer Bressane" }).click();
  await expect(page.getByRole("link", { name: "Revisar e publicar" })).toBeVisible();
  await page.goto(`${fuso.url}/admin/availability`);
  await page
    .getByLabel("Planilha")
    .setInputFiles({ name: "estoque.csv", mimeType: "text/csv", buffer: Buffer.from("Código;Saldo\nBK12;4") });
  await page.getByRole("button", { name: "Importar do ERP" }).click();
  await expect(page.getByRole("row", { name: "BK12" })).toContainText("Em estoque");

  await page.goto(`${fuso.url}/admin/security/backup`);
  await page.getByLabel("Senha atual").fill("a chosen password");
  await page.getByRole("button", { name: "Liberar o download" }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Baixar a cópia" }).click();
  const restored = await runFuso(["restore", await (await download).path()], { env: { FUSO_DATA_DIR: rig.folder() } });
  expect(restored).toMatchObject({ code: 0 });
  await page.goto(`${fuso.url}/admin`);
  await expect(page.getByRole("listitem").filter({ hasText: "Cópia de segurança" })).toContainText("Feito");

  await page.goto(link);
  await expect(page.getByText("Este link venceu ou já foi usado.")).toBeVisible();
});

test("the demo keeps to a folder of its own, and prints passwords that open a desk of samples", async ({
  page,
  rig,
}) => {
  const FUSO_DATA_DIR = rig.folder();
  const DATABASE_URL = `postgres://fuso@127.0.0.1:${await freePort()}/fuso`;
  const fuso = await rig.start({ FUSO_DATA_DIR, DATABASE_URL }, ["--demo"]);
  const [, email, password] = await fuso.printed(/(sales@\S+) +(\S+)\n/);
  expect(readdirSync(FUSO_DATA_DIR)).toEqual(["demo"]);
  const roles = await query(embeddedUrl(join(FUSO_DATA_DIR, "demo")), "select distinct role from users order by 1");
  expect(roles).toEqual([{ role: "customer" }, { role: "sales" }, { role: "admin" }]);

  await signInRequest(page.request, { email, password }, fuso.url);
  await page.goto(`${fuso.url}/desk`);
  await expect(page.getByText("Demonstração")).toBeVisible();
  await expect(page.locator("tbody tr").first()).toContainText("Cliente de exemplo");
  expect(fuso.output.stdout).not.toContain("/setup");
});
