import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { openConnection } from "@/db/client";
import { startEmbeddedPostgres } from "@/db/embedded/start";
import { temporaryFolder } from "../../support/postgres";

const folder = temporaryFolder();
const inHome = (...parts: string[]) => join(folder.path, "postgres", ...parts);
const pidFile = inHome("data", "postmaster.pid");
afterAll(folder.remove);

async function start(dataDir = folder.path) {
  const postgres = await startEmbeddedPostgres(dataDir, { durable: false });
  onTestFinished(postgres.release);
  return postgres;
}

function query(url: string, text: string) {
  const sql = openConnection(url);
  return sql.unsafe(text).finally(() => sql.end());
}

test("two launchers after an interrupted initdb share one server, and the last to leave stops it", async () => {
  mkdirSync(join(folder.path, "postgres.making-99999999-x", "data"), { recursive: true });
  const [first, second] = await Promise.all([start(), start()]);
  expect(first.url).toBe(second.url);
  expect(readdirSync(folder.path).filter((name) => name.includes("making"))).toEqual([]);

  await first.release();
  expect(await query(second.url, "select 1 as one")).toEqual([{ one: 1 }]);
  await second.release();
  expect(existsSync(pidFile)).toBe(false);
});

test("it listens on loopback, asks for its private password and folds accented letters", async () => {
  const { url } = await start();
  const settings = await query(
    url,
    `select current_setting('listen_addresses') as host, current_setting('password_encryption') as method,
            'AÇÃO' ilike 'ação' as folds`,
  );
  expect(settings).toEqual([{ host: "127.0.0.1", method: "scram-sha-256", folds: true }]);
  expect(statSync(inHome("password")).mode & 0o777).toBe(0o600);
  await expect(query(url.replace(/:\w+@/, ":password@"), "select 1")).rejects.toMatchObject({ code: "28P01" });
});

test("it moves to another port when its own is taken", async () => {
  await (await start()).release();
  const port = readFileSync(inHome("port"), "utf8");
  const squatter = createServer().listen(Number(port), "127.0.0.1");
  onTestFinished(() => void squatter.close());
  await once(squatter, "listening");
  expect(new URL((await start()).url).port).not.toBe(port);
});

test.runIf(process.platform === "linux")("a lock file whose number now names another program is ignored", async () => {
  await (await start()).release();
  writeFileSync(pidFile, `${process.pid}\n${inHome("data")}\n0\n${readFileSync(inHome("port"), "utf8")}\n`);
  expect(await query((await start()).url, "select 1 as one")).toEqual([{ one: 1 }]);
});

test("a data folder below a private folder works, and leaves that folder private", async () => {
  const parent = temporaryFolder();
  const { url, release } = await startEmbeddedPostgres(join(parent.path, "with space"), { durable: false });
  onTestFinished(() => release().then(parent.remove));
  expect(await query(url, "select 1 as one")).toEqual([{ one: 1 }]);
  expect(statSync(parent.path).mode & 0o777).toBe(0o700);
});
