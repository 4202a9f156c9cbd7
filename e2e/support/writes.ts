import { createHash, randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "@playwright/test";
import { prices } from "@/test/support/access";
import { query } from "./rig";
import { publishSample, requestSampleQuote, saveSample } from "./samples";

const MOST_TRIES = 2000;
const FILE_BYTES = 200_000;
const FILES_PER_QUOTE = 10;

const digest = (content: Buffer) => createHash("sha256").update(content).digest("hex");

/** Saves, requests, attaches, issues and publishes side by side, and notes what the server acknowledged. */
export function streamWrites(customer, admin) {
  const acknowledged = { configurations: [], quotes: [], files: [], issued: [], versions: [] };
  let running = true;
  /** The pauses keep the mail from piling up, and leave the renderer some of the processor. */
  async function repeat(into, pauseMs: number, write) {
    for (let count = 0; running && count < MOST_TRIES; count++) {
      await write().then(
        (key) => into.push(key),
        () => sleep(100),
      );
      await sleep(pauseMs);
    }
  }
  const request = async () => (await requestSampleQuote(customer)).id;
  async function attach() {
    const { quotes, files } = acknowledged;
    if (quotes.length * FILES_PER_QUOTE <= files.length) quotes.push(await request());
    const content = randomBytes(FILE_BYTES);
    const file = { name: "sample.step", contentBase64: content.toString("base64") };
    const { id } = await customer.quote.attach.mutate({
      id: quotes[Math.floor(files.length / FILES_PER_QUOTE)],
      ...file,
    });
    return `${id} ${digest(content)}`;
  }
  async function issue() {
    const id = await request();
    acknowledged.quotes.push(id);
    await admin.quote.issue.mutate({ id, ...prices() });
    return id;
  }
  const streams = [
    repeat(acknowledged.configurations, 100, async () => (await saveSample(customer)).id),
    repeat(acknowledged.quotes, 500, request),
    repeat(acknowledged.files, 20, attach),
    repeat(acknowledged.issued, 100, issue),
    repeat(acknowledged.versions, 300, async () => (await publishSample(admin)).version),
  ];
  const counts = () => Object.entries(acknowledged).map(([kind, { length }]) => [kind, length] as const);

  return {
    /** Waits until every kind of write has succeeded once more, but for the one spared. */
    flowing(spared?: keyof typeof acknowledged) {
      const before = new Map(counts().filter(([kind]) => kind !== spared));
      const stalled = () => counts().filter(([kind, count]) => count === before.get(kind));
      return expect.poll(stalled, { timeout: 90_000, intervals: [50] }).toEqual([]);
    },
    async stop() {
      running = false;
      await Promise.all(streams);
      return acknowledged;
    },
  };
}

/** All that was acknowledged is there, and whatever is there is whole. */
export async function expectWholeData(databaseUrl: string, acknowledged) {
  const column = async (text: string) => (await query(databaseUrl, text)).map((row) => Object.values(row)[0]);
  const quotes = await column("select id from quotes order by 1");
  const issued = await column("select id from quotes where status = 'issued' order by 1");
  const versions = await column("select version from catalog_versions order by 1");
  const files = await column("select id || ' ' || encode(sha256(content), 'hex') from quote_attachments");
  const configurations = await column("select id from configurations");
  for (const [kind, stored] of Object.entries({ configurations, quotes, files, issued, versions })) {
    expect(
      acknowledged[kind].filter((key) => !stored.includes(key)),
      `lost ${kind}`,
    ).toEqual([]);
  }

  const quotesWith = (event: string) => column(`select quote_id from quote_events where kind = '${event}' order by 1`);
  expect(await column("select quote_id from quote_revisions where revision = 0 order by 1")).toEqual(quotes);
  expect(await quotesWith("request")).toEqual(quotes);
  expect(await column("select quote_id from quote_revisions where revision = 1 order by 1")).toEqual(issued);
  expect(await quotesWith("issue")).toEqual(issued);
  expect(await quotesWith("attach")).toEqual(await column("select quote_id from quote_attachments order by 1"));
  expect(versions).toEqual(versions.map((_, index) => index + 1));
  expect(await column("select subject from audit_entries where action = 'catalog.published' order by id")).toEqual(
    versions.slice(1).map((version) => `v${version}`),
  );
}

/** The customer has a confirmation of each request, and each proposal with the very PDF that is stored. */
export async function expectAllMail(databaseUrl: string, mail) {
  const revisions = await query(
    databaseUrl,
    "select number, encode(sha256(pdf), 'hex') as pdf from quote_revisions join quotes on id = quote_id",
  );
  const pdfOf = ({ attachments: [file] }) => (file ? digest(file.content) : null);
  const unsent = revisions.filter(
    ({ number, pdf }) => !mail.some((one) => one.subject.includes(number) && pdfOf(one) === pdf),
  );
  expect(unsent).toEqual([]);
}
