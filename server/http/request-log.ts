import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { log } from "../runtime/log";

/** Share, reset and invitation links hold a token in their path. Ids and nut codes stay readable. */
function withoutTokens(path: string): string {
  return path.replace(/(?<=\/)(?![\da-f-]{36}(\/|$))[\w-]{20,}(?=\W|$)/g, "[token]").slice(0, 200);
}

/** Gives the request an id and logs its outcome. The query is left out: it holds tokens and users' input. */
export function logRequest({ method }: IncomingMessage, response: ServerResponse, path: string): string {
  const requestId = randomUUID();
  response.setHeader("x-request-id", requestId);
  if (path.startsWith("/_next/") || path === "/api/health") return requestId;

  const start = performance.now();
  response.once("close", () => {
    const durationMs = Math.round(performance.now() - start);
    log.info({ requestId, method, path: withoutTokens(path), status: response.statusCode, durationMs }, "request");
  });
  return requestId;
}
