import type { IncomingMessage, ServerResponse } from "node:http";
import { localeOfTag } from "@/lib/i18n";
import { framedName, LOCALE_COOKIE, PREFERENCE_MAX_AGE_S } from "@/lib/quantities/preferences";

/** `?lang=en` on any address chooses the language of this request and of later ones. */
export function adoptLanguage(request: IncomingMessage, response: ServerResponse, query: string, https: boolean): void {
  const locale = query.includes("lang=") && localeOfTag(new URLSearchParams(query).get("lang") ?? "");
  if (!locale) return;
  const [sent, framed] = [request.headers.cookie?.split(/;\s*/) ?? [], framedName(LOCALE_COOKIE)];
  const others = sent.filter((other) => ![LOCALE_COOKIE, framed].some((name) => other.startsWith(`${name}=`)));
  request.headers.cookie = [`${LOCALE_COOKIE}=${locale}`, ...others].join("; ");
  // A form that is sent to this address may be the one that chooses another language.
  if (request.method === "POST" && !request.url?.startsWith("/api/")) return;
  const inFrame = (maxAgeS: number): string =>
    `${framed}=${locale}; Path=/; Max-Age=${maxAgeS}; SameSite=None; Secure; Partitioned`;
  const plain = `${LOCALE_COOKIE}=${locale}; Path=/; Max-Age=${PREFERENCE_MAX_AGE_S}; SameSite=Lax${https ? "; Secure" : ""}`;
  const destination = request.headers["sec-fetch-dest"];
  // A script's own request may come from a frame as well.
  const outdated =
    destination === "document" && sent.some((other) => other.startsWith(`${framed}=`)) ? [inFrame(0)] : [];
  const isFramed = destination === "iframe";
  response.setHeader("set-cookie", isFramed ? inFrame(PREFERENCE_MAX_AGE_S) : [plain, ...outdated]);
}
