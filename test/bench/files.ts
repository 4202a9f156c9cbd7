import { execFileSync } from "node:child_process";
import { applicationToParams } from "@/lib/link";
import { download, inTurns, load } from "./measure";
import { print } from "./report";
import { selectPath } from "./requests";
import { nextAxis, type Site } from "./site";

const MOST_FILES = 200;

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
