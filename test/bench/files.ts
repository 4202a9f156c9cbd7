import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { applicationToParams } from "@/lib/link";
import { prices } from "../support/access";
import { fiftyLines } from "./catalog";
import { download, elapsedMs, inTurns, load } from "./measure";
import { print } from "./report";
import { selectPath } from "./requests";
import { nextAxis, type Site } from "./site";

const MOST_FILES = 200;
/** For the customer's requests to arrive first. */
const HEAD_START_MS = 300;

const datasheet = (url: string) => download(`${url}/datasheet?${applicationToParams(nextAxis())}&nut=RFSW2510-2.5P`);
const solid = (url: string) => download(`${url}/api/cad/RFSW2510-2.5P.step?threadLengthMm=${nextAxis().strokeMm}`);

export async function benchWhileRendering({ url }: Site) {
  const p95Ms = async () => (await load(url, selectPath, 8)).p95Ms;
  const p95WhileRenderingMs = async () => {
    let isLoading = true;
    const makers = [datasheet, solid].map(async (make) => {
      for (let made = 0; isLoading && made < MOST_FILES; made++) await make(url);
    });
    const [measuredMs] = await Promise.all([p95Ms().finally(() => (isLoading = false)), ...makers]);
    return measuredMs;
  };
  await Promise.all([datasheet(url), solid(url), p95Ms()]);
  const [value, baseline] = await inTurns(3, [p95WhileRenderingMs, p95Ms]);
  const what = "p95 of `sizing.select` while PDFs and STEP files are made, against without";
  print({ what, unit: "ms", value, baseline, target: { atMost: 2 } });
}

export async function benchIssuing({ customer, admin }: Site) {
  const request = async (lines) => (await customer.api.quote.request.mutate({ lines })).id;
  const issuingMs = (downloads: number) => async () => {
    const [long, id] = [await request(fiftyLines()), await request(fiftyLines().slice(0, 1))];
    const pdfs = Array.from({ length: downloads }, () =>
      customer.http.get(`/quotes/${long}/pdf`, { failOnStatusCode: true }),
    );
    await sleep(HEAD_START_MS);
    const issuing = elapsedMs(() => admin.api.quote.issue.mutate({ id, ...prices(), confirmFailing: true }));
    return (await Promise.all([issuing, ...pdfs]))[0];
  };
  await inTurns(5, [issuingMs(0)]);
  const [value, baseline] = await inTurns(5, [issuingMs(4), issuingMs(0)]);
  const what = "Issuing a one-line quote after a customer asked four times for a 50-line PDF, against alone";
  print({ what, unit: "ms", value, baseline, target: { atMost: 3 } });
}

/** Of the server and the processes that render for it; PostgreSQL is left out. */
function residentMb(serverPid: number) {
  const processes = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss=,args="], { encoding: "utf8" }).trim().split("\n");
  const ours = processes
    .map((line) => line.trim().split(/\s+/))
    .filter(
      ([pid, parent, , ...args]) =>
        Number(pid) === serverPid || (Number(parent) === serverPid && args.join().includes("render-worker")),
    );
  return ours.reduce((sum, [, , residentKb]) => sum + Number(residentKb) / 1024, 0);
}

export async function benchMemory({ url, pid }: Site) {
  const afterMore = async (count: number) => {
    for (let made = 0; made < count; made++) await datasheet(url);
    return residentMb(pid);
  };
  const baseline = await afterMore(50);
  print({
    what: "Memory after 500 PDFs against 50",
    unit: "MB",
    value: await afterMore(450),
    baseline,
    target: { atMost: 1.25 },
  });
}
