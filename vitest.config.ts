import { defineConfig } from "vitest/config";

/** These watch child processes, so they must inherit none from another file. */
const APART = ["test/server/files/{pool,cad}.test.ts"];

const onPostgres = {
  globalSetup: "test/support/setup-run.ts",
  setupFiles: "test/support/setup-file.ts",
  // next-auth imports Next's modules without their endings, which only a bundler resolves.
  server: { deps: { inline: ["next-auth"] } },
};

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    testTimeout: 240_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    projects: [
      { extends: true, test: { name: "lib", include: ["test/lib/**/*.test.ts"], isolate: false } },
      {
        extends: true,
        test: { name: "server", include: ["test/server/**/*.test.ts"], exclude: APART, isolate: false, ...onPostgres },
      },
      { extends: true, test: { name: "processes", include: APART, ...onPostgres } },
    ],
  },
});
