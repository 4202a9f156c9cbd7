import { readdirSync } from "node:fs";
import { expect, inject, onTestFinished, test } from "vitest";
import { openDatabase } from "@/db/client";
import { migrationLevel } from "@/db/migrate";
import { generatedAuthSecret, prepareDatabase } from "@/server/cli/prepare-database";
import { environment } from "@/server/runtime/environment";
import { apiFor } from "../../support/api";
import { createUser, testDatabase } from "../../support/database";
import { createDatabase } from "../../support/postgres";

test("instances that start together migrate once and agree on the secret", async () => {
  const url = await createDatabase(inject("postgres").url);
  const instances = [1, 2, 3].map(() => openDatabase(url));
  onTestFinished(() => Promise.all(instances.map((db) => db.$client.end())));

  const secrets = await Promise.all(
    instances.map((db) => prepareDatabase(db, url).then(() => generatedAuthSecret(db))),
  );

  const migrations = readdirSync("drizzle").filter((name) => name.endsWith(".sql"));
  expect(await instances[0].$client.begin(migrationLevel)).toBe(migrations.length);
  expect(new Set(secrets).size).toBe(1);
  expect(secrets[0]).not.toBe(await generatedAuthSecret(testDatabase()));
});

test("a migrated database is healthy", async () => {
  const db = testDatabase();
  expect(await apiFor(db, await createUser(db, "customer")).health.database()).toBe(true);
});

test("a database from a later release is refused", async () => {
  const db = testDatabase();
  await db.$client`insert into drizzle.__drizzle_migrations (hash) values ('later')`;
  await expect(prepareDatabase(db, environment().DATABASE_URL)).rejects.toThrow("later release");
});
