import { defineConfig } from "@playwright/test";

export default defineConfig({ workers: 1, timeout: 900_000, outputDir: "../../test-results/package" });
