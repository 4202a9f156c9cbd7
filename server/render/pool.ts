import { availableParallelism } from "node:os";
import workerpool, { type Pool } from "workerpool";
import { fileTexts } from "@/lib/files/texts";
import type { Locale } from "@/lib/i18n";
import { Refusal } from "../request/refusal";
import { packagePath } from "../runtime/paths";
import { perProcess } from "../runtime/per-process";
import type { Jobs } from "./jobs";

/** One core is left to the requests. */
const PROCESSES = Math.min(4, Math.max(1, availableParallelism() - 1));
const MOST_UNFINISHED_JOBS = 100;
const JOB_TIMEOUT_MS = 120_000;
const EXIT_TIMEOUT_MS = 2000;
/** Font caches and the CAD kernel's heap only grow, so processes are replaced after so many jobs, or when idle. */
const JOBS_PER_SHIFT = 200;
const IDLE_MS = 5 * 60_000;

/** Quotes have processes and a queue of their own, so that visitors' downloads never hold up a sale. */
const LANES = {
  quotePdf: "quotes",
  production: "quotes",
  unprintable: "quotes",
  datasheet: "visitors",
  step: "visitors",
} satisfies Record<keyof Jobs, string>;

/** Processes that start and end together. They also end when their server does, however it goes. */
interface Shift {
  lane: string;
  pool: Pool;
  taken: number;
  unfinished: number;
  idleTimer?: NodeJS.Timeout;
}

const shifts = perProcess("renderShifts", () => new Set<Shift>());

function shiftsFor(job: keyof Jobs): Shift[] {
  return [...shifts].filter(({ lane }) => lane === LANES[job]);
}

function startShift(lane: string): Shift {
  const built = process.env.NODE_ENV === "production";
  const pool = workerpool.pool(packagePath(built ? "dist/render-worker.mjs" : "server/render/worker.ts"), {
    workerType: "process",
    maxWorkers: PROCESSES,
    forkOpts: {
      cwd: packagePath(),
      // In a process group of its own, so that a signal to Fuso's does not fail the requests under way.
      detached: true,
      // A low priority holds for the main thread alone, so garbage is collected on it.
      execArgv: ["--single-threaded-gc", "--max-old-space-size=768", ...(built ? [] : ["--import", "tsx"])],
      serialization: "advanced",
    },
  });
  const shift = { lane, pool, taken: 0, unfinished: 0 };
  shifts.add(shift);
  return shift;
}

async function endShift(shift: Shift): Promise<void> {
  clearTimeout(shift.idleTimer);
  shifts.delete(shift);
  // workerpool waits for a process to exit even if it already has.
  await shift.pool.terminate(true, EXIT_TIMEOUT_MS).catch(() => undefined);
}

async function runOnce(job: keyof Jobs, args: unknown[]): Promise<Buffer> {
  const shift = shiftsFor(job).find(({ taken }) => taken < JOBS_PER_SHIFT) ?? startShift(LANES[job]);
  clearTimeout(shift.idleTimer);
  shift.taken += 1;
  shift.unfinished += 1;
  try {
    return Buffer.from((await shift.pool.exec(job, args).timeout(JOB_TIMEOUT_MS)) as Uint8Array);
  } finally {
    shift.unfinished -= 1;
    if (shift.unfinished === 0) {
      shift.idleTimer = setTimeout(() => void endShift(shift), shift.taken < JOBS_PER_SHIFT ? IDLE_MS : 0).unref();
    }
  }
}

function busy(locale: Locale): Refusal {
  return new Refusal("unavailable", fileTexts[locale].busy);
}

/** Makes a file in a low-priority process of its own, so that requests never wait for it. */
export async function render<Job extends keyof Jobs>(
  job: Job,
  args: Parameters<Jobs[Job]>,
  locale: Locale,
): Promise<Buffer> {
  const unfinished = shiftsFor(job).reduce((sum, shift) => sum + shift.unfinished, 0);
  if (unfinished >= MOST_UNFINISHED_JOBS) throw busy(locale);
  try {
    return await runOnce(job, args);
  } catch (error) {
    // The process was killed, perhaps while idle. A new one can still do the job.
    if (error instanceof workerpool.TerminateError) return runOnce(job, args);
    throw error instanceof workerpool.Promise.TimeoutError ? busy(locale) : error;
  }
}

export async function stopRenderers(): Promise<void> {
  await Promise.all([...shifts].map(endShift));
}
