import { pipeline } from "node:stream/promises";
import type { TransactionSql } from "postgres";
import { migrate } from "../migrate";
import type { Backup } from "./read";

/** Lets tables load in any order, with no superuser's rights. Putting the keys back checks every row. */
async function withoutForeignKeys(tx: TransactionSql, work: () => Promise<void>): Promise<void> {
  const keys = await tx<{ drop: string; add: string }[]>`
    select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
           format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
    from pg_constraint where contype = 'f' and connamespace = 'public'::regnamespace`;
  for (const { drop } of keys) await tx.unsafe(drop);
  await work();
  for (const { add } of keys) await tx.unsafe(add);
}

async function loadTables(tx: TransactionSql, backup: Backup): Promise<void> {
  for (const { name, columns } of backup.header.tables) {
    await tx`alter table ${tx(name)} disable trigger user`;
    // A migration may have inserted rows, which the backup has too.
    await tx`truncate ${tx(name)}`;
    await pipeline(backup.nextTable(), await tx`copy ${tx(name)} (${tx(columns)}) from stdin`.writable());
    await tx`alter table ${tx(name)} enable trigger user`;
  }
  await backup.verifyEnd();
}

export async function isEmpty(tx: TransactionSql): Promise<boolean> {
  return (await tx`select 1 from pg_tables where schemaname = 'public'`).length === 0;
}

/** Builds the schema that the backup was made with, fills it, and migrates on to this release. */
export async function loadBackup(tx: TransactionSql, backup: Backup, migrationsFolder: string): Promise<void> {
  const { migrationLevel, sequences, jobs } = backup.header;
  await migrate(tx, migrationsFolder, migrationLevel);
  await withoutForeignKeys(tx, () => loadTables(tx, backup));
  for (const { name, lastValue } of sequences) await tx`select setval(quote_ident(${name}), ${lastValue}::bigint)`;
  for (const { task, payload, key, runAt, maxAttempts } of jobs) {
    await tx`select graphile_worker.add_job(${task}::text, ${payload}::text::json, job_key => ${key}::text,
      run_at => ${runAt}::text::timestamptz, max_attempts => ${maxAttempts}::int)`;
  }
  await migrate(tx, migrationsFolder);
  await tx`analyze`;
}
