import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { MAKER_SHEET } from "@/test/server/tables/maker-sheet";
import { CLEAN } from "@/test/server/tables/samples";
import { apiOf, chooseLanguage, expect, expectAccessible, signInAs, test } from "./support";

// OBR's RFSW table as it comes out of the catalog: the second header line is one column off, and the balls are in µm.
const PRINTED = `16 - MODELO: RFSW

Item nº	Modelo da Porca	Diam. Fuso	Passo	Diam. Esfera	Voltas efetivas	Capacidade (Kgf)		Dimensões da porca								Fuso		
		d				i	Dinâmica*	Estática	D	L	A	T	W	H	G	X	Q	dr
1	RFSW2010-2.5P	20	10	4762	2.5x1	1100	2200	52	61	82	12	67	64	32	6,6	M6x1	16,00	PS2010A
2	RFSW2510-2.5P	25	10	6350	2.5x1	1720	3590	60	69	96	15	78	72	36	9	M6x1	19,70	PS2510A
3	RFSW22510-5.0P	25	10	6350	2.5x2	3200	7170	60	97	96	15	78	72	36	9	M6x1	19,70	PS2510A
6	RFSW4010-5.0P	40	10	6350	2.5x1	3520	12000	76	100	116	18	96	88	44	11	M6x1	34,90	PS4010A

* Carga dinâmica = 1 x 10⁶ revoluções`;

const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name }).click();
const upload = (page: Page, content: string | Buffer) =>
  page
    .getByLabel("File", { exact: true })
    .setInputFiles({ name: "table.csv", mimeType: "text/csv", buffer: Buffer.from(content) });

async function discardDraft(page: Page, book: "catalog" | "prices") {
  const api = apiOf(page.request);
  const { revision } = await api.draft.review.query({ book });
  await api.draft.discard.mutate({ book, revision });
}

test("a table pasted from a printed catalog is mapped by hand, previewed and imported", async ({ page }) => {
  await signInAs(page, "admin");
  await page.goto("/admin/catalog/import?table=nuts");
  await page.getByLabel("Ou cole a tabela").fill(PRINTED);
  await press(page, "Ler a tabela");
  await expect(page.getByRole("button", { name: /^Erros [1-9]/ })).toBeVisible();
  await expect(page.getByRole("button", { name: /^Importar/ })).toBeHidden();
  await expectAccessible(page);

  const shifted = "dynamic_rating_n static_rating_n D L A T W H G X Q root_diameter_mm shaft_model".split(" ");
  for (const [index, key] of shifted.entries()) {
    await page.getByLabel(`Ler a coluna ${"GHIJKLMNOPQRS"[index]} como`).selectOption(key);
  }
  for (const [letter, unit] of Object.entries({ E: "µm", G: "kgf", H: "kgf" })) {
    await page.getByLabel(`Unidade da coluna ${letter}`).selectOption(unit);
  }
  await page.getByRole("textbox", { name: "Fabricante" }).fill("OBR");
  await page.getByRole("textbox", { name: "Série" }).fill("RFSW");
  await press(page, "Atualizar a prévia");

  // The two misprints are all that differs from version 1.
  await press(page, "Novas 1");
  await expect(
    page.getByRole("row", { name: /RFSW22510-5.0P OBR RFSW 25 10 19,7 3200 7170 60 97 96 78 M6x1/ }),
  ).toBeVisible();
  await expect(page.getByRole("button", { name: "Iguais 2" })).toBeVisible();
  await press(page, "Alteradas 1");
  await expect(page.getByRole("row", { name: "RFSW4010-5.0P 2.5x2 → 2.5x1" })).toBeVisible();
  await expectAccessible(page);

  await press(page, "Importar 2 linhas para o rascunho");
  await expect(page).toHaveURL("/admin/catalog/review");
  await expect(page.getByText("RFSW22510-5.0P").first()).toBeVisible();
  await discardDraft(page, "catalog");
});

test("a new maker's workbook comes in with its manufacturer and series, and its mapping is remembered", async ({
  page,
}) => {
  await signInAs(page, "admin");
  await chooseLanguage(page, "en");
  const read = async () => {
    await page.goto("/admin/catalog/import");
    await upload(page, MAKER_SHEET);
    await press(page, "Read the table");
  };
  await read();
  await page.getByLabel("Read column G as").selectOption("T");
  await page.getByRole("textbox", { name: "Manufacturer" }).fill("Sample");
  await page.getByRole("textbox", { name: "Series" }).fill("SX");
  await page.getByLabel("Estimate the root diameter").check();
  await press(page, "Update the preview");

  const limits = page.getByRole("group", { name: "Create the manufacturer Sample" }).getByRole("textbox");
  const series = page.getByRole("group", { name: "Create the series Sample SX" });
  await limits.first().fill("50000");
  await series.getByRole("combobox").selectOption("flanged");
  await series.getByRole("textbox").fill("0");
  await press(page, "Update the preview");
  await expect(limits.last()).toHaveAttribute("aria-invalid", "true");
  await limits.last().fill("70000");
  await press(page, "Update the preview");
  await press(page, "Added 3");
  await expect(page.getByRole("row", { name: /SX2510-4 Sample SX 25 10 20.238 .*estimated/ })).toBeVisible();
  await expectAccessible(page);
  await press(page, "Import 3 rows into the draft");
  await expect(page).toHaveURL("/admin/catalog/review");

  await read();
  await expect(page.getByLabel("Read column G as")).toHaveValue("T");
  await discardDraft(page, "catalog");
});

test("a faulty file shows where its faults are and cannot be applied, and an export changes nothing", async ({
  page,
}) => {
  await signInAs(page, "admin");
  await chooseLanguage(page, "en");
  await page.goto("/admin/catalog/import");
  await upload(page, CLEAN.replace("28.5", "285").replace("19000", "many"));
  await press(page, "Read the table");
  await expect(page.getByRole("row", { name: /^3 F Root diameter BF.32.05 The root diameter/ })).toBeVisible();
  await expect(page.getByRole("row", { name: /^4 G Dynamic rating BS.25.05 “many” is not a number/ })).toBeVisible();
  await expect(page.getByRole("button", { name: /^Import/ })).toBeHidden();

  await page.getByRole("link", { name: "Back to the draft" }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Export XLSX" }).click(),
  ]);
  const exported = {
    name: download.suggestedFilename(),
    mimeType: "application/zip",
    buffer: readFileSync(await download.path()),
  };
  await page.getByRole("link", { name: "Import", exact: true }).click();
  await page.getByLabel("File", { exact: true }).setInputFiles(exported);
  await press(page, "Read the table");
  await expect(page.getByRole("status").filter({ hasText: "there is nothing to import" })).toBeAttached();
});

test("an ambiguous price is imported once the decimal mark is stated", async ({ page }) => {
  await signInAs(page, "admin");
  await chooseLanguage(page, "en");
  await page.goto("/admin/prices/import");
  await upload(page, "Código;Preço (R$)\nBD.75.10;1.500");
  await press(page, "Read the table");
  await expect(page.getByRole("cell", { name: /“1.500” is ambiguous/ })).toBeVisible();
  await page.getByLabel("Decimal mark").selectOption("comma");
  await press(page, "Update the preview");
  await expect(page.getByRole("row", { name: /BD.75.10 1500.00/ })).toBeVisible();
  await press(page, "Import 1 row into the draft");
  await expect(page).toHaveURL("/admin/prices/review");
  await discardDraft(page, "prices");
});
