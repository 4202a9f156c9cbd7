import type { IncomingMessage } from "node:http";

/** Whether the body is within the limit. One of undeclared length gathers, unread, in the request's own buffer. */
export async function bodyFits(request: IncomingMessage, maxBytes: number): Promise<boolean> {
  if (!request.headers["transfer-encoding"]) return Number(request.headers["content-length"] ?? 0) <= maxBytes;

  return new Promise((resolve) => {
    function measure(): void {
      const fits = request.readableLength <= maxBytes;
      // Asked for more than it holds, a stream that has not ended gives nothing, and goes on filling up to that size.
      if (fits && !request.complete) return void request.read(maxBytes + 1);
      request.off("readable", measure);
      resolve(fits);
    }
    request.on("readable", measure).once("close", () => resolve(request.complete && request.readableLength === 0));
  });
}
