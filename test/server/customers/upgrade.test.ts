import { createReadStream } from "node:fs";
import { expect, inject, onTestFinished, test } from "vitest";
import { readBackup } from "@/db/backup/read";
import { openDatabase } from "@/db/client";
import { restoreBackup } from "@/server/cli/backup";
import { prepareDatabase } from "@/server/cli/prepare-database";
import { apiFor } from "../../support/api";
import { createUser } from "../../support/database";
import { createDatabase } from "../../support/postgres";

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
