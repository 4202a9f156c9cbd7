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

export function download(body: BodyInit, contentType: string, filename: string, isOpened = false): Response {
  const disposition = `${isOpened ? "inline" : "attachment"}; filename="${filename}"`;
  return new Response(body, {
    headers: { ...PRIVATE, "content-type": contentType, "content-disposition": disposition },
  });
}

/** Answers a route with what `answer` makes of the procedures, or with their refusal and its HTTP status. */
export async function procedureResponse(request: Request, answer: (api: Api) => Promise<Response>): Promise<Response> {
  try {
    return await answer(appRouter.createCaller({ ...requestContext(request.headers), signal: request.signal }));
  } catch (error) {
    if (!isProcedureError(error)) throw error;
    const fromBrowser = request.headers.get("accept")?.includes("text/html");
    if (error.code === "UNAUTHORIZED" && fromBrowser) return signInFirst(request);
    return refusedFile(getHTTPStatusCodeFromError(error), fromBrowser ? error.plainMessage : error.message);
  }
}

export function fileResponse(
  request: Request,
  read: (api: Api) => Promise<ServedFile>,
  { isUpload = false } = {},
): Promise<Response> {
  return procedureResponse(request, async (api) => {
    const { filename, contentType, base64 } = await read(api);
    // What a user uploaded is never opened as a page of this site.
    const isOpened = !isUpload && OPENED_IN_BROWSER.test(contentType);
    return download(Buffer.from(base64, "base64"), contentType, filename, isOpened);
  });
}
