import { once } from "node:events";
import { createServer, request, type RequestListener, type RequestOptions } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";

/** Serves on loopback until the test ends, and returns a way to start requests there. */
export async function serve(handle: RequestListener) {
  const server = createServer(handle).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  return (options: RequestOptions) => request({ host: "127.0.0.1", port, agent: false, ...options });
}
