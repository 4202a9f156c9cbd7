import { Logger, run, runMigrations } from "graphile-worker";
import { z } from "zod";
import { database } from "../database";
import { environment } from "../environment";
import { log, logFailure } from "../log";
import { deliverMail } from "../mail/deliver";
import { DELIVER_MAIL } from "../mail/queue";
import { keepHouse } from "./housekeeping";

const logger = new Logger(() => (level, message) => {
  if (["error", "warning"].includes(level)) log.warn({ detail: message.split("\n", 1)[0] }, "job queue");
});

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
  await runMigrations({ connectionString: url, logger, maxPoolSize: 2 });
}

/** Any number of workers may run on one database: each job goes to one of them. */
export async function startWorker(): Promise<{ stop: () => Promise<void> }> {
  const db = database();
  await keepHouse(db, new Date());
  const runner = await run({
    connectionString: environment().DATABASE_URL,
    logger,
    concurrency: 2,
    maxPoolSize: 4,
    noHandleSignals: true,
    crontab: "*/10 * * * * keepHouse ?max=1&jobKey=keepHouse",
    taskList: {
      [DELIVER_MAIL]: (id) => masked(deliverMail(db, z.uuid().parse(id))),
      keepHouse: () => masked(keepHouse(db, new Date())),
    },
  });
  runner.promise.catch((error: unknown) => logFailure(error, "job worker stopped"));
  return { stop: () => runner.stop() };
}
