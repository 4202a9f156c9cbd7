import { type ChildProcess, spawn } from "node:child_process";
import { chmodSync, chownSync, closeSync, mkdirSync, openSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { installPrograms } from "./programs";

/** PostgreSQL will not run as root, so root runs it as `nobody`. */
const SERVER_USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;
const OTHERS_MAY_ENTER = 0o001;

/** Where PostgreSQL's programs are, and how they get to the data folder. */
export interface Host {
  dataDir: string;
  programsDir: string;
  /** False below a folder such as /root, which the unprivileged user cannot enter. */
  reachable: boolean;
}

function othersCanReach(folder: string): boolean {
  const parent = dirname(folder);
  return (statSync(folder).mode & OTHERS_MAY_ENTER) !== 0 && (parent === folder || othersCanReach(parent));
}

export async function prepareHost(folder: string): Promise<Host> {
  mkdirSync(folder, { recursive: true, mode: SERVER_USER ? 0o711 : 0o700 });
  const dataDir = realpathSync(folder);
  if (SERVER_USER) chmodSync(dataDir, statSync(dataDir).mode | 0o011);
  const reachable = !SERVER_USER || othersCanReach(dataDir);
  return { dataDir, reachable, programsDir: await installPrograms(reachable ? dataDir : "/var/cache/fuso") };
}

export function giveToServerUser(path: string): void {
  if (SERVER_USER) chownSync(path, SERVER_USER.uid, SERVER_USER.gid);
}

/**
 * Runs a program on the cluster in `home`, with its output appended to `home`/log. It gets a process group of its
 * own, so that Ctrl-C does not take the database away from the requests under way.
 */
export function runProgram(
  { programsDir, reachable }: Host,
  program: "initdb" | "postgres",
  home: string,
  args: (homeAsSeen: string) => string[],
): ChildProcess {
  const output = openSync(join(home, "log"), "a", 0o600);
  // An inherited descriptor leads into this one folder without opening up the folders above it.
  const inherited = reachable ? [] : [openSync(home, "r")];
  try {
    return spawn(join(programsDir, "bin", program), args(reachable ? home : "/proc/self/fd/3"), {
      ...SERVER_USER,
      cwd: programsDir,
      env: { NODE_ENV: "production", LC_ALL: "C", TZ: "UTC", SystemRoot: process.env.SystemRoot },
      stdio: ["ignore", output, output, ...inherited],
      detached: true,
      windowsHide: true,
    });
  } finally {
    [output, ...inherited].forEach(closeSync);
  }
}
