import { chooseLanguage, expect, expectAccessible, test } from "./support";

const field = (page, label) => page.getByLabel(label, { exact: true });

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled });

    test("a motor's thrust is worked out from figures with units, which go on to the sizing", async ({ page }) => {
      await chooseLanguage(page, "en");
      await page.goto("/quick");
      await field(page, "Motor torque").fill("6 kgf.cm");
      await field(page, "Lead").fill("4");
      await field(page, "Efficiency (η)").fill("35%");
      await page.getByRole("button", { name: "Calculate" }).click();
      await expect(page.locator("#results")).toContainText(/323\.5\sN/);
      await expect(page.getByText(/Read as 0\.5884\sN·m/)).toBeVisible();
      await expect(page.locator("main")).not.toContainText(/pass/i);

      await page.getByRole("link", { name: "Check the axis with this screw" }).click();
      await expect(field(page, "Peak torque")).toHaveValue("0.588399");
      await expect(field(page, "Lead")).toHaveValue("4");
      await expect(field(page, "Moving mass")).toHaveValue("");
    });
  });
}

test("a nut of one's own is checked from its diameter and lead alone", async ({ page }) => {
  await chooseLanguage(page, "en");
  await page.goto("/?massKg=20&strokeMm=500&maxSpeedMmPerMin=3000");
  await page.getByRole("link", { name: "Check my own nut" }).click();
  await expect(page.getByText("The report appears here")).toBeVisible();
  await field(page, "Screw diameter (d)").fill("16");
  await field(page, "Lead").fill("5");
  await expect(page.getByText("Data are lacking to check: Life, Static load")).toBeVisible();
  // 16 − 0.65 × 5
  await expect(page.getByText(/The root diameter, 12\.8\smm, is an estimate/)).toBeVisible();
  await expect(page.getByRole("group", { name: /dynamic and static ratings/ })).toBeVisible();
  await expectAccessible(page);
});
