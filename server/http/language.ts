import type { IncomingMessage, ServerResponse } from "node:http";
import { localeOfTag } from "@/lib/i18n";
import { LOCALE_COOKIE, PREFERENCE_MAX_AGE_S } from "@/lib/quantities/preferences";

/** `?lang=en` on any address chooses the language of this request and of later ones. */
export function adoptLanguage(request: IncomingMessage, response: ServerResponse, query: string, https: boolean): void {
  const locale = query.includes("lang=") && localeOfTag(new URLSearchParams(query).get("lang") ?? "");
  if (!locale) return;
  const cookie = `${LOCALE_COOKIE}=${locale}`;
  const others = request.headers.cookie?.split(/;\s*/).filter((other) => !other.startsWith(`${LOCALE_COOKIE}=`));
  request.headers.cookie = [cookie, ...(others ?? [])].join("; ");
  const isFramed = request.headers["sec-fetch-dest"] === "iframe";
  const reach = isFramed ? "SameSite=None; Secure; Partitioned" : `SameSite=Lax${https ? "; Secure" : ""}`;
  response.setHeader("set-cookie", `${cookie}; Path=/; Max-Age=${PREFERENCE_MAX_AGE_S}; ${reach}`);
}
