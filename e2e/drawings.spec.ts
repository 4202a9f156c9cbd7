import { readFile } from "node:fs/promises";
import { UNITS_COOKIE } from "@/lib/quantities/preferences";
import { pdfText } from "@/test/support/pdf";
import { apiOf, expect, signInAs, test } from "./support";

const AXIS = "massKg=100&strokeMm=900&maxSpeedMmPerMin=5000";
const ONE_OF_EACH_SERIES =
  "FSKW4040-7.2P RFSIN1605-3.0P RFSI2505-4.0P RFSB1405-2.5P RFSW2510-2.5P BE.40.10 BR.16.05 BS.63.10 BF.63.05 BD.16.04 BFD.75.10";

/** Runs in the page: the texts that are clipped, too small to read, or over one another, in the real font. */
function faultyTexts(pictures: Element[]) {
  return pictures.flatMap((picture) => {
    const frame = picture.getBoundingClientRect();
    const texts = [...picture.querySelectorAll("text")].map((text) => ({
      text: text.textContent,
      box: text.getBoundingClientRect(),
    }));
    return texts
      .filter(({ box }, index) => {
        const clipped =
          box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom;
        const covers = ({ box: other }) =>
          box.left < other.right && other.left < box.right && box.top + 1 < other.bottom && other.top + 1 < box.bottom;
        return clipped || Math.max(box.width, box.height) < 10 || box.height < 10 || texts.slice(0, index).some(covers);
      })
      .map(({ text }) => text);
  });
}

test("the drawings of all eleven series are legible on a phone and on a desktop", async ({ page }) => {
  for (const code of ONE_OF_EACH_SERIES.split(" ")) {
    await page.goto(`/report?nut=${code}&${AXIS}&driveSeat=keyway`);
    await page.evaluate(() => document.fonts.ready);
    for (const width of [375, 1440]) {
      await page.setViewportSize({ width, height: 900 });
      const pictures = page.getByRole("img", { name: /^(Conjunto|Vista|Ponta|Rasgo)/ });
      // No support unit fits from Ø63, so those have no keyway to show.
      await expect(pictures).toHaveCount(/\.(63|75)\./.test(code) ? 5 : 6);
      expect(await pictures.evaluateAll(faultyTexts), `${code} at ${width} px`).toEqual([]);
    }
  }
});

test("the report's CAD buttons download the sized assembly", async ({ page }) => {
  await page.goto(`/report?nut=RFSW2510-2.5P&${AXIS}`);
  for (const [format, start] of [
    ["DXF", /^\s*0\s+SECTION/],
    ["STEP", /^ISO-10303-21;/],
  ] as const) {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: format }).click(),
    ]);
    // 900 of stroke, 69 of nut and 2 × 15 of overrun.
    expect(download.suggestedFilename()).toBe(`RFSW2510-2.5P-999.${format.toLowerCase()}`);
    expect(await readFile(await download.path(), "utf8")).toMatch(start);
  }
});

test("an order code gives its assembly back, from a link or a search", async ({ page }) => {
  const code = "RFSW2510-2.5P-C7-999-1091-FAKR-BK17";
  await page.goto(`/report?nut=RFSW2510-2.5P&${AXIS}&driveSeat=keyway&flangeSide=far`);
  await expect(page.getByRole("definition").filter({ hasText: code })).toBeVisible();
  const dictated = code.toLowerCase().replaceAll("-", " ");
  for (const path of [`/report?code=${code}`, `/catalog?search=${dictated}`, `/?search=${dictated}`]) {
    await page.goto(path);
    if (path.startsWith("/?"))
      await page.getByRole("link", { name: "Abrir o conjunto deste código de pedido" }).click();
    await expect(page.getByRole("definition").filter({ hasText: code })).toBeVisible();
    await expect(page.getByRole("img", { name: /^Rasgo de chaveta.*5 N9/ })).toBeVisible();
  }
  await page.goto("/report?code=RFSW2510-2.5P-C7-999-1019-FAK-BK17");
  await expect(page.getByText("não comporta a rosca e as pontas")).toBeVisible();
  await page.goto("/report?code=RFSW2510-C7");
  await expect(page.getByText("Este não é um código de pedido")).toBeVisible();
});

