import type { Page } from "@playwright/test";
import { chooseLanguage, expect, expectAccessible, test } from "./support";

const BASE = "massKg=800&strokeMm=1300&maxSpeedMmPerMin=14000";
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const nutRow = (page: Page, code: string) => page.getByRole("row").filter({ hasText: code });
const settled = (page: Page) => expect(page.locator("form[action='/apply']")).toHaveAttribute("aria-busy", "false");

test("the first screen shows a move with results, and these follow the typing and the Back button", async ({
  page,
}) => {
  await page.goto("/");
  await expect(page.getByText("Ida e volta · 0,2 s")).toBeVisible();
  const count = page.locator("#results h2");
  const atFirst = await count.innerText();
  expect(atFirst).toMatch(/^\d+ de 105 castanhas atendem$/);
  // 10 m/min on a lead of 10.
  await expect(page.locator("#answer")).toContainText(/RFSW2010-2\.5P\s*Recomendada.*BK15 \+ BF15.*1\.000\srpm/);
  await expectAccessible(page);

  await field(page, "Massa móvel").fill("2.500");
  await expect(page.getByText("Lido como 2500.")).toBeVisible();
  await expect(page).toHaveURL(/massKg=2500&/);
  await expect(count).not.toHaveText(atFirst);
  await expect(field(page, "Massa móvel")).toHaveValue("2.500");

  await page.getByRole("radio", { name: "Vertical" }).check();
  await expect(page).toHaveURL(/orientation=vertical/);
  await page.goBack();
  await expect(page.getByRole("radio", { name: "Horizontal" })).toBeChecked();
  await page.goBack();
  await expect(field(page, "Massa móvel")).toHaveValue("600");
  await expect(count).toHaveText(atFirst);
});

