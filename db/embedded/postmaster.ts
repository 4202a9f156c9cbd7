import type { ChildProcess } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { openConnection } from "../client";
import { type Cluster, clusterUrl, lastLogLines } from "./cluster";
import { runProgram } from "./host";
import { freePort } from "./port";
import { isProcessAlive } from "./staging";

const PATIENCE_MS = 120_000;
const STOP_PATIENCE_MS = 12_000;
const POLL_MS = 50;
const MAX_LAUNCHES = 30;
const RELAUNCH_PAUSE_MS = 500;

function readIfPresent(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** The running server, whoever started it. */
function findPostmaster({ home }: Cluster): { pid: number; port: number } | undefined {
  const pidFile = join(home, "data", "postmaster.pid");
  const [pid, , , port] = readIfPresent(pidFile).split("\n").map(Number);
  if (!pid || pid < 0 || !port || !isProcessAlive(pid)) return undefined;
  // A killed server's number may live on, as a zombie or in another program. PostgreSQL would take that for itself.
  const status = readIfPresent(`/proc/${pid}/stat`);
  if (status === "" || /\(postgres\) [^Z]/.test(status)) return { pid, port };
  rmSync(pidFile, { force: true });
  return undefined;
}

async function acceptsQueries(url: string): Promise<boolean> {
  const sql = openConnection(url);
  try {
    await sql`select 1`;
    return true;
  } catch {
    return false;
  } finally {
    await sql.end({ timeout: 0 });
  }
}

function launch({ host, home, durable }: Cluster, port: number): ChildProcess {
  writeFileSync(join(home, "port"), String(port));
  const server = runProgram(host, "postgres", home, (seen) => [
    ...["-D", join(seen, "data"), "-p", String(port)],
    "--listen_addresses=127.0.0.1",
    "--unix_socket_directories=",
    "--max_connections=200",
    // The details of an error hold users' values.
    "--log_error_verbosity=terse",
    "--log_checkpoints=off",
    `--fsync=${durable ? "on" : "off"}`,
  ]);
  server.on("error", (error) => writeFileSync(join(home, "log"), `${error.message}\n`, { flag: "a" })).unref();
  return server;
}

/** Starts the server unless it runs, and gives its port once it answers. Without `fixedPort`, a taken port is replaced. */
export async function ensureRunning(cluster: Cluster, fixedPort?: number): Promise<number> {
  let ours: ChildProcess | undefined;
  let launches = 0;
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(POLL_MS)) {
    const running = findPostmaster(cluster);
    if (running && (await acceptsQueries(clusterUrl(cluster, running.port)))) return running.port;
    if (running || (ours && ours.exitCode === null && ours.signalCode === null)) continue;
    if (launches === MAX_LAUNCHES) break;
    // A launch fails while the children of a killed server are still leaving.
    if (launches++ > 0) await sleep(RELAUNCH_PAUSE_MS);
    const port = fixedPort ?? (await freePort(Number(readIfPresent(join(cluster.home, "port")))));
    if (!findPostmaster(cluster)) ours = launch(cluster, port);
  }
  throw new Error(`PostgreSQL did not start: ${lastLogLines(cluster.home)}`);
}

/** A fast shutdown, and failing that an immediate one, after which the next start recovers from the log. */
export async function shutDown(cluster: Cluster): Promise<void> {
  const running = findPostmaster(cluster);
  if (!running) return;
  const isRunning = (): boolean => findPostmaster(cluster)?.pid === running.pid;
  for (const signal of ["SIGINT", "SIGQUIT"]) {
    if (isRunning()) process.kill(running.pid, signal);
    for (const deadline = Date.now() + STOP_PATIENCE_MS; isRunning() && Date.now() < deadline;) await sleep(POLL_MS);
  }
}
