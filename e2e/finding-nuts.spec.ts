import { applicationToParams } from "@/lib/link";
import { PRESETS } from "@/lib/link/presets";
import { chooseLanguage, expect, expectAccessible, test } from "./support";

const NUT = "RFSW2510-2.5P";
const button = (page, name) => page.getByRole("main").getByRole("button", { name, exact: true });
const row = (page, name) => page.getByRole("row").filter({ has: page.getByRole("rowheader", { name }) });

test("the catalog is filtered, sorted and searched, and a nut is configured by length", async ({ page }) => {
  await page.goto("/catalog");
  await expect(page.getByText("105 castanhas")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Série").selectOption("RFSW");
  await button(page, "Buscar").click();
  await expect(page.getByText("7 castanhas")).toBeVisible();
  const byDiameter = page.getByRole("columnheader", { name: "Diâmetro" });
  await byDiameter.getByRole("link").click();
  await expect(byDiameter).toHaveAttribute("aria-sort", "descending");
  await expect(page.getByRole("rowheader").last()).toHaveText("RFSW2010-2.5P");
  await page.getByRole("searchbox").fill("9rfsw 2510 25p");
  await button(page, "Buscar").click();
  await expect(page.getByRole("rowheader")).toHaveText([NUT]);

  await page.getByRole("link", { name: NUT }).click();
  for (const text of ["D 60 mm", "L 69 mm", "A 96 mm", "W 78 mm", "Q M6x1"]) {
    await expect(page.getByRole("definition").filter({ hasText: text })).toBeVisible();
  }
  await page.getByLabel("Comprimento da rosca").fill("50");
  await button(page, "Continuar").click();
  await expect(page.getByLabel("Comprimento da rosca")).toHaveAccessibleDescription(/de 70 a 25\.000 mm/);
  await expectAccessible(page);
  await page.getByLabel("Comprimento da rosca").fill("1.300");
  await button(page, "Continuar").click();
  await expect(page).toHaveURL(/\/report\?.*threadLengthMm=1300/);
  await expect(page.getByText("Não verificado para uma aplicação").first()).toBeVisible();
});

test("nuts are added to a comparison and removed, and differences are marked", async ({ page }) => {
  await chooseLanguage(page, "en");
  await page.goto(`/compare?${applicationToParams(PRESETS.obrVertical)}&nuts=RFSW4010-5.0P`);
  await expect(row(page, "Life").first()).toContainText("17,366 h");
  await page.getByLabel("Add a nut").fill("bf 40 10");
  await button(page, "Add").click();
  // The strongest unit for Ø40, WBK30DF, lasts (29,200 / (1.2 × 3,851))³ × 10⁶ / (60 × 400) = 10,500 h of the 20,000.
  await expect(row(page, "Result").first().getByRole("cell")).toHaveText(["Fails", "Unverified"]);
  await expect(row(page, "Manufacturer").getByRole("img", { name: "differs" })).toBeVisible();
  await expect(row(page, /^Lead$/).getByRole("cell")).toHaveText(["10 mm", "10 mm"]);
  await expect(row(page, "Self-locking").getByRole("cell")).toHaveText(["No / Yes", "No / Yes"]);
  await expectAccessible(page);

  await page.getByRole("link", { name: "Show only the differences" }).click();
  await expect(row(page, /^Lead$/)).toHaveCount(0);
  await page.getByRole("link", { name: "Remove RFSW4010-5.0P" }).click();
  await expect(row(page, "Result").first().getByRole("cell")).toHaveText(["Unverified"]);
});

test("a worn nut's measurements lead to its replacement", async ({ page }) => {
  await page.goto("/replacement");
  await page.getByLabel("Diâmetro do fuso").fill("24,8");
  await button(page, "Procurar").click();
  await expect(page.getByLabel("Passo")).toHaveAttribute("aria-invalid", "true");
  await page.getByLabel("Passo").fill("10");
  await page.getByLabel("D, corpo").fill("60");
  await page.getByLabel("L, comprimento").fill("71,5");
  await button(page, "Procurar").click();

  await expect(page).toHaveURL(/diameterMm=24\.8&leadMm=10&D=60&L=71\.5/);
  await expect(page.getByRole("rowheader").nth(1)).toContainText(NUT);
  await expect(row(page, NUT)).toContainText("69−2,5");
  await expect(page.getByText("O fuso é trocado junto")).toBeVisible();
  await expect(page.getByText("Confirme a furação")).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("link", { name: "Comparar as mais próximas" }).click();
  await expect(page.getByRole("columnheader")).toHaveCount(4);
});

test("mangled addresses are explained", async ({ request }) => {
  for (const [path, status, text] of [
    ["/catalog?sort=x&page=-1&diameterMm=abc&shape=%00", 200, "105 castanhas"],
    ["/catalog?search=SFU1204", 200, "/replacement?code=SFU1204"],
    ["/replacement?code=5/8-5", 200, "passos por milímetro do comando por 1,016"],
    ["/catalog/bf2505?threadLengthMm=-1&catalogVersion=x", 200, "BF.25.05"],
    ["/catalog/SFU1605", 404, ""],
    ["/compare?massKg=abc&nuts=BF.25.05", 200, "não pôde ser lida"],
    ["/compare?nuts=A&nuts=%00&nuts=BF.25.05&catalogVersion=1e9", 200, "usamos a atual. Fora do catálogo: A."],
    [`/compare?${"nuts=A&".repeat(9)}`, 200, "Cabem até 4"],
    ["/replacement?diameterMm=abc&leadMm=5", 200, "Informe um número de 2 a 250 mm."],
    ["/configurations/new?nut=BF.25.05&massKg=-1", 200, "não descreve uma configuração completa"],
    ["/s/cut-short", 404, "Link não encontrado"],
  ] as const) {
    const response = await request.get(path);
    expect(response.status(), path).toBe(status);
    expect(await response.text(), path).toContain(text);
  }
});
