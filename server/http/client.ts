import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";

/** A proxy appends the address that it saw, so only the last one is to be believed. */
export function clientAddress({ headers, socket }: IncomingMessage, proxyHeader?: string): string {
  const forwarded = proxyHeader && String(headers[proxyHeader]).split(",").at(-1)?.trim();
  return forwarded && isIP(forwarded) ? forwarded : (socket.remoteAddress ?? "unknown");
}

/** Whether the request comes from one of our pages, or from a program, which sends no `Origin`. */
export function isOwnOrigin({ headers: { origin, host } }: IncomingMessage, appUrl: URL): boolean {
  return origin === undefined || [appUrl.origin, `http://${host}`, `https://${host}`].includes(origin);
}

/** Next and next-auth trust these headers, so they hold what we know and never what the client claims. */
export function setForwardedHeaders({ headers }: IncomingMessage, appUrl: URL): void {
  const host = headers.origin === appUrl.origin ? appUrl.host : headers.host;
  headers["x-forwarded-host"] = host && URL.canParse(`http://${host}`) ? host : appUrl.host;
  // Next calls itself by this protocol. Links and secure cookies follow APP_URL instead.
  headers["x-forwarded-proto"] = "http";
}
