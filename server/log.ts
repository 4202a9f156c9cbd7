import { type Logger, pino } from "pino";
import { perProcess } from "./per-process";

export const log: Logger = perProcess("log", () => pino({ base: null }));

/** Logs the root cause only: Drizzle's wrapper holds the SQL's parameters in its message. */
export function logFailure(error: unknown, event: string): void {
  let cause = error;
  while (cause instanceof Error && cause.cause instanceof Error) cause = cause.cause;
  log.error({ error: cause instanceof Error ? cause.stack : "unknown" }, event);
}
