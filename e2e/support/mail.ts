import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { expect } from "@playwright/test";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

/**
 * An SMTP server on loopback that keeps what it gets as .eml files, where tests in other processes can read it.
 * `accepts` is awaited between a mail's last byte and the answer; if it gives false, the mail is put off and not kept.
 */
export async function startSmtp(folder: string, accepts = async () => true) {
  mkdirSync(folder, { recursive: true });
  const smtp = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    async onData(stream, _session, done) {
      const path = join(folder, `${Date.now()}-${randomUUID()}`);
      // A sender may be killed in mid-mail.
      const mail = await buffer(stream).catch(() => null);
      if (!mail) return;
      if (!(await accepts())) return done(Object.assign(new Error("Try again"), { responseCode: 451 }));
      writeFileSync(path, mail);
      renameSync(path, `${path}.eml`);
      done();
    },
  });
  // A sender that is killed resets its connection.
  smtp.on("error", (error) => {
    if (!["ECONNRESET", "EPIPE"].includes(error.code)) throw error;
  });
  await once(smtp.listen(0, "127.0.0.1"), "listening");
  return { url: `smtp://127.0.0.1:${smtp.server.address().port}`, stop: () => new Promise((done) => smtp.close(done)) };
}

/** All the mail in a folder for one address, each with the `links` in its text. */
export async function mailIn(folder: string, to: string) {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".eml")) : [];
  const all = await Promise.all(names.sort().map((name) => simpleParser(readFileSync(join(folder, name)))));
  return all
    .filter((mail) => mail.to.value.some(({ address }) => address === to))
    .map((mail) => ({ ...mail, links: (mail.text.match(/https?:\/\/[^\s<>\]]+/g) ?? []) as string[] }));
}

/** Waits for mail from the shared server to this address, and gives the latest whose subject matches. */
export async function waitForMail(to: string, subject = /./) {
  const folder = join(String(process.env.FUSO_E2E_DATA_DIR), "mail");
  const latest = async () => (await mailIn(folder, to)).findLast((mail) => subject.test(mail.subject));
  await expect.poll(latest, { message: `mail to ${to} about ${subject}` }).toBeDefined();
  return latest();
}
