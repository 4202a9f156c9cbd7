import { expect, expectAccessible } from "./support";
import { signInRequest } from "./support/client";
import { test } from "./support/rig";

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

  await page.goto(link);
  await expect(page.getByText("Este link venceu ou já foi usado.")).toBeVisible();
});

test("the demo prints passwords that open a desk of quotes marked as samples", async ({ page, rig }) => {
  const fuso = await rig.start({ FUSO_DATA_DIR: rig.folder() }, ["--demo"]);
  const [, email, password] = await fuso.printed(/(sales@\S+) +(\S+)\n/);
  await signInRequest(page.request, { email, password }, fuso.url);
  await page.goto(`${fuso.url}/desk`);
  await expect(page.getByText("Demonstração")).toBeVisible();
  await expect(page.locator("tbody tr").first()).toContainText("Cliente de exemplo");
  expect(fuso.output.stdout).not.toContain("/setup");
});
