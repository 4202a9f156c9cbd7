import { randomBytes } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { dumpDatabase } from "@/db/backup/dump";
import { readBackup } from "@/db/backup/read";
import { openDatabase } from "@/db/client";
import { restoreBackup } from "@/server/cli/backup";
import { environment } from "@/server/runtime/environment";
import { createDatabase } from "../../support/postgres";
import { db, decoded, NOT_FOUND, person, refusalsOf, requested } from "./support";

const sales = await person("sales");
const MB = 2 ** 20;
const PDF = Buffer.concat([Buffer.from("%PDF-1.7\n\0\\.\n"), randomBytes(200_000)]);
const file = (name: string, content: Buffer | string = PDF) => ({
  name,
  contentBase64: Buffer.from(content).toString("base64"),
});

test("a file reaches the other side and a backup unchanged, and nobody else", async () => {
  const [{ buyer, id }, stranger] = [await requested(), await requested()];
  const { id: fileId, url } = await buyer.api.quote.attach({ id, ...file('C:\\obra\\Ponta "A".PDF') });
  expect(new URL(url).pathname).toBe(`/quotes/${id}/files/${fileId}`);
  expect(await sales.api.quote.attachment({ id, fileId })).toEqual({
    filename: expect.stringMatching(/^Ponta[\w-]*\.pdf$/),
    contentType: "application/pdf",
    base64: PDF.toString("base64"),
  });
  for (const quoteId of [id, stranger.id]) {
    await expect(stranger.buyer.api.quote.attachment({ id: quoteId, fileId })).rejects.toMatchObject(NOT_FOUND);
  }

  const path = join(environment().FUSO_DATA_DIR, "backup");
  await dumpDatabase(db.$client, createWriteStream(path));
  const databaseUrl = await createDatabase(inject("postgres").url);
  await restoreBackup(await readBackup(createReadStream(path)), databaseUrl);
  const restored = openDatabase(databaseUrl).$client;
  onTestFinished(() => restored.end());
  const [{ content }] = await restored`select content from quote_attachments where id = ${fileId}`;
  expect(PDF.equals(content)).toBe(true);
});

test.each([
  ["a page", file("order.html", "<script>"), /pdf, jpg/],
  ["a drawing that can hold scripts", file("ends.svg", "<svg/>"), /pdf, jpg/],
  ["a program with its ending turned around", file("order\u202efdp.exe"), /pdf, jpg/],
  ["a page named as a photo", file("nut.png", "<html>"), /PNG/],
  ["an empty file", file("order.pdf", ""), /file/],
  ["what is not base64", { name: "order.txt", contentBase64: "data:text/plain;base64,QQ==" }, /file/],
  ["one byte too many", file("ends.dxf", Buffer.alloc(10 * MB + 1)), /10 MB/],
])("%s is refused", async (_, wrong, message) => {
  const { buyer, id } = await requested();
  await expect(buyer.api.quote.attach({ id, ...wrong })).rejects.toThrow(message);
  expect((await buyer.api.quote.get({ id })).attachments).toEqual([]);
});

test("a quote takes 20 files and 50 MB, however many come at once", async () => {
  const { buyer, id } = await requested();
  const many = Array.from({ length: 22 }, () => buyer.api.quote.attach({ id, ...file("note.txt", "x") }));
  expect(await refusalsOf(many)).toEqual(["PAYLOAD_TOO_LARGE", "PAYLOAD_TOO_LARGE"]);

  const heavy = await requested();
  const largest = { id: heavy.id, ...file("ends.dxf", Buffer.alloc(10 * MB)) };
  for (let count = 0; count < 5; count++) await sales.api.quote.attach(largest);
  await expect(sales.api.quote.attach({ id: heavy.id, ...file("note.txt", "x") })).rejects.toThrow("50 MB");
});

test("a customer removes only their own files, which their export holds and their deletion erases", async () => {
  const { buyer, id } = await requested();
  const theirs = await sales.api.quote.attach({ id, ...file("terms.txt", "Terms") });
  const own = await buyer.api.quote.attach({ id, ...file("wrong.txt", "Wrong") });
  await buyer.api.quote.attach({ id, ...file("worn.txt", "Worn nut") });
  await expect(buyer.api.quote.removeAttachment({ id, fileId: theirs.id })).rejects.toMatchObject(NOT_FOUND);
  await buyer.api.quote.removeAttachment({ id, fileId: own.id });
  expect(JSON.parse(decoded(await buyer.api.account.exportData())).quotes[0].attachments).toEqual([
    expect.objectContaining({ name: "terms.txt" }),
    expect.objectContaining({ name: "worn.txt", contentBase64: btoa("Worn nut") }),
  ]);

  await sales.api.quote.issue({ id, unitPricesCents: [100], validUntil: "2099-12-31" });
  await buyer.api.account.delete({ currentPassword: buyer.password });
  const kept = await sales.api.quote.desk({ id });
  expect(kept).toMatchObject({ attachments: [], approvalUrl: null });
  expect(JSON.stringify(kept)).not.toContain("worn.txt");
});
