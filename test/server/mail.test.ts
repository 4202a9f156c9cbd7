import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { eq, sql } from "drizzle-orm";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { outbox } from "@/db/schema/mail";
import { keepHouse } from "@/server/jobs/housekeeping";
import { startWorker } from "@/server/jobs/worker";
import { deliverMail } from "@/server/mail/deliver";
import { queueMail } from "@/server/mail/queue";
import { setEnvironment } from "@/server/runtime/environment";
import { writeSeller } from "@/server/seller/settings";
import { apiFor } from "@/test/support/api";
import { createUser, testDatabase } from "@/test/support/database";

const db = testDatabase();
const admin = apiFor(db, await createUser(db, "admin"));
const url = "http://localhost:3000/reset-password?token=the-secret";
const mail = {
  to: "buyer@example.com",
  locale: "en",
  subject: "Hello",
  paragraphs: ["Text"],
  action: { label: "Open", url },
};
const received = [];

const eventually = (check) => vi.waitFor(check, { timeout: 60_000 });
const drained = () => eventually(async () => expect(await db.$count(outbox)).toBe(0));

async function listen(port = 0) {
  const server = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    onRcptTo: ({ address }, _session, done) =>
      done(address.startsWith("gone") ? Object.assign(new Error("5.1.1 No such user"), { responseCode: 550 }) : null),
    async onData(stream, { envelope }, done) {
      received.push({ ...(await simpleParser(stream)), recipients: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return { port: server.server.address().port, close: () => new Promise((done) => server.close(done)) };
}

async function work() {
  onTestFinished((await startWorker()).stop);
}

let smtp = await listen();
afterAll(() => smtp.close());
beforeEach(async () => {
  received.length = 0;
  await db.delete(outbox);
  setEnvironment({ SMTP_URL: `smtp://127.0.0.1:${smtp.port}` });
});

test("mail arrives in the seller's name, as text and HTML, with its attachment; users' text stays text", async () => {
  await writeSeller(db, { name: 'Fusos "<b>x</b>" & Cia', email: "sales@example.com" });
  const attachment = { filename: "quote.pdf", content: Buffer.from([37, 80, 68, 70, 0, 255]) };
  const subject = "Orçamento =1+1\r\nBcc: other@example.com";
  await work();
  await db.transaction((tx) => queueMail(tx, { ...mail, subject, paragraphs: ["<b>x</b>\nção"], attachment }));
  await drained();

  const [{ from, recipients, text, html, attachments, ...rest }] = received;
  expect(from.value).toEqual([{ name: 'Fusos "<b>x</b>" & Cia', address: "sales@example.com" }]);
  expect([rest.subject, recipients]).toEqual(["Orçamento =1+1 Bcc: other@example.com", ["buyer@example.com"]]);
  expect(text).toContain(`<b>x</b>\nção\n\nOpen:\n${url}`);
  expect(html).toContain(`href="${url}"`);
  expect(html).not.toContain("<b>");
  expect(attachments).toMatchObject([{ ...attachment, contentType: "application/pdf" }]);
});

test("mail of a transaction that fails is never sent", async () => {
  await work();
  const failing = db.transaction(async (tx) => {
    await queueMail(tx, { ...mail, subject: "Undone" });
    tx.rollback();
  });
  await expect(failing).rejects.toThrow("Rollback");
  await queueMail(db, mail);
  await drained();
  expect(received.map(({ subject }) => subject)).toEqual(["Hello"]);
});

test("while the server is down the admin is told, and when it is back the mail arrives once", async () => {
  await smtp.close();
  await work();
  await queueMail(db, mail);
  await eventually(async () => expect(await admin.seller.mailStatus()).toEqual({ folder: null, isFailing: true }));
  const waiting = await admin.seller.outbox();
  expect(waiting.rows).toMatchObject([{ lastError: expect.stringContaining("ECONNREFUSED"), givenUp: false }]);
  const jobs = await db.execute(sql`select * from graphile_worker._private_jobs`);
  expect(JSON.stringify([waiting, jobs])).not.toContain("the-secret");

  smtp = await listen(smtp.port);
  await drained();
  expect(received).toHaveLength(1);
  expect((await admin.seller.mailStatus()).isFailing).toBe(false);
});

test("two workers send each mail once, also one whose job a killed worker held", async () => {
  await queueMail(db, { ...mail, subject: "Held" });
  await db.execute(sql`update graphile_worker._private_jobs set locked_at = now(), locked_by = 'killed'`);
  const subjects = ["A", "B", "C", "D", "E", "F"];
  for (const subject of subjects) await queueMail(db, { ...mail, subject });
  await Promise.all([work(), work()]);
  await drained();
  expect(received.map(({ subject }) => subject).sort()).toEqual([...subjects, "Held"]);
});

test("mail still goes out after the database failed at the end of a job", async () => {
  await db.execute(sql`
    create function refuse() returns trigger language plpgsql as 'begin raise exception ''sample fault''; end';
    create trigger refuse before delete on graphile_worker._private_jobs execute function refuse()`);
  await work();
  onTestFinished(() => db.execute(sql`drop function refuse cascade`));
  for (const subject of ["A", "B", "C"]) {
    await queueMail(db, { ...mail, subject });
    await drained();
  }
  expect(received.map(({ subject }) => subject)).toEqual(["A", "B", "C"]);
});

test("mail to a mailbox that does not exist is given up at once, and its link is wiped", async () => {
  await queueMail(db, { ...mail, to: "gone@example.com" });
  const [{ id }] = await db.select().from(outbox);
  await deliverMail(db, id);
  expect(await db.select().from(outbox)).toMatchObject([
    { body: null, lastError: expect.stringContaining("No such user") },
  ]);
  expect((await admin.seller.outbox()).rows).toMatchObject([{ givenUp: true }]);
});

test("failing mail is wiped after 7 days and forgotten after 30", async () => {
  await queueMail(db, mail);
  await db.update(outbox).set({ lastError: "Timeout" }).where(eq(outbox.recipient, mail.to));
  const bodiesOnDay = async (day) => {
    await keepHouse(db, new Date(Date.now() + day * 86_400_000));
    return (await db.select().from(outbox)).map(({ body }) => body?.paragraphs);
  };
  expect([await bodiesOnDay(6), await bodiesOnDay(8), await bodiesOnDay(31)]).toEqual([[["Text"]], [undefined], []]);
});

test("with no SMTP server, mail is an .eml file in the folder that the admin is told of", async () => {
  setEnvironment({ SMTP_URL: undefined });
  await writeSeller(db, { logo: "data:image/png;base64,iVBORw0KGgo=" });
  await work();
  await queueMail(db, mail);
  await drained();

  const { folder } = await admin.seller.mailStatus();
  expect(readdirSync(folder)).toEqual([expect.stringMatching(/\.eml$/)]);
  const written = await simpleParser(readFileSync(join(folder, readdirSync(folder)[0])));
  expect(written).toMatchObject({
    subject: "Hello",
    text: expect.stringContaining(url),
    attachments: [{ cid: "logo@fuso", size: 8 }],
  });
});
