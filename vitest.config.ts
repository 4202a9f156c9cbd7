import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    testTimeout: 240_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    isolate: false,
    projects: [
      { extends: true, test: { name: "lib", include: ["test/lib/**/*.test.ts"] } },
      {
        extends: true,
        test: {
          name: "server",
          include: ["test/server/**/*.test.ts"],
          globalSetup: "test/support/setup-run.ts",
          setupFiles: "test/support/setup-file.ts",
          // next-auth imports Next's modules without their endings, which only a bundler resolves.
          server: { deps: { inline: ["next-auth"] } },
        },
      },
    ],
  },
});
