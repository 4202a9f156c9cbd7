import type { IncomingMessage, ServerResponse } from "node:http";
import { TRPCError, type TRPC_ERROR_CODE_KEY } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import type { Locale } from "@/lib/i18n";
import { errorTexts } from "@/lib/i18n/errors.texts";
import { displayFromCookies } from "@/lib/quantities/preferences";
import { MAX_BATCH_CALLS } from "./limits";
import { httpTexts } from "./texts";

const RETRY_AFTER_S = 5;

const FAULTS = {
  malformedAddress: ["BAD_REQUEST", (locale) => httpTexts[locale].malformedAddress],
  wrongMethod: ["METHOD_NOT_SUPPORTED", (locale) => errorTexts[locale].badRequest],
  otherSite: ["FORBIDDEN", (locale) => httpTexts[locale].otherSite],
  notJson: ["UNSUPPORTED_MEDIA_TYPE", (locale) => httpTexts[locale].notJson],
  tooLarge: ["PAYLOAD_TOO_LARGE", (locale) => httpTexts[locale].tooLarge],
  tooManyCalls: ["BAD_REQUEST", (locale) => httpTexts[locale].tooManyCalls(MAX_BATCH_CALLS)],
  overBudget: ["TOO_MANY_REQUESTS", (locale) => httpTexts[locale].overBudget],
  databaseDown: ["SERVICE_UNAVAILABLE", (locale) => errorTexts[locale].databaseDown],
  unexpected: ["INTERNAL_SERVER_ERROR", (locale) => errorTexts[locale].unexpected],
} satisfies Record<string, [TRPC_ERROR_CODE_KEY, (locale: Locale) => string]>;

export type Fault = keyof typeof FAULTS;

/** Stands alone, since the layout needs the database. It prints only our own texts, so nothing needs escaping. */
function page(message: string, locale: Locale, reloads: boolean): string {
  const texts = httpTexts[locale];
  return `<!doctype html>
<html lang="${locale}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Fuso</title>
<main style="max-width: 34rem; margin: 18vh auto; padding: 0 1.5rem; font: 1rem/1.5 system-ui, sans-serif; color: #17202b">
  <h1 style="font-size: 1.25rem">Fuso</h1>
  <p role="alert">${message}</p>
  <p>${reloads ? texts.reloads : `<a href="/">${texts.home}</a>`}</p>
</main>
</html>`;
}

/** Answers without Next: a page for people, and tRPC's error shape under /api. */
export function refuse(request: IncomingMessage, response: ServerResponse, fault: Fault, waitS = RETRY_AFTER_S): void {
  const { locale } = displayFromCookies(request.headers.cookie ?? null);
  const [code, write] = FAULTS[fault];
  const message = write(locale);
  const httpStatus = getHTTPStatusCodeFromError(new TRPCError({ code }));
  const reloads = fault === "databaseDown" || fault === "overBudget";

  // A client that is still sending reads no answer until its body has been taken.
  request.resume();
  response.setHeader("cache-control", "no-store");
  if (fault === "wrongMethod") response.setHeader("allow", "GET, HEAD, POST");
  if (reloads) response.setHeader("retry-after", waitS).setHeader("refresh", Math.max(waitS, RETRY_AFTER_S));
  if (request.url?.startsWith("/api/")) {
    const error = { message, code: TRPC_ERROR_CODES_BY_KEY[code], data: { code, httpStatus, fieldErrors: {} } };
    response.writeHead(httpStatus, { "content-type": "application/json" }).end(JSON.stringify({ error }));
  } else {
    response.writeHead(httpStatus, { "content-type": "text/html; charset=utf-8" }).end(page(message, locale, reloads));
  }
}
