import type { TestProject } from "vitest/node";
import { openDatabase } from "@/db/client";
import { prepareDatabase } from "@/server/cli/prepare-database";
import { createDatabase, startThrowawayPostgres } from "./postgres";

declare module "vitest" {
  interface ProvidedContext {
    postgres: { url: string; templateUrl: string; folder: string };
  }
}

/** One PostgreSQL for the run, with a migrated and seeded database that each test file copies. */
export default async function setup(project: TestProject) {
  const { url, folder, stop } = await startThrowawayPostgres();
  try {
    const templateUrl = await createDatabase(url);
    const template = openDatabase(templateUrl);
    await prepareDatabase(template, templateUrl).finally(() => template.$client.end());
    project.provide("postgres", { url, templateUrl, folder });
    return stop;
  } catch (error) {
    await stop();
    throw error;
  }
}
