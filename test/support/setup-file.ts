// Runs before each file. A worker keeps its modules, its pool and its render processes, and gets its database anew.
import { randomUUID } from "node:crypto";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { setEnvironment } from "@/server/runtime/environment";
import { createDatabase } from "./postgres";

const { url, templateUrl, folder } = inject("postgres");

setEnvironment({
  APP_URL: "http://localhost:3000",
  AUTH_SECRET: randomUUID(),
  DATABASE_URL: await createDatabase(url, templateUrl, `worker_${process.pid}`),
  FUSO_DATA_DIR: mkdtempSync(join(folder, "data-")),
  FUSO_RATE_LIMIT_SCALE: 1000,
  FUSO_WEBHOOK_ALLOW_PRIVATE: "0",
  SMTP_URL: undefined,
});
