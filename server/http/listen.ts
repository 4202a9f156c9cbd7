import { once } from "node:events";
import { createServer, type RequestListener, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { Refusal } from "../request/refusal";
import { MAX_HEADER_BYTES } from "./limits";

export interface Listener {
  server: Server;
  port: number;
  /** Requests that came before this call have waited for it. */
  serve: (handle: RequestListener) => void;
  /** Takes no more connections, and resolves once the requests under way are answered. */
  drain: () => Promise<void>;
}

function listenFailure(error: NodeJS.ErrnoException, host: string, port: number): Refusal {
  return new Refusal(
    "unavailable",
    error.code === "EADDRINUSE"
      ? `Port ${port} on ${host} is in use. Stop what runs there, or set PORT to another.`
      : `Cannot listen on port ${port} of ${host} (${error.code}). Check HOST and PORT.`,
  );
}

export async function listen(host: string, port: number): Promise<Listener> {
  let serve: Listener["serve"] = () => undefined;
  const handler = new Promise<RequestListener>((resolve) => (serve = resolve));
  const underWay = new Set<ServerResponse>();

  // Idle connections outlast a proxy's usual 60 s, so that it never sends on one that we are closing.
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES, keepAliveTimeout: 65_000 }, (request, response) => {
    if (!server.listening) response.setHeader("connection", "close");
    underWay.add(response);
    response.once("close", () => {
      underWay.delete(response);
      closeIfDrained();
    });
    void handler.then((handle) => handle(request, response));
  });

  function closeIfDrained(): void {
    if (!server.listening && underWay.size === 0) server.closeAllConnections();
  }

  async function drain(): Promise<void> {
    const closed = once(server.close(), "close");
    closeIfDrained();
    await closed;
  }

  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    throw listenFailure(error, host, port);
  });
  return { server, port: (server.address() as AddressInfo).port, serve, drain };
}
