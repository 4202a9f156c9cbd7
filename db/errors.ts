/** The SQLSTATE or socket error code, wherever in the chain of causes it is. */
export function databaseErrorCode(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  return databaseErrorCode(error.cause) ?? ("code" in error && typeof error.code === "string" ? error.code : undefined);
}

export function isUniqueViolation(error: unknown): boolean {
  return databaseErrorCode(error) === "23505";
}

/** A server that stops takes its Unix socket with it. The code is that of any missing file. */
function isSocketMissing(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return ("syscall" in error && error.syscall === "connect") || isSocketMissing(error.cause);
}

export function isDatabaseDown(error: unknown): boolean {
  if (databaseErrorCode(error) === "ENOENT") return isSocketMissing(error);
  return /^(08|57P0|53300|CONNECT|ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|QUEUE_TIMEOUT|E\w+UNREACH)/.test(
    databaseErrorCode(error) ?? "",
  );
}
