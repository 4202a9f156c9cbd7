import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import tseslint from "typescript-eslint";

const SOURCE = ["{app,server,db,lib}/**/*.{ts,tsx}"];

/** Imports point one way: app → server → db → lib. */
function forbidImports(folder, group, message) {
  return { files: [`${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns: [{ group, message }] }] } };
}

export default tseslint.config(
  { ignores: [".next/", "dist/", "next-env.d.ts", "test-results/", "playwright-report/"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ["**/*.mjs"],
    languageOptions: { globals: { process: "readonly", console: "readonly", URL: "readonly" } },
  },
  { rules: { eqeqeq: "error", "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }] } },
  {
    files: SOURCE,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-misused-promises": "error",
      "@typescript-eslint/no-unsafe-assignment": "error",
      "@typescript-eslint/no-unsafe-return": "error",
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ["app/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  forbidImports(
    "lib",
    ["@/app/*", "@/server/*", "@/db/*", "node:*", "next", "next/*", "react", "drizzle-orm"],
    "lib is pure: no I/O and no framework.",
  ),
  forbidImports("db", ["@/app/*", "@/server/*"], "db imports only lib."),
  forbidImports("server", ["@/app/*"], "server imports only db and lib."),
  forbidImports("app", ["@/db/*", "drizzle-orm"], "Pages reach data through tRPC."),
);
