import { mkdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createTransport, type SendMailOptions } from "nodemailer";
import MailComposer from "nodemailer/lib/mail-composer";
import { environment } from "../runtime/environment";

/** RFC 5321 gives a server 10 minutes to acknowledge a mail. Hanging up sooner sends it twice. */
const TIMEOUTS_MS = { connectionTimeout: 10_000, greetingTimeout: 60_000, socketTimeout: 600_000 };

/** Where mail is written when there is no SMTP server; null when there is one. */
export function mailFolder(): string | null {
  const { SMTP_URL, FUSO_DATA_DIR } = environment();
  return SMTP_URL ? null : join(FUSO_DATA_DIR, "mail");
}

/** In the address, as what it says wins over nodemailer's other options. */
function smtpUrl(requireTLS: boolean): string {
  const { SMTP_URL = "" } = environment();
  if (!requireTLS) return SMTP_URL;
  const url = new URL(SMTP_URL);
  url.searchParams.set("requireTLS", "true");
  return url.href;
}

async function writeMail(folder: string, name: string, message: SendMailOptions): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const path = join(folder, name);
  // Renamed when whole, so that nobody reads half a message.
  await writeFile(`${path}.part`, await new MailComposer(message).compile().build(), { mode: 0o600 });
  await rename(`${path}.part`, `${path}.eml`);
}

export async function sendMail(message: SendMailOptions, fileName: string, requireTLS: boolean): Promise<void> {
  const folder = mailFolder();
  if (folder) await writeMail(folder, fileName, message);
  else await createTransport({ ...TIMEOUTS_MS, url: smtpUrl(requireTLS) }).sendMail(message);
}
