import type { IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { createUnzip } from "node:zlib";
import { notFoundTexts } from "@/lib/i18n/not-found.texts";
import { displayFromCookies } from "@/lib/quantities/preferences";
import { type Handler, relayTo } from "./relay";

/** The configurator and the benchmark's floor are always there, and are spared the relay. */
const NEVER_MISSING = /^\/(ping)?(\?|$)/;

function withNotice(page: string, request: IncomingMessage): string {
  if (page.includes("<main")) return page;
  const { locale } = displayFromCookies(request.headers.cookie ?? null);
  const { title, help, toConfigurator } = notFoundTexts[locale];
  const content = `<h1>${title}</h1><p>${help}</p><a href="/">${toConfigurator}</a>`;
  return page.replace(
    "</body>",
    `<noscript><main lang="${locale}" style="margin: 2rem">${content}</main></noscript>$&`,
  );
}

/**
 * For `notFound()` Next sends an empty page and draws the message by script (vercel/next.js#62228), and a page has no
 * other way to answer 404. This adds a message for browsers without JavaScript.
 */
export function explainingNotFound(handle: Handler): Handler {
  const relay = relayTo(handle);
  return async (request, response) => {
    const wantsPage = request.headers.accept?.includes("text/html");
    if (!wantsPage || request.method === "HEAD" || NEVER_MISSING.test(request.url ?? "")) {
      return handle(request, response);
    }
    try {
      const answer = await relay(request, response);
      const { "content-type": type, "content-encoding": encoding } = answer.headers;
      if (answer.statusCode !== 404 || !type?.startsWith("text/html")) return await pipeline(answer, response);

      const page = await (encoding ? pipeline(answer, createUnzip(), text) : text(answer));
      for (const name of ["content-encoding", "content-length", "etag"]) response.removeHeader(name);
      response.end(withNotice(page, request));
    } catch (error) {
      // A visitor who leaves before the end is no failure.
      if (!request.socket.destroyed) throw error;
    }
  };
}
