import { subscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { sql } from "drizzle-orm";
import { SMTPServer } from "smtp-server";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { outbox } from "@/db/schema/mail";
import { securitySettings } from "@/db/schema/security";
import { keepHouse } from "@/server/jobs/housekeeping";
import { startWorker } from "@/server/jobs/worker";
import { deliverMail } from "@/server/mail/deliver";
import { queueMail } from "@/server/mail/queue";
import { environment, setEnvironment } from "@/server/runtime/environment";
import { apiFor } from "@/test/support/api";
import { createUser, testDatabase } from "@/test/support/database";
import { selfSigned } from "@/test/support/programs";

const db = testDatabase();
const mail = { to: "buyer@example.com", locale: "en", subject: "Hello", paragraphs: ["Text"] };
const reply = (line: string) => Object.assign(new Error(line.slice(4)), { responseCode: parseInt(line) });

async function serve(handlers, login = "") {
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    ...handlers,
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => new Promise((done) => server.close(done)));
  setEnvironment({ SMTP_URL: `smtp://${login}127.0.0.1:${server.server.address().port}` });
  return server.server.address().port;
}

async function attempt(queuedAt = new Date()) {
  await queueMail(db, mail);
  const [{ id }] = await db.update(outbox).set({ queuedAt }).returning();
  await deliverMail(db, id).catch(() => undefined);
  return (await db.select().from(outbox))[0];
}

async function minutesToNextTries() {
  const jobs = await db.execute(sql`
    select round(extract(epoch from run_at - now()) / 60)::int as minutes from graphile_worker.jobs
    where key in (select id::text from outbox)`);
  return jobs.map(({ minutes }) => minutes);
}

beforeEach(() => db.execute(sql`delete from outbox; delete from graphile_worker._private_jobs`));

test.each([
  ["450 4.7.1 Client host [177.5.1.10] greylisted", "kept"],
  ["450 4.1.1 Recipient address rejected: User unknown", "kept"],
  ["554 5.7.1 Client host [177.5.1.10] blocked", "kept"],
  ["550 Relaying denied", "kept"],
  ["550 Sender verify failed: no such user", "kept"],
  ["550 5.1.0 <shop@example.com> sender rejected: unknown user", "kept"],
  ["550 5.7.1 Invalid user or password, relaying denied", "kept"],
  ["550 sorry, no mailbox here by that name. (#5.1.1)", "wiped"],
  ["550 5.1.1", "wiped"],
  ["552 5.2.2 Mailbox full", "kept"],
  ["550 No Such User Here", "wiped"],
  ["550 Unrouteable address", "wiped"],
  ["550 5.1.1 The account that you tried to reach is not here", "wiped"],
  ["550 5.1.10 RESOLVER.ADR.RecipientNotFound", "wiped"],
])("after %s the mail is %s", async (line, outcome) => {
  await serve({ onRcptTo: (_to, _session, done) => done(reply(line)) });
  const { body, lastError } = await attempt();
  expect([body ? "kept" : "wiped", lastError]).toEqual([outcome, expect.stringContaining(line)]);
});

test.each([
  ["451 Try later", 4, 4],
  ["451 Try later", 3000, 10],
  ["550 Relaying denied", 3000, 360],
])("after %s, mail of %i minutes ago waits %i more, whatever housekeeping does", async (line, age, wait) => {
  await serve({ onRcptTo: (_to, _session, done) => done(reply(line)) });
  await attempt(new Date(Date.now() - age * 60_000));
  await keepHouse(db, new Date());
  expect(await minutesToNextTries()).toEqual([wait]);
});

test("a wrong password holds all mail for an hour, or until the worker is started again", async () => {
  let tries = 0;
  const onAuth = ({ password }, _session, done) =>
    password === "right" ? done(null, { user: "shop" }) : (tries++, done(reply("535 5.7.8 Bad credentials")));
  await serve({ onAuth }, "shop:wrong@");
  for (let count = 0; count < 4; count++) await queueMail(db, mail);
  await attempt();
  await keepHouse(db, new Date());
  expect([tries, await minutesToNextTries()]).toEqual([1, [60, 60, 60, 60, 60]]);

  await serve({ onAuth }, "shop:right@");
  onTestFinished((await startWorker()).stop);
  await expect.poll(() => db.$count(outbox), { timeout: 60_000 }).toBe(0);
});

test("the server has the 10 minutes of RFC 5321 to acknowledge a mail", async () => {
  const sockets = [];
  subscribe("net.client.socket", ({ socket }) => sockets.push(socket));
  let patienceMs;
  const port = await serve({
    onData(stream, _session, done) {
      patienceMs = sockets.find(({ remotePort }) => remotePort === port).timeout;
      stream.resume().on("end", done);
    },
  });
  expect([await attempt(), patienceMs]).toEqual([undefined, 600_000]);
});

test("the password goes to a server without STARTTLS only until the admin requires TLS", async () => {
  onTestFinished(async () => void (await db.delete(securitySettings)));
  const encrypted = [];
  const onAuth = (_login, { secure }, done) => (encrypted.push(secure), done(null, { user: "shop" }));
  await serve({ onAuth }, "shop:secret@");
  expect(await attempt()).toBeUndefined();

  await apiFor(db, await createUser(db, "admin")).security.update({ requireMailTls: true });
  const held = await attempt();
  expect([held.body.paragraphs, held.lastError]).toEqual([["Text"], expect.stringContaining("STARTTLS")]);

  const { key, cert } = selfSigned(environment().FUSO_DATA_DIR);
  await serve({ onAuth, disabledCommands: [], key: readFileSync(key), cert: readFileSync(cert) }, "shop:secret@");
  setEnvironment({ SMTP_URL: `${environment().SMTP_URL}?tls.rejectUnauthorized=false` });
  await deliverMail(db, held.id);
  expect([encrypted, await db.$count(outbox)]).toEqual([[false, true], 0]);
});

test.each([
  ["535 5.7.8 Bad credentials", 60],
  ["454 4.7.0 Too many login attempts", 10],
])("after %s, mail that is queued later waits its %i minutes too", async (line, minutes) => {
  let tries = 0;
  await serve({ onAuth: (_login, _session, done) => (tries++, done(reply(line))) }, "shop:wrong@");
  for (let count = 0; count < 3; count++) await deliverMail(db, await queueMail(db, mail));
  expect([tries, await minutesToNextTries()]).toEqual([1, [minutes, minutes, minutes]]);
});

test("a slow server holds two connections and no more", async () => {
  const answers = [];
  await serve({ onData: (stream, _session, done) => stream.resume().on("end", () => answers.push(done)) });
  const slow = [await queueMail(db, mail), await queueMail(db, mail)].map((id) => deliverMail(db, id));
  await expect.poll(() => answers.length).toBe(2);
  await deliverMail(db, await queueMail(db, mail));
  for (const answer of answers) answer();
  await Promise.all(slow);
  expect([answers.length, await minutesToNextTries()]).toEqual([2, [0]]);
});
