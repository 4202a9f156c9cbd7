import { once } from "node:events";
import { createReadStream, readFileSync } from "node:fs";
import { connect, createServer, Socket } from "node:net";
import { eq } from "drizzle-orm";
import { afterAll, expect, inject, onTestFinished, test, vi } from "vitest";
import { readBackup } from "@/db/backup/read";
import { openConnection, openDatabase } from "@/db/client";
import { freePort } from "@/db/embedded/port";
import { isDatabaseDown } from "@/db/errors";
import { openQueuePool } from "@/db/queue-pool";
import { users } from "@/db/schema/accounts";
import { outbox } from "@/db/schema/mail";
import { quotes } from "@/db/schema/quotes";
import { STARTER } from "@/lib/link/presets";
import { spawnFuso } from "@/e2e/support/fuso";
import { restoreBackup } from "@/server/cli/backup";
import { reachPostgres } from "@/server/cli/connect";
import { prepareDatabase } from "@/server/cli/prepare-database";
import { readSettings } from "@/server/cli/settings";
import { queueMail } from "@/server/mail/queue";
import { environment } from "@/server/runtime/environment";
import { CHOICE } from "@/test/support/access";
import { apiFor } from "@/test/support/api";
import { createUser, testDatabase } from "@/test/support/database";
import { startOperatorsPostgres, startPgBouncer } from "@/test/support/external-postgres";
import { createDatabase } from "@/test/support/postgres";

const postgres = await startOperatorsPostgres();
const url = await createDatabase(postgres.url);
const { port } = new URL(url);
const direct = openDatabase(url);
await prepareDatabase(direct, url);
afterAll(() => direct.$client.end().then(postgres.stop));

function opened(address: string) {
  const db = openDatabase(address);
  onTestFinished(() => db.$client.end({ timeout: 0 }));
  return db;
}

function startWorker(DATABASE_URL: string) {
  const fuso = spawnFuso(["worker"], { env: { DATABASE_URL, FUSO_DATA_DIR: environment().FUSO_DATA_DIR } });
  onTestFinished(async () => void (await fuso.stop()));
  return fuso.printed(/is running/).then(() => fuso);
}

async function expectMailToGo(db = direct, count = 1) {
  const mail = { to: "buyer@example.com", locale: "en", subject: "Hello", paragraphs: ["Text"] };
  await Promise.all(Array.from({ length: count }, () => queueMail(db, mail)));
  await expect.poll(() => db.$count(outbox), { timeout: 60_000 }).toBe(0);
}

test.each([
  ["require", "sslmode=require"],
  ["prefer", "sslmode=prefer"],
  // The certificate names localhost, not 127.0.0.1.
  ["verify-ca", `sslmode=verify-ca&sslrootcert=${postgres.cert}`],
])("with sslmode=%s and a self-signed certificate, jobs run, and over TLS", async (name, query) => {
  await startWorker(`${url}?${query}&application_name=${name}`);
  await expectMailToGo();
  const connections = await direct.$client`
    select bool_and(ssl) as encrypted, bool_or(query like 'LISTEN%') as "ofTheQueue"
    from pg_stat_ssl join pg_stat_activity using (pid) where application_name = ${name}`;
  expect(connections).toEqual([{ encrypted: true, ofTheQueue: true }]);
});

test("with sslmode=prefer and a server without TLS, jobs run", async () => {
  await startWorker(`${environment().DATABASE_URL}?sslmode=prefer`);
  await expectMailToGo(testDatabase());
});

test("sslmode=verify-full still refuses a certificate that nobody vouches for", async () => {
  await expect(startWorker(`${url}?sslmode=verify-full`)).rejects.toThrow(/self-signed certificate/);
});

test("of several hosts, jobs use the first that answers, and the next when that one goes", async () => {
  const sockets: Socket[] = [];
  const first = createServer((near) => {
    const far = connect(Number(port), "127.0.0.1");
    sockets.push(...[near, far].map((socket) => socket.on("error", () => undefined)));
    near.pipe(far).pipe(near);
  });
  await once(first.listen(0, "127.0.0.1"), "listening");
  const hosts = [await freePort(), first.address().port, port].map((each) => `127.0.0.1:${each}`);
  await startWorker(url.replace(`127.0.0.1:${port}`, hosts.join(",")));
  await expectMailToGo();

  first.close();
  for (const socket of sockets) socket.destroy();
  await expectMailToGo();
});

