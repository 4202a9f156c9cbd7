import { gzipSync } from "node:zlib";
import { applicationToParams } from "@/lib/link";
import { download, inTurns, load } from "./measure";
import { print } from "./report";
import { nextAxis, type Site } from "./site";

export const selectPath = () =>
  `/api/trpc/sizing.select?${new URLSearchParams({ input: JSON.stringify({ application: nextAxis() }) })}`;

/** By count, since in equal times the slower one would be measured before the compiler has optimized it. */
const WARM_UP_REQUESTS = 3000;

async function compareRates({ url }: Site, what: string, paths: (() => string)[], atLeast: number) {
  for (const path of paths) await load(url, path, 120, WARM_UP_REQUESTS);
  const measures = paths.map((path) => async () => (await load(url, path, 2)).perSecond);
  const [value, baseline] = await inTurns(15, measures);
  print({ what, unit: "/s", value, baseline, target: { atLeast } });
}

export function benchSelect(site: Site) {
  return compareRates(site, "`sizing.select` against `health.ping`", [selectPath, () => "/api/trpc/health.ping"], 0.7);
}

export function benchPage(site: Site) {
  const paths = [() => `/?${applicationToParams(nextAxis())}`, () => "/ping"];
  return compareRates(site, "The configurator with results against a bare dynamic page", paths, 0.5);
}

/** Every script that the page names, but for the fallback that browsers with modules skip. */
async function scriptsKb(url: string, path: string) {
  const html = (await download(url + path)).toString();
  const skipped = /src="([^"]+)"[^>]* noModule/i.exec(html)?.[1];
  const sources = new Set(html.match(/\/_next\/static\/[^"\\]+\.js/g)?.filter((source) => source !== skipped));
  const scripts = await Promise.all([...sources].map((source) => download(url + source)));
  return scripts.reduce((sum, script) => sum + gzipSync(script).length, 0) / 1000;
}

export async function benchScripts({ url }: Site) {
  const [value, baseline] = [await scriptsKb(url, "/"), await scriptsKb(url, "/ping")];
  const what = "The configurator's first-load JavaScript, gzip, against the bare page's";
  print({ what, unit: "kB", value, baseline, target: { atMostValue: 185 } });
}
