import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import ipaddr from "ipaddr.js";

/** One spelling of an address that may come with a port, in brackets, or as the `for=` of a `Forwarded` header. */
function plainAddress(text = ""): string | undefined {
  const node = /\bfor="?([^";]*)/i.exec(text)?.[1] ?? text.trim();
  const address = /^\[(.*)\](?::[\w.-]+)?$/.exec(node)?.[1] ?? (isIP(node) ? node : node.replace(/:[\w.-]+$/, ""));
  return isIP(address) && ipaddr.isValid(address) ? ipaddr.process(address).toString() : undefined;
}

/** A proxy appends the address that it saw, so only the last one is to be believed. */
export function clientAddress({ headers, socket }: IncomingMessage, proxyHeader?: string): string {
  const forwarded = proxyHeader ? plainAddress(String(headers[proxyHeader]).split(",").at(-1)) : undefined;
  return forwarded ?? plainAddress(socket.remoteAddress) ?? "unknown";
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
