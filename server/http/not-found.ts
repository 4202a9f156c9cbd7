import type { IncomingMessage, ServerResponse } from "node:http";
import { shellTexts } from "@/app/_components/shell/texts";
import { displayFromCookies } from "@/lib/quantities/preferences";

function notice(request: IncomingMessage): string {
  const { locale } = displayFromCookies(request.headers.cookie ?? null);
  const { notFoundTitle, notFoundHelp, toConfigurator } = shellTexts[locale];
  const content = `<h1>${notFoundTitle}</h1><p>${notFoundHelp}</p><a href="/">${toConfigurator}</a>`;
  return `<noscript><main lang="${locale}" style="margin: 2rem">${content}</main></noscript>`;
}

/** For `notFound()` Next sends an empty shell and draws the message by script. This adds one for those without. */
export function explainNotFound(request: IncomingMessage, response: ServerResponse): void {
  const isNotFound = (): boolean => response.statusCode === 404;
  // Next picks the encoding when it starts to send, by which time the status is known. Compressed, it could not be edited.
  const encodings = request.headers["accept-encoding"];
  Object.defineProperty(request.headers, "accept-encoding", {
    configurable: true,
    enumerable: true,
    get: () => (isNotFound() ? "identity" : encodings),
  });

  const write = response.write.bind(response) as (chunk: unknown, ...rest: unknown[]) => boolean;
  response.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const bytes = isNotFound() && !response.hasHeader("content-length") ? Buffer.from(chunk) : undefined;
    const at = bytes?.includes('<html id="__next_error__"') ? bytes.indexOf("<body>") : -1;
    if (!bytes || at < 0) return write(chunk, ...rest);
    const end = at + "<body>".length;
    return write(Buffer.concat([bytes.subarray(0, end), Buffer.from(notice(request)), bytes.subarray(end)]), ...rest);
  };
}
