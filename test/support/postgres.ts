import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openConnection } from "@/db/client";
import { startEmbeddedPostgres } from "@/db/embedded/start";

export function temporaryFolder() {
  const path = mkdtempSync(join(tmpdir(), "fuso-test-"));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

/** A PostgreSQL in a temporary folder, which `stop` removes. */
export async function startThrowawayPostgres() {
  const folder = temporaryFolder();
  const { url, release } = await startEmbeddedPostgres(folder.path, { durable: false });
  return { url, folder: folder.path, stop: () => release().then(folder.remove) };
}

/** Makes a database on the server at `serverUrl`, empty or as a copy of another, in place of any of that name, and gives its address. */
export async function createDatabase(
  serverUrl: string,
  templateUrl?: string,
  name = `test_${randomUUID().replaceAll("-", "")}`,
) {
  const template = templateUrl ? new URL(templateUrl).pathname.slice(1) : "template1";
  const sql = openConnection(serverUrl);
  await sql`drop database if exists ${sql(name)} with (force)`;
  await sql`create database ${sql(name)} template ${sql(template)}`.finally(() => sql.end());
  return new URL(name, serverUrl).href;
}
