import { expect, expectAccessible, test } from "./support";

const REPORT = "/report?nut=RFSIN2505-4.0P&massKg=100&strokeMm=400&maxSpeedMmPerMin=5000&driveSeat=keyway";

test.use({
  launchOptions: async ({ launchOptions }, use) =>
    use({ ...launchOptions, args: [...(launchOptions.args ?? []), "--enable-unsafe-swiftshader"] }),
});

test("the 3D view loads when it is opened, moves the nut, turns, and shows the dimensions", async ({ page }) => {
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  const hasLibrary = async () => (await Promise.all(scripts)).some((text) => text.includes("WebGLRenderer"));
  await page.goto(REPORT, { waitUntil: "networkidle" });
  expect(await hasLibrary()).toBe(false);

  await page.getByText("Ver em 3D").click();
  const view = page.getByRole("application", { name: "Conjunto em 3D" });
  const position = page.getByRole("slider", { name: "Posição no curso" });
  await expect(position).not.toHaveValue("0");
  expect(await hasLibrary()).toBe(true);

  await position.fill("0");
  const pictures = [await view.screenshot()];
  for (const act of [() => position.fill("1"), () => view.press("ArrowLeft"), () => view.press("+")]) {
    await act();
    await view.focus();
    pictures.push(await view.screenshot({ style: "* { outline: none !important }" }));
  }
  expect(new Set(pictures.map((picture) => picture.toString("base64"))).size).toBe(4);

  await page.getByLabel("Mostrar D, L, A, W e Q").check();
  await expect(view.locator("span")).toHaveText([/^[DLAWQ] /, /./, /./, /./, /./]);
  await expect(view.getByText("W 51 mm")).toBeVisible();
  await expectAccessible(page);
});

test("without WebGL the drawing stays", async ({ page }) => {
  await page.addInitScript(() => Object.assign(HTMLCanvasElement.prototype, { getContext: () => null }));
  await page.goto(REPORT, { waitUntil: "networkidle" });
  await page.getByText("Ver em 3D").click();
  await expect(page.getByText("Este navegador não mostra 3D")).toBeVisible();
  await expect(page.getByRole("img", { name: /^Conjunto/ })).toBeVisible();
});
