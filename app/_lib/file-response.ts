import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import type { ServedFile } from "@/lib/files/served-file";
import { requestContext } from "@/server/accounts/request-context";
import { isProcedureError } from "@/server/trpc/errors";
import { type Api, appRouter } from "@/server/trpc/router";

const PRIVATE = { "cache-control": "private, no-store", "x-content-type-options": "nosniff" };
const OPENED_IN_BROWSER = /^(application\/pdf|image\/(png|jpeg))$/;

/** Says in plain text why there is no file. */
export function refusedFile(status: number, message: string): Response {
  return new Response(`${message}\n`, { status, headers: { ...PRIVATE, "content-type": "text/plain; charset=utf-8" } });
}

function signInFirst(request: Request): Response {
  const { pathname, search } = new URL(request.url);
  const location = `/sign-in?${new URLSearchParams({ next: pathname + search })}`;
  return new Response(null, { status: 303, headers: { ...PRIVATE, location } });
}

/** Answers a file route with what a procedure returns, or with the procedure's refusal and its HTTP status. */
export async function fileResponse(
  request: Request,
  read: (api: Api) => Promise<ServedFile>,
  { isUpload = false } = {},
): Promise<Response> {
  try {
    const api = appRouter.createCaller({ ...requestContext(request.headers), signal: request.signal });
    const { filename, contentType, base64 } = await read(api);
    // What a user uploaded is never opened as a page of this site.
    const disposition = `${!isUpload && OPENED_IN_BROWSER.test(contentType) ? "inline" : "attachment"}; filename="${filename}"`;
    return new Response(Buffer.from(base64, "base64"), {
      headers: { ...PRIVATE, "content-type": contentType, "content-disposition": disposition },
    });
  } catch (error) {
    if (!isProcedureError(error)) throw error;
    const fromBrowser = request.headers.get("accept")?.includes("text/html");
    if (error.code === "UNAUTHORIZED" && fromBrowser) return signInFirst(request);
    return refusedFile(getHTTPStatusCodeFromError(error), fromBrowser ? error.plainMessage : error.message);
  }
}
