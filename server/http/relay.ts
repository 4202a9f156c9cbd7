import { once } from "node:events";
import { createServer, type IncomingMessage, request as send, type ServerResponse } from "node:http";
import { duplexPair } from "node:stream";
import { MAX_HEADER_BYTES } from "./limits";

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** Gives `response` the status and headers of the handler's answer, and returns its body for the caller to send. */
export type Relay = (request: IncomingMessage, response: ServerResponse) => Promise<IncomingMessage>;

/** These describe one connection, not the answer. */
const HOP_HEADERS = ["connection", "keep-alive", "transfer-encoding"];

/** Puts a handler behind a connection in memory, so that its answer can be read before it is sent. No port is opened. */
export function relayTo(handle: Handler): Relay {
  // The request has passed the limit once, and has gained our own headers since.
  const options = { maxHeaderSize: 3 * MAX_HEADER_BYTES };
  const server = createServer({ ...options, requireHostHeader: false }, (request, response) => {
    handle(request, response).catch((error: Error) => response.destroy(error));
  });

  return async (request, response) => {
    const [near, far] = duplexPair();
    far.on("error", (error) => near.destroy(error)).once("close", () => near.push(null));
    response.once("close", () => {
      // The handler may have answered without reading the body, which would hold up the visitor's connection.
      request.unpipe().resume();
      near.destroy();
      far.destroy();
    });
    server.emit("connection", far);

    const { method, url: path } = request;
    // The connection in memory has no address of its own.
    const headers = { "x-forwarded-for": request.socket.remoteAddress ?? "unknown", ...request.headers };
    const sent = request.pipe(send({ ...options, method, path, headers, createConnection: () => near }));
    // A failure before the answer rejects below, and a later one fails its body.
    sent.on("error", () => undefined);
    const [answer] = (await once(sent, "response")) as [IncomingMessage];

    response.statusCode = answer.statusCode ?? 500;
    for (const [name, value = ""] of Object.entries(answer.headers)) {
      if (name === "set-cookie") response.appendHeader(name, value);
      else if (!HOP_HEADERS.includes(name)) response.setHeader(name, value);
    }
    return answer;
  };
}
