import { cpSync, createReadStream, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { loadBackup } from "@/db/backup/load";
import { readBackup } from "@/db/backup/read";
import { openDatabase } from "@/db/client";
import { restoreBackup } from "@/server/cli/backup";
import { prepareDatabase } from "@/server/cli/prepare-database";
import { migrateJobs } from "@/server/jobs/worker";
import { environment } from "@/server/runtime/environment";
import { apiFor } from "../../support/api";
import { createUser } from "../../support/database";
import { createDatabase } from "../../support/postgres";

const RELEASED_MIGRATIONS = 3;

test("the first release's quotes are gathered under their customers, and its accepted ones are orders", async () => {
  const url = await createDatabase(inject("postgres").url);
  await restoreBackup(await readBackup(createReadStream("test/fixtures/backups/1.0.0.backup")), url);
  const db = openDatabase(url);
  onTestFinished(() => db.$client.end());
  await prepareDatabase(db, url);
  const api = apiFor(db, await createUser(db, "sales"));

  const owners = await db.$client`
    select coalesce(users.email, started_for_email) as email, array_agg(number order by number desc) as numbers
    from quotes left join users on users.id = customer_id group by 1`;
  expect((await api.customer.list()).rows).toHaveLength(owners.length);
  for (const { email, numbers } of owners) {
    const [record] = (await api.customer.list({ search: email })).rows;
    expect(record.contacts).toMatchObject([{ email }]);
    expect((await api.quote.inbox({ customer: record.id })).rows.map(({ number }) => number)).toEqual(numbers);
  }

  const [accepted, ...others] = (await api.quote.inbox({ status: "accepted" })).rows;
  const { orders } = await api.quote.orders();
  expect(orders).toHaveLength(others.length + 1);
  expect(orders).toContainEqual(expect.objectContaining({ number: accepted.number, totalCents: accepted.totalCents }));
  const { recordId } = await api.quote.desk(accepted);
  expect((await api.customer.get({ id: recordId })).purchases.map(({ code }) => code)).toContain(accepted.nutCodes[0]);
});

test("an address that asked for two companies is a contact of each", async () => {
  const url = await createDatabase(inject("postgres").url);
  const db = openDatabase(url);
  onTestFinished(() => db.$client.end());
  const released = join(environment().FUSO_DATA_DIR, "released-migrations");
  cpSync("drizzle", released, { recursive: true });
  const journal = JSON.parse(readFileSync("drizzle/meta/_journal.json", "utf8"));
  writeFileSync(
    join(released, "meta", "_journal.json"),
    JSON.stringify({ ...journal, entries: journal.entries.slice(0, RELEASED_MIGRATIONS) }),
  );
  await migrateJobs(url);
  const backup = await readBackup(createReadStream("test/fixtures/backups/1.0.0.backup"));
  await db.$client.begin(async (tx) => {
    await loadBackup(tx, backup, released);
    await tx`set local session_replication_role = replica`;
    for (const [number, company] of [
      ["2026-000001", "Alfa"],
      ["2026-000002", "Beta"],
    ]) {
      const [{ id }] = await tx`
        update quotes set customer_id = null, started_for_email = 'agent@example.com' where number = ${number} returning id`;
      await tx`
        update quote_revisions set document = jsonb_set(document::jsonb, '{customer}',
          (document -> 'customer')::jsonb || jsonb_build_object('company', ${company}::text, 'taxId', ''))
        where quote_id = ${id}`;
    }
  });
  await prepareDatabase(db, url);
  const filed = await db.$client`
    select company from quotes join customers on customers.id = record_id
    where started_for_email = 'agent@example.com' order by number`;
  expect([...filed]).toEqual([{ company: "Alfa" }, { company: "Beta" }]);
});
