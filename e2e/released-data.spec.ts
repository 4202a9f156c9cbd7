import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { samplePerson } from "@/server/demo/people";
import { prices, unsavedDraft } from "@/test/support/access";
import { withDatabase } from "./support";
import { apiOf, signInRequest } from "./support/client";
import { runFuso } from "./support/fuso";
import { mailIn } from "./support/mail";
import { query, test } from "./support/rig";

/** The rows that release 1.0.0 wrote for a quote's draft and the publications' drafts, which its backup lacks. */
const DRAFTS = JSON.parse(readFileSync("test/fixtures/stored/1.0.0-drafts.json", "utf8"));
const BEGINNINGS = { pdf: /^%PDF-/, dxf: /SECTION/, step: /^ISO-10303-21/ };

test("all that release 1.0.0 stored opens, and work goes on with it", async ({ rig, playwright }) => {
  const database = (await rig.externalPostgres()).url;
  const env = { DATABASE_URL: database, FUSO_DATA_DIR: rig.folder() };
  expect(await runFuso(["restore", "test/fixtures/backups/1.0.0.backup"], { env })).toMatchObject({ code: 0 });
  await withDatabase(async ({ $client: sql }) => {
    for (const [table, rows] of Object.entries(DRAFTS)) {
      await sql`insert into ${sql(table)}
        select * from json_populate_recordset(null::${sql(table)}, ${JSON.stringify(rows)}::text::json)`;
    }
    // Housekeeping drops mail that has waited a month.
    await sql`update outbox set queued_at = now()`;
  }, database);
  const fuso = await rig.start(env);

  async function visitor(role?) {
    const request = await playwright.request.newContext({ baseURL: fuso.url });
    rig.tracked({ stop: () => request.dispose() });
    if (role) await signInRequest(request, await withDatabase((db) => samplePerson(db, role, new Date()), database));
    async function get(path: string) {
      const response = await request.get(path, { maxRedirects: 0 });
      expect(response.status(), path).toBe(200);
      return response.text();
    }
    async function page(path: string, shown: string) {
      const html = (await get(path)).replace(/<script.*?<\/script>/gs, "");
      expect(html, path).toContain(shown);
      // React writes "$undefined" into the hidden fields of a form.
      expect(html.match(/.{0,60}((?<!\$)undefined|NaN|\[object)/g), path).toBeNull();
    }
    const file = async (path: string, format: string) => expect(await get(path), path).toMatch(BEGINNINGS[format]);
    return { api: apiOf(request), get, page, file };
  }
  const [anybody, customer, admin] = [await visitor(), await visitor("customer"), await visitor("admin")];
  const byRole = { customer, admin, sales: await visitor("sales") };
  async function rowsOf(text: string) {
    const rows = await query(database, text);
    expect(rows.length, text).toBeGreaterThan(0);
    return rows;
  }

  await test.step("configurations and links", async () => {
    const saved = await rowsOf("select c.*, role from configurations c join users on users.id = owner_id");
    for (const { id, nut_code, method_version, role } of saved) {
      expect(method_version).toBe(1);
      await byRole[role].page(`/configurations/${id}`, nut_code);
      await byRole[role].page("/configurations", nut_code);
    }
    const links = await rowsOf("select s.*, role from shares s join users on users.id = maker_id");
    for (const { id, token, nut_code, role } of links) {
      await anybody.page(`/s/${token}`, `href="/s/${token}/pdf"`);
      for (const format of Object.keys(BEGINNINGS)) await anybody.file(`/s/${token}/${format}`, format);
      await byRole[role].page(`/links/${id}`, token);
      await byRole[role].page("/links", nut_code);
    }
    expect(JSON.parse(await customer.get("/account/data"))).toMatchObject({ format: 1 });
  });

  await test.step("every revision of every quote, with each line", async () => {
    for (const { quote_id: id, revision, document } of await rowsOf("select * from quote_revisions")) {
      await customer.page(`/quotes/${id}?revision=${revision}`, document.number);
      await admin.page(`/desk/${id}?revision=${revision}`, document.number);
      await customer.file(`/quotes/${id}/pdf?revision=${revision}`, "pdf");
      for (const [index, { sheet }] of document.lines.entries()) {
        const line = `/quotes/${id}/lines/${index + 1}`;
        await customer.page(`${line}?revision=${revision}`, sheet.nut.code);
        for (const format of Object.keys(BEGINNINGS))
          await customer.file(`${line}/${format}?revision=${revision}`, format);
      }
    }
    await customer.page("/quotes", "2026-000001");
    await admin.page("/desk", "2026-000006");
    expect(await admin.get("/desk/export")).toContain("2026-000006");
  });

  await test.step("what method 2 judges worse says so, and is listed for staff", async () => {
    const title = "Hoje este fuso não está verificado";
    const [press] = await rowsOf("select id from configurations where name like 'Prensa%'");
    await customer.page(`/configurations/${press.id}`, "A configuração mantém o mancal BK17");
    const [{ id }] = await rowsOf("select id from quotes where number = '2026-000001'");
    const { url } = await admin.api.quote.approvalLink.mutate({ id });
    await anybody.page(new URL(url).pathname, title);
    for (const path of [`/quotes/${id}`, `/quotes/${id}?revision=0`, `/quotes/${id}/lines/1`])
      await customer.page(path, title);
    await admin.page(`/desk/${id}`, title);
    await admin.page("/desk", 'href="/desk/concerned">Ver quais');
    await admin.page("/desk/concerned", "2026-000006");
    await admin.page("/admin/catalog", "Pôr no rascunho e revisar");
  });

  await test.step("the admin's pages, and the mail that was waiting", async () => {
    await admin.page("/admin/audit", "2026-000001");
    await admin.page("/admin/seller", "ICMS");
    await admin.page("/admin/people", "customer@example.com");
    await admin.page("/admin/catalog/history", "OBR, Bressane, THK");
    await admin.page("/admin/prices/history", "Preços de exemplo");
    await admin.page("/admin/catalog/review", "RFSW2510-2.5P");
    await admin.page("/admin/prices/review", "BF.25.05");
    for (const name of ["catalog", "prices"])
      expect(await admin.get(`/admin/${name}/export?format=csv`)).toContain("BF.25.05");
    await admin.api.seller.retryMail.mutate();
    await expect.poll(() => query(database, "select id from outbox")).toEqual([]);
    expect((await mailIn(join(env.FUSO_DATA_DIR, "mail"), "customer@example.com")).length).toBeGreaterThan(0);
  });

  await test.step("the stored draft is saved again and issued", async () => {
    const [{ quote_id: id, content }] = DRAFTS.quote_drafts;
    await admin.page(`/desk/${id}/edit`, "Sample axis");
    const editor = await admin.api.quote.editor.query({ id });
    expect(editor.lines).toMatchObject(content.draft.lines);
    const draft = { ...content.draft, validUntil: prices().validUntil };
    const { stamp } = await admin.api.quote.saveDraft.mutate({ ...unsavedDraft(editor), draft });
    await admin.page(`/desk/${id}/preview`, "Sample axis");
    await admin.api.quote.issueDraft.mutate({ id, stamp, confirmFailing: true });
    await customer.page(`/quotes/${id}?revision=1`, "Sample axis");
  });

  await test.step("a quote is reissued with the sheets that it had", async () => {
    const [{ id }] = await rowsOf("select id from quotes where status = 'changesRequested'");
    const before = (await customer.api.quote.get.query({ id })).document;
    const unitPricesCents = before.lines.map(() => 100_000);
    await admin.api.quote.issue.mutate({ id, ...prices(), unitPricesCents, confirmFailing: true });
    const after = (await customer.api.quote.get.query({ id })).document;
    expect(after.revision).toBe(before.revision + 1);
    expect(after.lines.map(({ sheet }) => sheet)).toEqual(before.lines.map(({ sheet }) => sheet));
  });

  await test.step("the stored drafts of the catalog and the prices are published", async () => {
    for (const book of ["catalog", "prices"] as const) {
      const { revision } = await admin.api.draft.review.query({ book });
      expect(await admin.api.draft.publish.mutate({ book, revision, note: "Sample" })).toMatchObject({ version: 2 });
    }
    const [{ content }] = await rowsOf("select content from catalog_versions where version = 2");
    for (const { table_name, data } of DRAFTS.draft_rows.filter((row) => row.table_name !== "prices")) {
      expect(content[table_name]).toContainEqual(
        expect.objectContaining({
          ...data,
          ...(data.dimensions && { dimensions: expect.objectContaining(data.dimensions) }),
        }),
      );
    }
  });

  expect(fuso.output.stdout).not.toContain('"level":"error"');
});
