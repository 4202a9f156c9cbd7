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

/** Another axis at every call, so that no cache could answer. */
export function nextAxis() {
  calls += 1;
  return {
    ...STARTER,
    massKg: 100 + calls / 100,
    strokeMm: 300 + (calls % 1201),
    maxSpeedMmPerMin: 4000 + (calls % 6007),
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
    await multiply(db.$client, 10_000 * scale, 5000 * scale, (await createUser(db, "customer")).id);
    return { url: server.url, pid: server.pid, customer, admin, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

export type Site = Awaited<ReturnType<typeof startSite>>;
