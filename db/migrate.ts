import { readMigrationFiles } from "drizzle-orm/migrator";
import type { Sql, TransactionSql } from "postgres";

/** Arbitrary, and the same in every release. */
const SETUP_LOCK = 0x6675736f;

/** Runs `work` while no other process migrates, seeds or restores this database. It holds one connection. */
export async function withSetupLock(sql: Sql, work: () => Promise<void>): Promise<void> {
  await sql.begin(async (tx) => {
    await tx`select pg_advisory_xact_lock(${SETUP_LOCK})`;
    await work();
  });
}

export async function isMigrated(tx: TransactionSql): Promise<boolean> {
  return (await tx`select 1 from pg_tables where tablename = '__drizzle_migrations'`).length > 0;
}

/** How many migrations the database has had. */
export async function migrationLevel(tx: TransactionSql): Promise<number> {
  return (await tx`select 1 from drizzle.__drizzle_migrations`).length;
}

/**
 * Applies the missing migrations, up to `level` or all of them, and records them where drizzle-kit does.
 * Drizzle's own migrator can neither stop at a level nor join a transaction, and a restore needs both.
 */
export async function migrate(tx: TransactionSql, migrationsFolder: string, level?: number): Promise<void> {
  const migrations = readMigrationFiles({ migrationsFolder });
  await tx`create schema if not exists drizzle`;
  await tx`create table if not exists drizzle.__drizzle_migrations
    (id serial primary key, hash text not null, created_at bigint)`;
  const applied = await migrationLevel(tx);
  if (Math.max(applied, level ?? 0) > migrations.length) {
    throw new Error("The data comes from a later release of Fuso. Upgrade this one.");
  }
  for (const { sql, hash, folderMillis } of migrations.slice(applied, level)) {
    for (const statement of sql) await tx.unsafe(statement);
    await tx`insert into drizzle.__drizzle_migrations (hash, created_at) values (${hash}, ${folderMillis})`;
  }
}
