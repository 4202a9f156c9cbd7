import { expect, expectAccessible, test } from "./support";

const MILL =
  "/report?lang=en&nut=RFSW3210-5.0P&massKg=200&strokeMm=900&maxSpeedMmPerMin=12000&orientation=vertical" +
  "&frictionCoefficient=0.01&counterweightKg=150&cycle=machining&accelTimeS=0.2&decelTimeS=0.2&dwellS=3" +
  "&feedLengthMm=100&feedSpeedMmPerMin=800&cuttingForceN=1000&gearRatio=2&motorRatedTorqueNm=4&maxTemperatureC=40";

test("the whole calculation unfolds on a phone, with its charts and this axis's numbers", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  await page.goto(MILL);
  await expect(page.getByText("Data are lacking to check: Lowest temperature, Highest temperature")).toBeVisible();

  const calculation = page.locator("section", { has: page.getByRole("heading", { name: "The calculation" }) });
  for (const summary of await calculation.locator("summary").all()) await summary.press("Enter");
  await expect(calculation.getByRole("img")).toHaveCount(6);
  await expect(calculation.getByRole("img", { name: /the axis needs 1,200\srpm/ })).toBeVisible();
  await expect(calculation.getByText("= (200 × sin(90°) − 150) × 9.807")).toContainText(/490.3\sN \(50\skgf\)/);
  await expect(calculation.getByRole("row", { name: /Self-locking/ })).toContainText(/No\s*Yes/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  await expectAccessible(page);
});

test("a nut chosen by length alone says that it was not checked, and still shows its doubt", async ({ page }) => {
  await page.goto("/report?lang=en&nut=BFD.50.06&threadLengthMm=900&grade=C7");
  await expect(page.getByText("Not checked against an application")).toBeVisible();
  await expect(page.getByText(/Doubtful catalog figure/)).toBeVisible();
  await expect(page.getByRole("heading", { name: "Checks" })).toHaveCount(0);
  await expectAccessible(page);
});

test("a span that cuts the stroke short is fitted to it in one click", async ({ page }) => {
  await page.goto(
    "/report?lang=en&nut=RFSW2510-2.5P&massKg=800&strokeMm=1300&maxSpeedMmPerMin=9000&bearingSpanMm=1350",
  );
  const fit = page.getByRole("link", { name: "Fit the span to the stroke" });
  await fit.click();
  // 1,300 of stroke, 69 of nut and 2 × 15 of overrun.
  await expect(page.getByRole("table").filter({ hasText: "RFSW2510-2.5P" })).toContainText("1,399");
  await expect(fit).toHaveCount(0);
});

test("a report that waits on the bearing takes its answer in one click, and prints the condition", async ({ page }) => {
  // BK20 takes 7.55 kN.
  await page.goto(
    "/report?lang=en&nut=BF.25.05&supportUnit=BK20&massKg=10&strokeMm=300&maxSpeedMmPerMin=100" +
      "&processForceN=10000&requiredLifeH=100",
  );
  await page.getByRole("link", { name: "Mine has at least that" }).click();
  await expect(page.getByText(/^Passes all/)).toBeVisible();
  await expect(page.getByText(/holds only with a fixed bearing of the customer's/)).toBeVisible();
});
