import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    projects: [{ extends: true, test: { name: "lib", include: ["test/lib/**/*.test.ts"], isolate: false } }],
  },
});
