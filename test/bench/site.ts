import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { request } from "@playwright/test";
import { openDatabase } from "@/db/client";
import { apiOf, signInRequest } from "@/e2e/support/client";
import { embeddedUrl, startFuso } from "@/e2e/support/fuso";
import { STARTER } from "@/lib/link/presets";
import { createUser } from "../support/database";

let calls = 0;

/**
 * Another axis at every call, so that no cache could answer. The steps are long and wrap around, so that any run of
 * calls covers the whole range, and a part measures the same work alone as after the others.
 */
export function nextAxis() {
  calls += 1;
  return {
    ...STARTER,
    massKg: 100 + ((calls * 16_573) % 40_009) / 100,
    strokeMm: 300 + ((calls * 742) % 1201),
    maxSpeedMmPerMin: 4000 + ((calls * 4397) % 6007),
  };
}

/** Copies one real configuration and one real quote, half of them to the same customer: the lists' worst case. */
async function multiply(sql, configurations: number, quotes: number, otherId: string) {
  await sql`
    insert into configurations (owner_id, name, nut_code, catalog_version, application, updated_at)
    select case when n % 2 = 0 then owner_id else ${otherId}::uuid end, 'Sample axis ' || n, nut_code, catalog_version,
      application, now() - n * interval '1 minute'
    from configurations, generate_series(2, ${configurations}::int) n`;
  await sql`
    with copies as (
      insert into quotes (number, customer_id, status, customer_name, customer_company, nut_codes, search_words, created_at, status_since)
      select '2000-' || lpad(n::text, 6, '0'), case when n % 2 = 0 then customer_id else ${otherId}::uuid end,
        (case when n % 5 = 0 then 'requested' else 'withdrawn' end)::quote_status, customer_name, 'Company' || n, nut_codes,
        search_words || ('company' || n || 'x')::tsvector, now() - n * interval '1 minute', now() - n * interval '1 minute'
      from quotes, generate_series(2, ${quotes}::int) n
      returning id
    )
    insert into quote_revisions (quote_id, revision, document) select copies.id, 0, document from copies, quote_revisions`;
  // A tenth were won and a tenth are open, four a day going back: ten times the data is ten times the years.
  await sql`
    update quotes set revision = 1, total_cents = 100000, valid_until = current_date + 15 - n / 20,
      status = (case when n % 10 = 2 then 'accepted' else 'issued' end)::quote_status,
      order_number = case when n % 10 = 2 then ${quotes}::int - n end, unread = n % 100 = 2,
      follow_up_on = case when n % 100 = 3 then current_date - n / 20 end,
      first_issued_at = now() - n * interval '72 minutes', status_since = now() - n * interval '72 minutes'
    from (select id, right(number, 6)::int as n from quotes where number like '2000-%') numbered
    where quotes.id = numbered.id and n % 10 in (2, 3)`;
  await sql`
    insert into quote_items (quote_id, position, kind, code, series, quantity, net_cents)
    select id, 1, 'nut', 'Sample ' || right(number, 2), 'Sample', 1, 100000 from quotes where revision = 1`;
  await sql`update quotes set record_id = (select id from customers) where customer_id <> ${otherId}::uuid`;
  await sql`
    with added as (
      insert into customers (name, search_words)
      select 'Company' || n, ('company' || n || 'x')::tsvector from generate_series(2, ${quotes}::int) n returning id
    )
    insert into customer_contacts (record_id, name) select id, 'Sample Buyer' from added`;
  await sql`vacuum analyze`;
}

/** The production build on a database of its own, with 10,000 configurations and 5,000 quotes times `scale`. */
export async function startSite(scale: number) {
  const dataDir = mkdtempSync(join(tmpdir(), "fuso-bench-"));
  chmodSync(dataDir, 0o755);
  const server = await startFuso({ env: { FUSO_DATA_DIR: dataDir } });
  const db = openDatabase(embeddedUrl(dataDir));
  const stop = async () => {
    await db.$client.end();
    await server.stop();
    rmSync(dataDir, { recursive: true });
  };
  const signedIn = async (role) => {
    const http = await request.newContext({ baseURL: server.url, timeout: 120_000 });
    await signInRequest(http, await createUser(db, role));
    return { http, api: apiOf(http) };
  };
  try {
    const [customer, admin] = [await signedIn("customer"), await signedIn("admin")];
    const { id } = await customer.api.configuration.save.mutate({
      name: "Sample axis",
      application: STARTER,
      nutCode: "RFSW2510-2.5P",
    });
    await customer.api.quote.request.mutate({ lines: [{ configurationId: id, quantity: 1 }] });
    const [{ id: recordId }] = await db.$client`select id from customers`;
    await multiply(db.$client, 10_000 * scale, 5000 * scale, (await createUser(db, "customer")).id);
    return { url: server.url, pid: server.pid, customer, admin, recordId, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

export type Site = Awaited<ReturnType<typeof startSite>>;
