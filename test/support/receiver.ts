import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** A webhook endpoint on loopback. It answers with `statuses` in turn, and then with 204. */
export async function startReceiver(statuses: number[] = []) {
  const received = [];
  const server = createServer(async (request, response) => {
    received.push({ path: request.url, headers: request.headers, body: await text(request) });
    const status = statuses.shift() ?? 204;
    // 0 leaves the sender waiting.
    if (status > 0) response.writeHead(status, { location: "/elsewhere" }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  return {
    port,
    url: `http://127.0.0.1:${port}/hook`,
    received,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
