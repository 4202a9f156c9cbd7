import { createReadStream } from "node:fs";
import { inject } from "vitest";
import { readBackup } from "@/db/backup/read";
import { type Database, openDatabase } from "@/db/client";
import { restoreBackup } from "@/server/cli/backup";
import { prepareDatabase } from "@/server/cli/prepare-database";
import { createDatabase } from "./postgres";

export const BACKUPS = "test/fixtures/backups";

/** An installation of that release, upgraded to this one. The caller closes it. */
export async function upgradedFrom(release: string): Promise<Database> {
  const url = await createDatabase(inject("postgres").url);
  await restoreBackup(await readBackup(createReadStream(`${BACKUPS}/${release}.backup`)), url);
  const db = openDatabase(url);
  await prepareDatabase(db, url);
  return db;
}
