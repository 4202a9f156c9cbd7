import { cpSync, createReadStream, createWriteStream, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { dumpDatabase } from "@/db/backup/dump";
import { loadBackup } from "@/db/backup/load";
import { readBackup } from "@/db/backup/read";
import { openConnection } from "@/db/client";
import { restoreBackup } from "@/server/cli/backup";
import { migrateJobs } from "@/server/jobs/worker";
import { environment } from "@/server/runtime/environment";
import { createUser, testDatabase } from "../../support/database";
import { createDatabase } from "../../support/postgres";

const scratch = (...parts: string[]) => join(environment().FUSO_DATA_DIR, ...parts);

function migrationsOfLaterRelease(statement: string) {
  cpSync("drizzle", scratch("drizzle"), { recursive: true });
  const journal = JSON.parse(readFileSync("drizzle/meta/_journal.json", "utf8"));
  journal.entries.push({ tag: "later", when: journal.entries.at(-1).when + 1 });
  writeFileSync(scratch("drizzle", "meta", "_journal.json"), JSON.stringify(journal));
  writeFileSync(scratch("drizzle", "later.sql"), statement);
  return scratch("drizzle");
}

test("a backup restores into a later release that renames a column, and not the other way", async () => {
  const user = await createUser(testDatabase(), "customer");
  await dumpDatabase(testDatabase().$client, createWriteStream(scratch("old")));

  const url = await createDatabase(inject("postgres").url);
  const later = openConnection(url);
  onTestFinished(() => later.end());
  await migrateJobs(url);
  const migrations = migrationsOfLaterRelease("alter table users rename email to mailbox");
  const backup = await readBackup(createReadStream(scratch("old")));
  await later.begin((tx) => loadBackup(tx, backup, migrations));
  expect(await later`select mailbox from users`).toEqual([{ mailbox: user.email }]);

  await dumpDatabase(later, createWriteStream(scratch("new")));
  const fromLater = await readBackup(createReadStream(scratch("new")));
  await expect(restoreBackup(fromLater, await createDatabase(url))).rejects.toThrow("later release");
});
