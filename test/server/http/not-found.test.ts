import { once } from "node:events";
import { buffer, text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { explainingNotFound } from "@/server/http/not-found";
import type { Handler } from "@/server/http/relay";
import { serve } from "./support";

async function ask(handle: Handler, body?: string) {
  const explain = explainingNotFound(handle);
  const start = await serve((request, response) => {
    response.setHeader("set-cookie", "ours=1");
    explain(request, response).catch((error) => response.writeHead(500).end(error.message));
  });
  const request = start({ path: "/page", method: body ? "POST" : "GET", headers: { accept: "text/html" } });
  const [response] = await once(request.end(body), "response");
  return response;
}

test("a page that is found passes unchanged, with a form's body and every cookie", async () => {
  const form = "x".repeat(2_000_000);
  const response = await ask(async (request, response) => {
    response.writeHead(201, { "set-cookie": ["a=1", "b=2"] }).end(await buffer(request));
  }, form);
  expect([response.statusCode, response.headers["set-cookie"]]).toEqual([201, ["ours=1", "a=1", "b=2"]]);
  expect(await text(response)).toBe(form);
});

test.each(["gzip", undefined])("an empty 404 page in encoding %s gains a message", async (encoding) => {
  const page = "<html><body></body></html>";
  const response = await ask(async (_, response) => {
    response.writeHead(404, { "content-type": "text/html", ...(encoding && { "content-encoding": encoding }) });
    response.end(encoding ? gzipSync(page) : page);
  });
  expect([response.statusCode, response.headers["content-encoding"]]).toEqual([404, undefined]);
  expect(await text(response)).toMatch(/^<html><body><noscript>.*Página não encontrada.*<\/body><\/html>$/);
});

test("a handler's failure reaches the caller", async () => {
  expect(await text(await ask(() => Promise.reject(new Error("broken"))))).toBe("broken");
});

test("the handler learns that the visitor has left", async () => {
  let closed: Promise<unknown>;
  const response = await ask(async (_, response) => {
    closed = once(response, "close");
    response.write("start");
  });
  response.destroy();
  await expect(closed).resolves.toEqual([]);
});
