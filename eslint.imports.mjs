// Imports point one way: app → server → db → lib, and inside lib and server to folders earlier in these lists.
const ORDER = {
  lib: [
    "i18n",
    "quantities",
    "input",
    "files",
    "stored",
    "mail",
    "audit",
    "accounts",
    "seller",
    "webhooks",
    "catalog",
    "prices",
    "tables",
    "availability",
    "sizing",
    "sheet",
    "drawing",
    "report",
    "link",
    "answer",
    "quick",
    "configurations",
    "compare",
    "customers",
    "quote",
  ],
  server: [
    "runtime",
    "request",
    "audit",
    "security",
    "seller",
    "mail",
    "webhooks",
    "catalog",
    "tables",
    "availability",
    "sizing",
    "finder",
    "prices",
    "pdf",
    "cad",
    "render",
    "accounts",
    "people",
    "shares",
    "configurations",
    "customers",
    "quotes",
    "desk",
    "files",
    "impact",
    "privacy",
    "setup",
    "jobs",
    "trpc",
    "demo",
    "http",
    "cli",
  ],
};

const OUTWARDS = {
  lib: {
    group: ["@/app/*", "@/server/*", "@/db/*", "node:*", "next", "next/*", "react", "drizzle-orm"],
    message: "lib is pure: no I/O and no framework.",
  },
  db: { group: ["@/app/*", "@/server/*"], message: "db imports only lib." },
  server: { group: ["@/app/*"], message: "server imports only db and lib." },
  app: { group: ["@/db/*", "drizzle-orm"], message: "Pages reach data through tRPC." },
};

const forbid = (files, ...patterns) => ({
  files: [files],
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

/** How many `../` leave a folder depends on how deep in it the file lies. */
function inOrder(top, folder, place) {
  const allowed = ORDER[top].slice(0, place + 1).join("|");
  return [1, 2, 3].map((depth) =>
    forbid(`${top}/${folder}${"/*".repeat(depth)}`, OUTWARDS[top], {
      regex: `^(@/${top}/|(\\.\\./){${depth}})(?!(${allowed})(/|$))`,
      message: `${top}/${folder} imports only the folders before it in eslint.imports.mjs.`,
    }),
  );
}

export const importOrder = [
  forbid("app/**", OUTWARDS.app),
  forbid("db/**", OUTWARDS.db),
  ...Object.entries(ORDER).flatMap(([top, folders]) => [
    forbid(`${top}/**`, { regex: ".", message: `Put this file in a folder of ${top} that eslint.imports.mjs lists.` }),
    ...folders.flatMap((folder, place) => inOrder(top, folder, place)),
  ]),
];
