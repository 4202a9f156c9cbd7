import { existsSync } from "node:fs";
import { open, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import type { Sql } from "postgres";
import { dumpDatabase } from "@/db/backup/dump";
import { isEmpty, loadBackup } from "@/db/backup/load";
import { type Backup, readBackup } from "@/db/backup/read";
import { openConnection, openDatabase } from "@/db/client";
import { withSetupLock } from "@/db/migrate";
import { migrateJobs } from "../jobs/worker";
import { Refusal } from "../request/refusal";
import { packagePath } from "../runtime/paths";
import { setMark } from "../setup/marks";
import { type Defer, stopSignal, withCleanup } from "./cleanup";
import { reachPostgres } from "./connect";
import { readSettings } from "./settings";

function fileArgument(command: string, args: string[]): string {
  const [file, ...more] = parseArgs({ args, allowPositionals: true }).positionals;
  if (!file || more.length > 0) throw new Refusal("invalid", `Usage: fuso ${command} FILE`);
  return file;
}

/** Neither command migrates first: a backup leaves the data as it is, and a restore needs an empty database. */
function connectAsIs(url: string, defer: Defer): Sql {
  const sql = openConnection(url, { max: 2 });
  defer("connections", () => sql.end({ timeout: 1 }));
  return sql;
}

export async function backupCommand(args: string[]): Promise<void> {
  const file = fileArgument("backup", args);
  const settings = readSettings();
  if (!settings.DATABASE_URL && !existsSync(join(settings.FUSO_DATA_DIR, "postgres"))) {
    throw new Refusal("notFound", `There is no database in ${settings.FUSO_DATA_DIR}. Check FUSO_DATA_DIR.`);
  }
  await withCleanup(async (defer) => {
    // Under another name until it is whole, so that a failure spares the backup that was there.
    const partial = `${file}.${process.pid}.partial`;
    const target = await open(partial, "w", 0o600);
    defer("file", () => target.close().then(() => rm(partial, { force: true })));
    const url = await reachPostgres(settings, defer);
    await dumpDatabase(connectAsIs(url, defer), target.createWriteStream({ flush: true }));
    await rename(partial, file);
    // For the admin's checklist. A standby, or data that is not yet upgraded, cannot take the note.
    const db = openDatabase(url);
    await setMark(db, "backup", new Date()).catch(() => undefined);
    await db.$client.end({ timeout: 1 });
  }, stopSignal());
  console.log(`Saved the backup as ${file}.`);
}

export async function restoreBackup(backup: Backup, url: string): Promise<void> {
  await withCleanup((defer) => {
    const sql = connectAsIs(url, defer);
    return withSetupLock(sql, async () => {
      if (!(await sql.begin(isEmpty))) {
        throw new Refusal("conflict", "The database is not empty. Restore into a new FUSO_DATA_DIR or a new database.");
      }
      await migrateJobs(url);
      await sql.begin((tx) => loadBackup(tx, backup, packagePath("drizzle")));
    });
  });
}

export async function restoreCommand(args: string[]): Promise<void> {
  const source = await open(fileArgument("restore", args));
  const backup = await readBackup(source.createReadStream());
  await withCleanup(async (defer) => restoreBackup(backup, await reachPostgres(readSettings(), defer)), stopSignal());
  console.log(`Restored the backup of ${backup.header.createdAt}.`);
}
