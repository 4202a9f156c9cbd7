import { setTimeout } from "node:timers/promises";
import { Logger, run, runMigrations, type Runner } from "graphile-worker";
import type { Pool } from "pg";
import { z } from "zod";
import { openQueuePool } from "@/db/queue-pool";
import { RECHECK_QUOTES, recheckQuotes } from "../impact/recheck-quotes";
import { deliverMail } from "../mail/deliver";
import { DELIVER_MAIL, scheduleDelivery } from "../mail/queue";
import { database } from "../runtime/database";
import { environment } from "../runtime/environment";
import { log, logFailure } from "../runtime/log";
import { deliverWebhook } from "../webhooks/deliver";
import { DELIVER_WEBHOOK } from "../webhooks/queue";
import { keepHouse } from "./housekeeping";

const RESTART_DELAY_MS = 2000;
/** Slow mail may hold two, and slow webhooks three. The queue wants a connection for each. */
const JOBS_AT_ONCE = 6;

const logger = new Logger(() => (level, message) => {
  if (["error", "warning"].includes(level)) log.warn({ detail: message.split("\n", 1)[0] }, "job queue");
});

const warn = (error: Error): void => logger.warn(error.message);

/** The queue logs and stores a task's error, and a failed query's message holds its parameters. */
async function masked(task: Promise<void>): Promise<void> {
  const hasFailed = await task.then(
    () => false,
    (error: unknown) => {
      logFailure(error, "job failed");
      return true;
    },
  );
  if (hasFailed) throw new Error("See the log");
}

export async function migrateJobs(url: string): Promise<void> {
  const pgPool = await openQueuePool(url, 2, warn);
  await runMigrations({ pgPool, logger }).finally(() => pgPool.end());
}

async function startRunner(pgPool: Pool): Promise<Runner> {
  const db = database();
  await keepHouse(db, new Date());
  return run({
    pgPool,
    logger,
    concurrency: JOBS_AT_ONCE,
    // A pooler may hand each statement to another connection.
    noPreparedStatements: true,
    noHandleSignals: true,
    // Unless it is batched, a failure to record a job's outcome is an unhandled rejection, which ends the process.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
    crontab: "*/10 * * * * keepHouse ?max=1&jobKey=keepHouse",
    taskList: {
      [DELIVER_MAIL]: (id) => masked(deliverMail(db, z.uuid().parse(id))),
      [RECHECK_QUOTES]: () => masked(recheckQuotes(db)),
      [DELIVER_WEBHOOK]: (id) => masked(deliverWebhook(db, z.uuid().parse(id))),
      keepHouse: () => masked(keepHouse(db, new Date())),
    },
  });
}

async function runUntilStopped(runner: Runner, signal: AbortSignal): Promise<void> {
  const end = (): void => void runner.stop().catch(() => undefined); // It may have stopped by itself.
  signal.addEventListener("abort", end);
  if (signal.aborted) end();
  await runner.promise.finally(() => signal.removeEventListener("abort", end));
}

/** A runner stops for good when it cannot record a job's outcome, as when the database fails at that moment. */
async function keepRunning(pgPool: Pool, first: Runner, signal: AbortSignal): Promise<void> {
  for (let runner: Runner | undefined = first; ; runner = undefined) {
    try {
      await runUntilStopped(runner ?? (await startRunner(pgPool)), signal);
    } catch (error) {
      logFailure(error, "job worker failed");
    }
    await setTimeout(RESTART_DELAY_MS, undefined, { signal }).catch(() => undefined);
    if (signal.aborted) return;
  }
}

/** Any number of workers may run on one database: each job goes to one of them. */
export async function startWorker(): Promise<{ stop: () => Promise<void> }> {
  const stopping = new AbortController();
  // Whatever kept mail waiting may have been put right before this start.
  await scheduleDelivery(database());
  const pgPool = await openQueuePool(environment().DATABASE_URL, JOBS_AT_ONCE, warn);
  const running = keepRunning(pgPool, await startRunner(pgPool), stopping.signal).finally(() => pgPool.end());
  return {
    stop() {
      stopping.abort();
      return running;
    },
  };
}
