import { logFailure } from "../runtime/log";

/** Registers a step that undoes what was just started. */
export type Defer = (step: () => Promise<unknown>) => void;

/** Runs `work`, then the steps that it deferred, last first, whether it failed or not. */
export async function withCleanup<T>(work: (defer: Defer) => Promise<T>): Promise<T> {
  const steps: Parameters<Defer>[0][] = [];
  try {
    return await work((step) => steps.unshift(step));
  } finally {
    for (const step of steps) await step().catch((error: unknown) => logFailure(error, "stopping failed"));
  }
}

/** Resolves at the first request to stop. Later ones are ignored: npm passes on a Ctrl-C that has already arrived. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());
  });
}
