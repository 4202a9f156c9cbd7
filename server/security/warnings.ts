import { openConnection } from "@/db/client";
import { MIN_SECRET_LENGTH, type Warning } from "@/lib/accounts/warnings.texts";
import type { Environment } from "../runtime/environment";
import type { SecuritySettings } from "./settings";

const THIS_MACHINE = /^(localhost$|127\.[\d.]+$|\[?::1\]?$|\/)/;

function mayLeakMailPassword(smtpUrl: string): boolean {
  const { protocol, password, searchParams } = new URL(smtpUrl);
  const insistsOnTls = ["requireTLS", "secure"].some((name) => searchParams.get(name) === "true");
  return protocol === "smtp:" && password !== "" && !insistsOnTls;
}

function mayLeakDatabase(url: string): boolean {
  const { host, ssl } = openConnection(url).options;
  return (!ssl || ssl === "prefer" || ssl === "allow") && !host.every((name) => THIS_MACHINE.test(name));
}

export function securityWarnings(
  { APP_URL, AUTH_SECRET, DATABASE_URL, FUSO_PROXY_HEADER, SMTP_URL }: Environment,
  { requireMailTls }: SecuritySettings,
): Warning[] {
  const site = new URL(APP_URL);
  const applies: Record<Warning, boolean> = {
    shortSecret: AUTH_SECRET.length < MIN_SECRET_LENGTH,
    plainMail: !requireMailTls && SMTP_URL !== undefined && mayLeakMailPassword(SMTP_URL),
    plainSite: site.protocol === "http:" && !THIS_MACHINE.test(site.hostname),
    // Fuso speaks no TLS itself, so there is a proxy.
    oneAddress: site.protocol === "https:" && !FUSO_PROXY_HEADER,
    plainDatabase: mayLeakDatabase(DATABASE_URL),
  };
  return (Object.keys(applies) as Warning[]).filter((warning) => applies[warning]);
}
