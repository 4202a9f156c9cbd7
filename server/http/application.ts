import type { IncomingMessage, RequestListener, Server, ServerResponse } from "node:http";
import { isIndexed } from "@/lib/seller/public-pages";
import { CLIENT_ADDRESS_HEADER, REQUEST_PATH_HEADER } from "../accounts/request-context";
import { createBudget } from "../request/budget";
import { environment } from "../runtime/environment";
import { logFailure, requestIds } from "../runtime/log";
import { packagePath } from "../runtime/paths";
import { clientAddress, setForwardedHeaders } from "./client";
import { watchDatabase } from "./database-watch";
import { framingOrigins } from "./framing";
import { adoptLanguage } from "./language";
import { explainingNotFound } from "./not-found";
import { refuse } from "./refuse";
import { logRequest } from "./request-log";
import { isRead, screen } from "./screen";
import { allowFraming, setSecurityHeaders } from "./security-headers";
import { sizingCost } from "./sizing-cost";

interface Options {
  dev: boolean;
  httpServer: Server;
  localUrl: string;
  proxyHeader?: string;
  sizingBudget: number;
}

export interface Application {
  handle: RequestListener;
  close: () => Promise<void>;
}

/**
 * Whether we answer for Next while the database is down. Procedures and forms report it themselves, and keep what
 * was typed. next-auth must not run, as it takes an error for a reason to sign the user out.
 */
function needsDatabase(request: IncomingMessage, path: string): boolean {
  return path.startsWith("/api/auth/") || (isRead(request) && !/^\/(_next\/|api\/(trpc\/|health$))/.test(path));
}

/** Next, behind what every request needs. It is done here because Next's middleware has been bypassed before. */
export async function createApplication(options: Options): Promise<Application> {
  const { dev, httpServer, localUrl, proxyHeader, sizingBudget } = options;
  const { default: createNext } = await import("next");
  // After a form's redirect Next fetches the new page from itself, and must not go round by the public address.
  const { hostname, port } = new URL(localUrl);
  const next = createNext({ dev, dir: packagePath(), httpServer, hostname, port: Number(port || 80) });
  await next.prepare();
  const handleWithNext = explainingNotFound(next.getRequestHandler());

  const appUrl = new URL(environment().APP_URL);
  const https = appUrl.protocol === "https:";
  const database = watchDatabase(environment().DATABASE_URL);
  const spend = createBudget(sizingBudget * Math.max(1, environment().FUSO_RATE_LIMIT_SCALE));

  async function answer(request: IncomingMessage, response: ServerResponse, path: string): Promise<void> {
    setSecurityHeaders(request, response, { dev, https });
    if (!isIndexed(path)) response.setHeader("x-robots-tag", "noindex");
    adoptLanguage(request, response, request.url?.slice(path.length) ?? "", https);
    const fault = await screen(request, path, appUrl);
    if (fault) return refuse(request, response, fault);
    const address = clientAddress(request, proxyHeader);
    const waitS = spend(address, sizingCost(path));
    if (waitS > 0) return refuse(request, response, "overBudget", waitS);
    if (needsDatabase(request, path) && !(await database.isUp())) return refuse(request, response, "databaseDown");
    allowFraming(response, await framingOrigins(request, path));

    request.headers[CLIENT_ADDRESS_HEADER] = address;
    request.headers[REQUEST_PATH_HEADER] = request.url?.replace(/[?&]_rsc(=[^&]*)?$/, "");
    setForwardedHeaders(request, appUrl);
    await handleWithNext(request, response);
  }

  return {
    handle(request, response) {
      const [path = ""] = request.url?.split("?", 1) ?? [];
      requestIds.run(logRequest(request, response, path), () => {
        answer(request, response, path).catch((error: unknown) => {
          logFailure(error, "request failed");
          if (response.headersSent) response.destroy();
          else refuse(request, response, "unexpected");
        });
      });
    },
    async close() {
      await Promise.all([database.stop(), next.close()]);
    },
  };
}
