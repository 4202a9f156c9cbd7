import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { clusterUrl } from "@/db/embedded/cluster";

const NOT_INHERITED = /^(FORCE_COLOR|PORT|HOST|APP_URL|DATABASE_URL|SMTP_URL|AUTH_SECRET|FUSO_.*)$/;

export interface Launch {
  /** Settings. Those of the shell that runs the tests are never passed on. */
  env: Record<string, string>;
  /** Standard input. */
  input?: string;
  /** The `fuso` to run, by default this clone's. */
  bin?: string;
  cwd?: string;
  uid?: number;
  /** In a process group of its own, as under a shell. */
  detached?: boolean;
}

export function spawnFuso(args: string[], launch: Launch) {
  const { env, input, bin = resolve("server/cli/fuso.mjs"), cwd, uid, detached } = launch;
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name)));
  const child = spawn(process.execPath, [bin, ...args], {
    env: { ...inherited, PORT: "0", FUSO_RATE_LIMIT_SCALE: "10000", ...env },
    cwd,
    uid,
    gid: uid,
    detached,
  });
  child.stdin.end(input);
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const exited = once(child, "close").then(() => child.exitCode);

  return {
    pid: child.pid,
    output,
    exited,
    /** Resolves with the first match in standard output, and fails if the process ends without one. */
    printed: (pattern: RegExp) =>
      new Promise<RegExpExecArray>((found, failed) => {
        const look = () => {
          const match = pattern.exec(output.stdout);
          if (!match) return;
          child.stdout.off("data", look);
          found(match);
        };
        child.stdout.on("data", look);
        look();
        void exited.then(() => failed(new Error(`fuso ended early:\n${output.stdout}${output.stderr}`)));
      }),
    stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      return exited;
    },
  };
}

/** Runs a command to its end. */
export async function runFuso(args: string[], launch: Launch) {
  const { exited, output } = spawnFuso(args, launch);
  return { code: await exited, ...output };
}

/** `fuso start` on a free port, once it serves. `url` is the address that it prints. */
export async function startFuso(launch: Launch, options: string[] = []) {
  const fuso = spawnFuso(["start", ...options], launch);
  const [, url] = await fuso.printed(/running at (\S+)\n/);
  return { ...fuso, url };
}

/** The address of a data folder's embedded PostgreSQL. */
export function embeddedUrl(dataDir: string) {
  const read = (name: string) => readFileSync(join(dataDir, "postgres", name), "utf8");
  return clusterUrl({ password: read("password") }, Number(read("port")));
}
