import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "../request/refusal";
import { log, logFailure } from "../runtime/log";

/** How long each step of stopping may take. Together they stay under the 90 s after which systemd kills. */
const DEADLINES_S = {
  requests: 25,
  pages: 3,
  jobs: 32,
  workbooks: 2,
  renderers: 3,
  connections: 6,
  postgres: 15,
  file: 2,
};

type Step = keyof typeof DEADLINES_S;

/** Registers a step that undoes what was just started. */
export type Defer = (step: Step, undo: () => Promise<unknown>) => void;

async function runStep(step: Step, undo: () => Promise<unknown>): Promise<void> {
  const over = new AbortController();
  const overdue = sleep(DEADLINES_S[step] * 1000, undefined, over).then(() => log.warn({ step }, "stopping overdue"));
  await Promise.race([overdue, undo()]).catch((error: unknown) => logFailure(error, "stopping failed"));
  over.abort();
}

/** For work that is about to end, or to defer the undoing of what it has just started. */
const GRACE_MS = 3000;

async function interruption(stopped: Promise<void>): Promise<never> {
  await stopped.then(() => sleep(GRACE_MS, undefined, { ref: false }));
  throw new Refusal("unavailable", "Stopped before it was done.");
}

/**
 * Runs `work`, then the steps that it deferred, last first. One that fails or hangs does not keep the rest from running.
 * Work that outlasts `stopped` is left behind.
 */
export async function withCleanup<T>(work: (defer: Defer) => Promise<T>, stopped?: Promise<void>): Promise<T> {
  const steps: Parameters<Defer>[] = [];
  try {
    return await Promise.race([work((...step) => steps.unshift(step)), ...(stopped ? [interruption(stopped)] : [])]);
  } finally {
    for (const step of steps) await runStep(...step);
  }
}

/** Resolves at the first request to stop. Later ones are ignored: npm passes on a Ctrl-C that has already arrived. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());
  });
}
