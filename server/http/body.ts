import type { IncomingMessage } from "node:http";

/** Whether the body is within the limit. One of undeclared length is read to find out, and put back for its handler. */
export async function bodyFits(request: IncomingMessage, maxBytes: number): Promise<boolean> {
  if (!request.headers["transfer-encoding"]) return Number(request.headers["content-length"] ?? 0) <= maxBytes;

  const chunks: Buffer[] = [];
  let size = 0;
  return new Promise((resolve) => {
    function take(): void {
      while (request.readableLength > 0) {
        const chunk = request.read() as Buffer;
        size += chunk.length;
        chunks.push(chunk);
      }
      if (size <= maxBytes && !request.complete) return;
      request.off("readable", take);
      if (size <= maxBytes) request.unshift(Buffer.concat(chunks));
      // `Request` refuses a stream that has been read from, though this one is whole again.
      Object.defineProperty(request, "readableDidRead", { value: false });
      resolve(size <= maxBytes);
    }
    request.on("readable", take).once("close", () => resolve(request.complete && size === 0));
  });
}