test("the queue's connections are kept alive, and one that the server never answers is given up", async () => {
  let isSilent = false;
  const relay = createServer((near) => {
    near.on("error", () => undefined);
    if (!isSilent) near.pipe(connect(Number(port), "127.0.0.1").on("error", () => undefined)).pipe(near);
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void relay.close());
  const address = url.replace(`:${port}`, `:${relay.address().port}`);
  const pool = await openQueuePool(`${address}?connect_timeout=2`, 2, () => undefined);
  onTestFinished(() => pool.end());
  const keepAlive = vi.spyOn(Socket.prototype, "setKeepAlive");
  onTestFinished(() => keepAlive.mockRestore());
  const client = await pool.connect();
  onTestFinished(() => client.release());
  expect(keepAlive).toHaveBeenCalledWith(true, expect.any(Number));

  isSilent = true;
  await expect(pool.connect()).rejects.toThrow(/timeout/);
});

test("jobs run over a Unix socket", async () => {
  await startWorker(`${url.replace(`127.0.0.1:${port}`, "")}?host=${postgres.socketFolder}&port=${port}`);
  await expectMailToGo();
});

test("a Unix socket that is gone is a database that is down, and a missing file is not", async () => {
  const db = opened(`postgres:///fuso?host=${postgres.socketFolder}&port=1`);
  await expect(apiFor(db, null).seller.brand()).rejects.toMatchObject({ code: "SERVICE_UNAVAILABLE" });
  const missing = await Promise.resolve()
    .then(() => readFileSync(`${postgres.socketFolder}/missing`))
    .catch((error) => error);
  expect([missing.code, isDatabaseDown(missing)]).toEqual(["ENOENT", false]);
});

test("behind PgBouncer in transaction mode, Fuso migrates, runs jobs and answers, with no setting", async () => {
  const bouncer = await startPgBouncer(await createDatabase(postgres.url));
  onTestFinished(bouncer.stop);
  const fuso = await startWorker(bouncer.url);
  const db = opened(await reachPostgres(readSettings({ DATABASE_URL: bouncer.url }), () => undefined));
  const admin = apiFor(db, await createUser(db, "admin"));
  const lists = await Promise.all(Array.from({ length: 40 }, () => admin.people.list()));
  expect(lists.map(({ rows }) => rows.length)).toEqual(Array(40).fill(1));
  // The driver would prepare the query for the catalog's version, and hide the failures by sending it twice.
  for (let call = 0; call < 10; call++) await admin.sizing.select({ application: STARTER });
  expect(await db.$client.unsafe("select statement from pg_prepared_statements")).toEqual([]);
  await expectMailToGo(db, 10);
  expect(fuso.output.stdout).not.toMatch(/"level":"(warn|error)"/);
});

test("under DateStyle SQL, DMY, 5 March stays 5 March, and the 25th can be read", async () => {
  const address = await createDatabase(inject("postgres").url, inject("postgres").templateUrl);
  const sql = openConnection(address);
  await sql`alter database ${sql(new URL(address).pathname.slice(1))} set datestyle = 'SQL, DMY'`;
  await sql.end();
  const db = opened(address);
  const days = [new Date("2027-03-05T12:00:00Z"), new Date("2027-03-25T12:00:00Z")];
  for (const createdAt of days) await createUser(db, "customer", { createdAt });
  const read = await db.select().from(users).orderBy(users.createdAt);
  expect(read.map(({ createdAt }) => createdAt)).toEqual(days);

  const queue = await openQueuePool(address, 1, () => undefined);
  onTestFinished(() => queue.end());
  const { rows } = await queue.query("select created_at from users order by created_at");
  expect(rows.map((row) => row.created_at)).toEqual(days);
});

test("on a database with locale C, search ignores the case of accented letters", async () => {
  await direct.$client`create database plain template template0 locale_provider libc locale 'C' encoding 'UTF8'`;
  const address = new URL("plain", url).href;
  const db = opened(address);
  await prepareDatabase(db, address);
  const admin = apiFor(db, await createUser(db, "admin", { name: "JOÃO (sample)", company: "Ação 100%" }));
  await admin.people.invite({ email: "new@example.com", role: "sales" });
  await admin.configuration.save({ name: "EIXO DO JOÃO", nutCode: "BF.25.05", threadLengthMm: 800, grade: "C7" });

  const found = async (list, search) => (await list({ search })).rows.length;
  for (const list of [admin.people.list, admin.audit.list, admin.configuration.list]) {
    expect([await found(list, "joão"), await found(list, "joõo")]).toEqual([1, 0]);
  }
  expect([await found(admin.people.list, "AÇÃO 100%"), await found(admin.people.list, "AÇÃO%")]).toEqual([1, 0]);
});

test("the first release's backup upgrades, and the desk works, with locale C, DMY and PgBouncer at once", async () => {
  await direct.$client`create database odd template template0 locale_provider libc locale 'C' encoding 'UTF8'`;
  await direct.$client`alter database odd set datestyle = 'SQL, DMY'`;
  const bouncer = await startPgBouncer(new URL("odd", url).href);
  onTestFinished(bouncer.stop);
  const address = await reachPostgres(readSettings({ DATABASE_URL: bouncer.url }), () => undefined);
  await restoreBackup(await readBackup(createReadStream("test/fixtures/backups/1.0.0.backup")), address);
  const db = opened(address);
  const admin = apiFor(db, await createUser(db, "admin"));

  // The migration made this record's words.
  const [{ name, id: recordId }] = (await admin.customer.list({})).rows;
  expect((await admin.customer.list({ search: name.toUpperCase() })).rows).toContainEqual(
    expect.objectContaining({ id: recordId }),
  );

  const { id } = await admin.quote.start({
    email: "joao@example.com",
    contact: { name: "JOÃO (sample)", company: "CONCEIÇÃO ØRSTED" },
    lines: [{ name: "Sample axis", choice: CHOICE, quantity: 1 }],
  });
  for (const search of ["joão", "conceição ørsted"]) {
    expect((await admin.customer.list({ search })).rows).toMatchObject([{ name: "CONCEIÇÃO ØRSTED" }]);
    expect((await admin.quote.inbox({ search })).rows).toMatchObject([{ id }]);
  }
  const days = { createdAt: new Date("2027-03-05T12:00:00Z"), followUpOn: "2027-03-25" };
  expect((await db.update(quotes).set(days).where(eq(quotes.id, id)).returning())[0]).toMatchObject(days);
  await expect(Promise.all([admin.desk.today(), admin.desk.month({}), admin.security.log()])).resolves.toHaveLength(3);
});
