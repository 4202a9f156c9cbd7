import workerpool, { type Pool } from "workerpool";
import { Refusal } from "../../request/refusal";
import { logFailure } from "../../runtime/log";
import { packagePath } from "../../runtime/paths";
import { perProcess } from "../../runtime/per-process";
import type { Locale } from "@/lib/i18n";
import type { Sheet } from "@/lib/tables/import/grid";
import { overLimit } from "../refusals";
import type { Jobs } from "./worker";

const TIMEOUT_MS = 60_000;
const IDLE_MS = 60_000;

const state = perProcess("workbookPool", (): { pool?: Pool; idleTimer?: NodeJS.Timeout; unfinished: number } => ({
  unfinished: 0,
}));

function startPool(): Pool {
  const built = process.env.NODE_ENV === "production";
  return workerpool.pool(packagePath(built ? "dist/workbook-worker.mjs" : "server/tables/workbook/worker.ts"), {
    workerType: "process",
    maxWorkers: 1,
    // Keeps out of the log what SheetJS remarks on sound files.
    emitStdStreams: true,
    forkOpts: {
      cwd: packagePath(),
      // As the renderers are: a signal to Fuso's process group must not fail an import under way.
      detached: true,
      execArgv: ["--max-old-space-size=1024", ...(built ? [] : ["--import", "tsx"])],
      serialization: "advanced",
    },
  });
}

export async function stopWorkbookProcess(): Promise<void> {
  const { pool, idleTimer } = state;
  clearTimeout(idleTimer);
  state.pool = undefined;
  await pool?.terminate(true);
}

/** The libraries cannot pause, and a damaged file may take any time and memory, so they have a process of their own. */
async function run<Job extends keyof Jobs>(
  job: Job,
  args: Parameters<Jobs[Job]>,
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  state.pool ??= startPool();
  clearTimeout(state.idleTimer);
  state.unfinished += 1;
  try {
    return (await state.pool.exec(job, args).timeout(TIMEOUT_MS)) as Awaited<ReturnType<Jobs[Job]>>;
  } finally {
    state.unfinished -= 1;
    if (state.unfinished === 0) state.idleTimer = setTimeout(() => void stopWorkbookProcess(), IDLE_MS).unref();
  }
}

/** Null for a file that is damaged, or has a password. */
export async function readWorkbook(file: Uint8Array | string, locale: Locale): Promise<Sheet[] | null> {
  const read = await run("read", [file, locale]).catch((error: unknown) => {
    const isSpent = error instanceof workerpool.TerminateError || error instanceof workerpool.Promise.TimeoutError;
    if (!isSpent) throw error;
    logFailure(error, "reading a workbook was given up");
    throw overLimit("unpackedBytes", locale);
  });
  if (read && "tooLarge" in read) throw new Refusal("tooLarge", read.tooLarge);
  return read;
}

export async function writeWorkbook(...args: Parameters<Jobs["write"]>): Promise<Buffer> {
  return Buffer.from(await run("write", args));
}
