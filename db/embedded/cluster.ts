import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { giveToServerUser, type Host, prepareHost, runProgram } from "./host";
import { createFolderOnce } from "./staging";

export interface Cluster {
  host: Host;
  /** Holds `data` (PostgreSQL's own folder), `password`, `port` and `log`. */
  home: string;
  password: string;
  /** False only for throwaway databases, which skip every fsync. */
  durable: boolean;
}

export function lastLogLines(home: string): string {
  return readFileSync(join(home, "log"), "utf8").trim().split("\n").slice(-2).join(" ");
}

async function initialize(host: Host, home: string, durable: boolean): Promise<void> {
  const password = randomBytes(24).toString("hex");
  for (const name of ["password", "handover"]) writeFileSync(join(home, name), password, { mode: 0o600, flush: true });
  mkdirSync(join(home, "data"), { mode: 0o700 });
  for (const name of ["data", "handover"]) giveToServerUser(join(home, name));

  const initdb = runProgram(host, "initdb", home, (seen) => [
    `--pgdata=${join(seen, "data")}`,
    `--pwfile=${join(seen, "handover")}`,
    "--username=fuso",
    "--auth=scram-sha-256",
    "--encoding=UTF8",
    // The built-in locale folds the case of accented letters, and does not change with the system's libraries.
    "--locale-provider=builtin",
    "--builtin-locale=C.UTF-8",
    "--no-instructions",
    ...(durable ? [] : ["--no-sync"]),
  ]);
  await once(initdb, "exit");
  if (initdb.exitCode !== 0) throw new Error(`initdb failed: ${lastLogLines(home)}`);
  rmSync(join(home, "handover"));
}

/** The cluster in a data folder, made at the first call. */
export async function openCluster(dataDir: string, durable: boolean): Promise<Cluster> {
  const host = await prepareHost(dataDir);
  const home = join(host.dataDir, "postgres");
  await createFolderOnce(home, (staging) => initialize(host, staging, durable));
  return { host, home, durable, password: readFileSync(join(home, "password"), "utf8") };
}

export function clusterUrl({ password }: Pick<Cluster, "password">, port: number): string {
  return `postgres://fuso:${password}@127.0.0.1:${port}/postgres`;
}
