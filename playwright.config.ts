import { defineConfig } from "@playwright/test";
import { chromiumPath } from "./e2e/support/chromium";

// Set here, so that the workers inherit it and do not look again.
process.env.CHROMIUM_PATH ??= chromiumPath();

// Specs publish catalogs, so each worker has a server of its own.
const workers = process.env.FUSO_E2E_URL ? 1 : 2;
for (const name of ["FUSO_E2E_URL", "FUSO_E2E_DATA_DIR"]) {
  const own = process.env[`${name}_${process.env.TEST_PARALLEL_INDEX}`];
  if (own) process.env[name] = own;
}

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/support/setup.ts",
  workers,
  timeout: 360_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL: process.env.FUSO_E2E_URL,
    viewport: { width: 1440, height: 900 },
    actionTimeout: 60_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
    },
  },
});
