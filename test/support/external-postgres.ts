import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, chmodSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { vi } from "vitest";
import { clusterUrl, openCluster } from "@/db/embedded/cluster";
import { giveToServerUser, runProgram } from "@/db/embedded/host";
import { freePort } from "@/db/embedded/port";
import { ensureRunning, shutDown } from "@/db/embedded/postmaster";
import { temporaryFolder } from "./postgres";
import { selfSigned, systemProgram } from "./programs";

/** A PostgreSQL as an operator would have it: with TLS by a self-signed certificate, and a Unix socket. */
export async function startOperatorsPostgres() {
  const folder = temporaryFolder();
  const cluster = await openCluster(folder.path, false);
  const [data, socketFolder] = [join(cluster.home, "data"), join(folder.path, "socket")];
  mkdirSync(socketFolder);
  const { key, cert } = selfSigned(data);
  [key, cert, socketFolder].forEach(giveToServerUser);
  appendFileSync(join(data, "postgresql.conf"), `ssl = on\nfsync = off\nunix_socket_directories = '${socketFolder}'\n`);
  const port = await freePort();
  runProgram(cluster.host, "postgres", cluster.home, () => ["-D", data, "-p", String(port), "-h", "127.0.0.1"]);
  await vi.waitUntil(() => existsSync(join(socketFolder, `.s.PGSQL.${port}`)), { timeout: 60_000 });
  await ensureRunning(cluster, port);
  return { url: clusterUrl(cluster, port), cert, socketFolder, stop: () => shutDown(cluster).then(folder.remove) };
}

/** PgBouncer in transaction mode before the database at `url`, with fewer connections to it than Fuso opens. */
export async function startPgBouncer(url: string) {
  const folder = temporaryFolder();
  const { port: serverPort, username, password } = new URL(url);
  const port = await freePort();
  chmodSync(folder.path, 0o755);
  writeFileSync(join(folder.path, "users"), `"${username}" "${password}"\n`);
  writeFileSync(
    join(folder.path, "pgbouncer.ini"),
    `[databases]
* = host=127.0.0.1 port=${serverPort}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users
pool_mode = transaction
default_pool_size = 4
server_round_robin = 1
`,
  );
  // It refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
  const child = spawn(systemProgram("pgbouncer"), ["pgbouncer.ini"], { cwd: folder.path, ...user });
  const exited = once(child, "exit");
  for await (const line of createInterface(child.stderr)) if (line.includes("process up")) break;
  child.stderr.resume();
  return {
    url: Object.assign(new URL(url), { port }).href,
    stop: () => (child.kill("SIGKILL"), exited.then(folder.remove)),
  };
}