test("OBR's horizontal example passes RFSW2510-2.5P with the printed figures", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("link", { name: "OBR horizontal" }).click();
  await expect(field(page, "Massa móvel")).toHaveValue("800");
  await expect(nutRow(page, "RFSW2510-2.5P")).toContainText(/Atende.*68\.4[67]\d\sh/);
  await page.getByRole("link", { name: "Ver o relatório e pedir" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("RFSW2510-2.5P");
  for (const figure of [/1\.229\skgf/, /2\.042\srpm/]) await expect(page.getByText(figure).first()).toBeVisible();
  await expectAccessible(page);
});

test("OBR's vertical example rejects RFSW4010-5.0P on life, and one click on a remedy makes it pass", async ({
  page,
}) => {
  await page.goto("/");
  await page.getByRole("link", { name: "OBR vertical" }).click();
  await expect(field(page, "Massa móvel")).toHaveValue("357");
  await expect(page.getByRole("row").filter({ hasText: "Atende" }).first()).toBeVisible();
  await field(page, "Série").selectOption("RFSW");
  await expect(page).toHaveURL(/series=RFSW/);
  await page.getByRole("link", { name: /^Rejeitadas/ }).click();
  await expect(nutRow(page, "RFSW4010-5.0P")).toContainText(/Vida útil.*17\.36[56]\sh/);

  await nutRow(page, "RFSW4010-5.0P").getByRole("link").click();
  await expect(page.getByText(/^Não atende/).first()).toBeVisible();
  await page
    .getByRole("link", { name: /^Aplicar/ })
    .first()
    .click();
  await expect(page.getByText(/^Não atende/)).toHaveCount(0);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("RFSW4010-5.0P");
});

test("when no nut passes, the page says what limits the axis, and one click mends it", async ({ page }) => {
  // The steepest lead, 40 mm, needs 350 rpm.
  await page.goto(`/?${BASE}&motorMaxRpm=300`);
  await expect(page.locator("#results h2")).toHaveText("Nenhuma castanha atende");
  await expect(page.getByRole("heading", { name: "O que limita este eixo: Rotação do motor" })).toBeVisible();
  await expectAccessible(page);
  await page
    .getByRole("link", { name: /^Aplicar/ })
    .first()
    .click();
  await expect(page.locator("#answer")).toContainText("Recomendada");
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`an unverified result, ${javaScriptEnabled ? "with" : "without"} JavaScript`, () => {
    test.use({ javaScriptEnabled });

    test("asks one question at a time in place, until a nut is recommended", async ({ page }) => {
      const answer = page.locator("#answer");
      await page.goto(
        "/?lang=en&massKg=15&strokeMm=600&maxSpeedMmPerMin=4000&leadMm=5&orderSupportUnits=true" +
          "&motorType=stepper&motorPeakTorqueNm=1.9",
      );
      await answer.getByRole("link", { name: "Use ramps of 0.2 s" }).click();
      await answer.getByLabel("Rotor inertia").fill("480 g.cm2");
      await page.keyboard.press("Enter");
      // The first row is left blank, which must not lose the second.
      await answer.getByLabel("Speed, point 2").fill("1000");
      await answer.getByLabel("Torque, point 2").fill("0.6");
      if (javaScriptEnabled) await expectAccessible(page);
      await answer.getByRole("button", { name: "Answer" }).click();
      await expect(answer).toContainText("Recommended");
      expect(Object.fromEntries(new URL(page.url()).searchParams)).toMatchObject({
        motorInertiaKgMm2: "48",
        motorCurve: "1000_0.6",
        orderSupportUnits: "true",
      });
    });
  });
}

test("a link means the same in another language and other units", async ({ page }) => {
  await page.goto("/?massKg=1.5&strokeMm=1300&maxSpeedMmPerMin=14000&processForceN=980.665");
  await expect(field(page, "Massa móvel")).toHaveValue("1,5");
  await expect(field(page, "Força de processo")).toHaveValue("100");
  await page.getByRole("button", { name: "English" }).click();
  await expect(field(page, "Moving mass")).toHaveValue("1.5");
  await expect(page.locator("html")).toHaveAttribute("lang", "en");
  await page.getByText("Units", { exact: true }).click();
  await field(page, "Force").selectOption("N");
  await field(page, "Speed").selectOption("m/min");
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(field(page, "Top speed")).toHaveValue("14");
  await expect(field(page, "Process force")).toHaveValue("980.665");
  await expect(page).toHaveURL(/maxSpeedMmPerMin=14000/);
  await expectAccessible(page);
});

test("bad input gets the allowed range at its field, and stays as typed", async ({ page }) => {
  await page.goto(`/?${BASE}`);
  for (const typed of ["", "-5", "muito", "99999999999"]) {
    await field(page, "Curso").fill(typed);
    await expect(page).toHaveURL(new RegExp(`strokeMm=${typed}&`));
    await expect(field(page, "Curso")).toHaveAccessibleDescription("Informe um número de 0,1 a 20.000 mm.");
    await expect(field(page, "Curso")).toHaveValue(typed);
  }
  await expectAccessible(page);
  await page.goto(`/?${BASE}&motorMaxRpm=0`);
  await expect(page.locator("#motorMaxRpm-notes")).toBeVisible();
});

test("a mangled link is explained, on every page that reads one", async ({ page }) => {
  const mangled = ["massKg=%00", `${BASE}&cycle=duty&step=x`, `${BASE}&mounting=<b>`, `${BASE}&catalogVersion=999999`];
  for (const path of ["/?", "/report?nut=BF.25.05&", "/own-nut?nut.leadMm=-1&"]) {
    for (const query of mangled) {
      expect((await page.goto(path + query))?.status()).toBe(200);
      await expect(page.getByText("Corrija para ver o resultado").last()).toBeVisible();
      await expect(page.locator("main")).not.toContainText(/NaN|undefined/);
    }
  }
});

test("a duty table is pasted from a spreadsheet, and its shares must sum to 100", async ({ page }) => {
  await page.goto(`/?${BASE}`);
  await page.getByText("Ciclo e forças").click();
  await field(page, "Ciclo").selectOption("duty");
  await field(page, "Colar de uma planilha").fill(
    "Força (kgf)\tVelocidade\tTempo\n100\t10.000\t45\n400\t500\t35\n800\t1000\t10",
  );
  await page.getByRole("radio", { name: "10000 (vírgula decimal)" }).click();
  await expect(page.getByText("3 etapas lidas: força em kgf; velocidade em mm/min")).toBeVisible();
  await expect(page.locator("#steps-notes")).toContainText("100");
  await field(page, "Tempo, etapa 3").fill("20");
  await expect(page).toHaveURL(/step=980.665_10000_45&step=3922.66_500_35&step=7845.32_1000_20/);
  await settled(page);
  await expect(page.getByText(/Força máxima 800\skgf/)).toBeVisible();
  await expectAccessible(page);
});

test("a nut of one's own gets the full report", async ({ page }) => {
  await chooseLanguage(page, "en");
  await page.goto(`/?${BASE}&bearingSpanMm=1300&motorMaxRpm=2000&mounting=fixed-fixed&requiredLifeH=25000`);
  await page.getByRole("link", { name: "Check my own nut" }).click();
  const figures = {
    "Screw diameter (d)": "25",
    Lead: "10",
    "Root diameter (dr)": "19.7",
    "Nut length": "69",
    "Dynamic rating (C)": "1720",
    "Static rating (C0)": "3590",
  };
  await expect(page.getByText("The report appears here")).toBeVisible();
  for (const [label, typed] of Object.entries(figures)) await field(page, label).fill(typed);
  await expect(page.getByText(/2,042\srpm/).first()).toBeVisible();
  await expectAccessible(page);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the form leads to the canonical link and its results", async ({ page }) => {
    await page.goto("/");
    await field(page, "Curso").fill("1.300");
    await field(page, "Velocidade máxima").fill("14.000,5");
    await page.getByRole("button", { name: "Calcular" }).click();
    await expect(page).toHaveURL(/\/\?massKg=600&strokeMm=1300&maxSpeedMmPerMin=14000.5&cycle=move/);
    await page.getByRole("rowheader").first().getByRole("link").click();
    await expect(page.getByRole("link", { name: "Solicitar orçamento" })).toBeVisible();
  });

  test("the page says how a unit was read, and asks for a pasted table's decimal mark", async ({ page }) => {
    await page.goto(`/?${BASE}&cycle=duty`);
    await field(page, "Curso").fill('24"');
    await field(page, "Colar de uma planilha").fill("Force (N)\tSpeed\tTime\n1,250\t600\t100");
    await page.getByRole("button", { name: "Calcular" }).click();
    await expect(page.getByText(/Lido como 609,6\smm/)).toBeVisible();
    await page.getByRole("radio", { name: "1250 (ponto decimal)" }).check();
    await page.getByRole("button", { name: "Calcular" }).click();
    await expect(page).toHaveURL(/strokeMm=609.6&.*step=1250_600_100/);
    await expect(page.getByText("1 etapa lida: força em N")).toBeVisible();
  });

  test("a page that is not found says so", async ({ page }) => {
    expect((await page.goto("/catalog/no-such-nut"))?.status()).toBe(404);
    await expect(page.getByRole("heading", { name: "Página não encontrada" })).toBeVisible();
  });

  test("a refused form keeps what was typed, and names no field by its code", async ({ page }) => {
    await page.goto("/sign-up");
    await field(page, "Nome").fill("Cliente de exemplo");
    await page.getByRole("button", { name: "Criar conta" }).click();
    await expect(page.getByRole("alert")).toHaveText("Confira os campos indicados.");
    await expect(field(page, "Nome")).toHaveValue("Cliente de exemplo");
  });
});
