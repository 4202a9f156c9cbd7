import { randomUUID } from "node:crypto";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { afterAll, inject } from "vitest";
import { stopRenderers } from "@/server/render/pool";
import { database } from "@/server/runtime/database";
import { setEnvironment } from "@/server/runtime/environment";
import { stopWorkbookProcess } from "@/server/tables/workbook/pool";
import { createDatabase } from "./postgres";

const { url, templateUrl, folder } = inject("postgres");

setEnvironment({
  APP_URL: "http://localhost:3000",
  AUTH_SECRET: randomUUID(),
  DATABASE_URL: await createDatabase(url, templateUrl),
  FUSO_DATA_DIR: mkdtempSync(join(folder, "data-")),
  FUSO_RATE_LIMIT_SCALE: 1000,
  SMTP_URL: undefined,
});

afterAll(() => Promise.all([stopRenderers(), stopWorkbookProcess(), database().$client.end({ timeout: 1 })]));
