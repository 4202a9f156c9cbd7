import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type { Sql, TransactionSql } from "postgres";
import { isMigrated, migrationLevel } from "../migrate";
import { END_OF_TABLE, type Header } from "./format";

async function describe(tx: TransactionSql): Promise<Header> {
  if (!(await isMigrated(tx)))
    throw new Error("This database holds no Fuso data. Check DATABASE_URL or FUSO_DATA_DIR.");
  return {
    fusoBackup: 1,
    createdAt: new Date().toISOString(),
    migrationLevel: await migrationLevel(tx),
    tables: await tx<Header["tables"]>`
      select relname as name, array_agg(attname::text order by attnum) as columns
      from pg_class join pg_attribute on attrelid = pg_class.oid
      where relnamespace = 'public'::regnamespace and relkind = 'r'
        and attnum > 0 and not attisdropped and attgenerated = ''
      group by relname order by relname`,
    sequences: await tx<Header["sequences"]>`
      select sequencename as name, last_value::text as "lastValue"
      from pg_sequences where schemaname = 'public' and last_value is not null`,
    jobs: await tx<Header["jobs"]>`
      select task_identifier as task, payload::text, jobs.key, jobs.run_at::text as "runAt",
             jobs.max_attempts as "maxAttempts"
      from graphile_worker.jobs join graphile_worker._private_jobs using (id)
      where jobs.attempts < jobs.max_attempts order by id`,
  };
}

async function* contents(tx: TransactionSql): AsyncGenerator<Buffer> {
  const header = await describe(tx);
  yield Buffer.from(`${JSON.stringify(header)}\n`);
  for (const { name, columns } of header.tables) {
    yield* await tx`copy public.${tx(name)} (${tx(columns)}) to stdout`.readable();
    yield END_OF_TABLE;
  }
}

/** Streams every table as it was at one instant, while others go on writing. */
export async function dumpDatabase(sql: Sql, target: Writable): Promise<void> {
  await sql.begin("isolation level repeatable read read only", async (tx) => {
    await tx`set local datestyle = 'ISO'`;
    await pipeline(contents(tx), createGzip(), target);
  });
}
