import { AsyncLocalStorage } from "node:async_hooks";
import { destination, type Logger, pino } from "pino";
import { databaseErrorCode } from "@/db/errors";
import { perProcess } from "./per-process";

/** Every line logged while a request is served carries its id. */
export const requestIds: AsyncLocalStorage<string> = perProcess("requestIds", () => new AsyncLocalStorage());

export const log: Logger = perProcess("log", () =>
  pino(
    {
      base: null,
      // At a terminal, a line per request would bury the address and the first admin's link.
      level: process.stdout.isTTY ? "warn" : "info",
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      mixin: () => ({ requestId: requestIds.getStore() }),
    },
    destination({ sync: false }),
  ),
);

/** Drizzle's wrapper holds the SQL's parameters in its message, so only the error under it may be shown. */
export function rootCause(error: Error): Error {
  return error.cause instanceof Error ? rootCause(error.cause) : error;
}

export function describeFailure(error: unknown): { code?: string; error?: string } {
  const code = databaseErrorCode(error);
  const stack = error instanceof Error ? rootCause(error).stack : "unknown";
  // PostgreSQL's data exceptions quote the value that they refuse.
  return { code, error: code?.startsWith("22") ? stack?.replace(/".*"/s, '"…"') : stack };
}

export function logFailure(error: unknown, event: string): void {
  log.error(describeFailure(error), event);
}
