import type { IncomingMessage } from "node:http";
import { bodyFits } from "./body";
import { isOwnOrigin } from "./client";
import { MAX_BATCH_CALLS, maxBodyBytes } from "./limits";
import type { Fault } from "./refuse";

function decodePath(path: string): string | undefined {
  try {
    const decoded = decodeURIComponent(path);
    return decoded.startsWith("/") && !/\p{Cc}/u.test(decoded) ? decoded : undefined;
  } catch {
    return undefined;
  }
}

export function isRead({ method }: IncomingMessage): boolean {
  return method === "GET" || method === "HEAD";
}

/** What is wrong with a request, as far as can be told before a page or a procedure works on it. */
export async function screen(request: IncomingMessage, rawPath: string, appUrl: URL): Promise<Fault | undefined> {
  const path = decodePath(rawPath);
  if (path === undefined) return "malformedAddress";
  const callsProcedure = path.startsWith("/api/trpc/");
  if (callsProcedure && path.split(",").length > MAX_BATCH_CALLS) return "tooManyCalls";
  if (isRead(request)) return undefined;
  if (request.method !== "POST") return "wrongMethod";

  if (!isOwnOrigin(request, appUrl)) return "otherSite";
  if (callsProcedure && !/^application\/json\s*(;|$)/i.test(request.headers["content-type"] ?? "")) return "notJson";
  return (await bodyFits(request, maxBodyBytes(path))) ? undefined : "tooLarge";
}