test("a request asks for the customer's drawing, sales adds a line by its code, and the workshop gets both", async ({
  page,
}) => {
  const code = "RFSW2510-2.5P-C7-999-1091-FAK-BK17";
  const drawing = { name: "ends.pdf", mimeType: "application/pdf", buffer: Buffer.alloc(400_000, "%PDF-") };
  await signInAs(page, "customer");
  await page.goto(`/quotes/new?nut=RFSW2510-2.5P&${AXIS}&ends=perDrawing`, { waitUntil: "networkidle" });
  await page.getByLabel("Desenho das pontas").setInputFiles({ ...drawing, buffer: Buffer.from("not a PDF") });
  await page.getByRole("button", { name: "Enviar pedido" }).click();
  await expect(page.getByLabel("Desenho das pontas")).toHaveAttribute("aria-invalid", "true");
  await page.getByLabel("Desenho das pontas").setInputFiles(drawing);
  await page.getByRole("button", { name: "Enviar pedido" }).click();
  await expect(page.getByRole("link", { name: "ends.pdf" })).toBeVisible();
  const id = page.url().split("/").at(-1);

  await page.context().clearCookies();
  await signInAs(page, "sales");
  await page.goto(`/desk/${id}/edit`, { waitUntil: "networkidle" });
  await page.locator('details:has([name="added.code"]) > summary').click();
  await page.getByRole("combobox", { name: "Código ou medida" }).fill(code.toLowerCase().replaceAll("-", " "));
  await page.getByRole("option", { name: code }).click();
  await expect(page.getByLabel("O que é")).toBeHidden();
  await page.getByRole("button", { name: "Salvar rascunho" }).click();
  await expect(page.getByRole("definition").filter({ hasText: code })).toBeVisible();
  for (const line of [0, 1]) await page.locator(`[name="unitPricesCents.${line}"]`).fill("1500");
  await page.getByLabel("PDF sem o anexo de cálculo").check();
  await page.getByLabel("Observações").fill("한");
  await page.locator('button[name="then"][value="review"]').click();
  await expect(page.getByText("한 sairia como")).toBeVisible();
  await page.getByRole("button", { name: /^Emitir/ }).click();
  await page.waitForURL(`**/desk/${id}`);
  await apiOf(page.request).quote.record.mutate({ id, revision: 1, outcome: "accepted" });
  await page.reload();
  const href = await page.getByRole("link", { name: "Folha de produção" }).getAttribute("href");
  const text = await pdfText(await (await page.request.get(href)).body());
  for (const part of ["Pontas conforme o desenho do cliente", code, "Página 2 de 2"]) expect(text).toContain(part);
});

test("a visitor's datasheet follows their units", async ({ request }) => {
  const response = await request.get(`/datasheet?nut=RFSW2510-2.5P&${AXIS}`, {
    headers: { cookie: `${UNITS_COOKIE}=m/min` },
  });
  expect(response.headers()).toMatchObject({
    "content-type": "application/pdf",
    "content-disposition": 'inline; filename="folha-de-dados-RFSW2510-2.5P.pdf"',
  });
  expect(await pdfText(await response.body())).toMatch(/D 60 mm.*Velocidade máxima 5 m\/min/);
});

test("a bad file link says what is wrong with it", async ({ request }) => {
  for (const [path, status, message] of [
    ["/datasheet", 400, "nut: "],
    ["/datasheet?nut=BF.25.05&massKg=-1&strokeMm=900&maxSpeedMmPerMin=5000", 400, "massKg: Informe um número"],
    ["/api/cad/BF.25.05.step", 400, "threadLengthMm: "],
    ["/api/cad/BF.25.05.dxf?threadLengthMm=1e99", 400, "threadLengthMm: Informe um número"],
    ["/api/cad/BF.25.05.dxf?threadLengthMm=30", 400, "de 49 a"],
    ["/api/cad/XYZ.dxf?threadLengthMm=500", 404, "castanha"],
    ["/api/cad/BF.25.05.iges?threadLengthMm=500", 404, "CÓDIGO.step"],
  ] as const) {
    const response = await request.get(path);
    expect([response.status(), await response.text()], path).toEqual([status, expect.stringContaining(message)]);
  }
});
