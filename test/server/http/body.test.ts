import { once } from "node:events";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { bodyFits } from "@/server/http/body";
import { serve } from "./support";

const LIMIT = 200_000;

/** Reads the body as Next does, through a `Request`, which refuses a stream that has been read from. */
async function startChunked() {
  const start = await serve(async (request, response) => {
    if (!(await bodyFits(request, LIMIT))) {
      request.resume();
      return response.writeHead(413).end();
    }
    const init = { method: "POST", body: request, duplex: "half" } as unknown as RequestInit;
    response.end(await new Request("http://localhost", init).text());
  });
  return start({ method: "POST", headers: { "transfer-encoding": "chunked" } });
}

test.each([[[]], [[1]], [[10, 10]], [[100_000, 99_999, 1]]])("chunks of %j bytes arrive whole", async (sizes) => {
  for (const pauseMs of [0, 20]) {
    const request = await startChunked();
    const chunks = sizes.map((size, index) => String(index).repeat(size));
    if (pauseMs) request.flushHeaders();
    for (const chunk of [...chunks, ""]) {
      if (pauseMs) await setTimeout(pauseMs);
      request.write(chunk);
    }
    const [response] = await once(request.end(), "response");
    expect(await text(response)).toBe(chunks.join(""));
  }
});

test("one byte too many is refused without waiting for the end", async () => {
  const request = await startChunked();
  request.write("x".repeat(LIMIT));
  request.write("x");
  const [response] = await once(request, "response");
  expect(response.statusCode).toBe(413);
  request.destroy();
});
