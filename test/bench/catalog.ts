import { setTimeout as sleep } from "node:timers/promises";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { applicationSchema } from "@/lib/sizing/application";
import { prepareAxis } from "@/lib/sizing/axis";
import { rankNuts } from "@/lib/sizing/select";
import { download, elapsedMs, inTurns, quantile } from "./measure";
import { print } from "./report";
import { nextAxis, type Site } from "./site";

const SIZES = [10_000, 1000];

/** Made-up nuts: the first catalog's, over and over, under other codes and with slightly other ratings. */
function sampleNuts(count: number) {
  return Array.from({ length: count }, (_, at) => {
    const nut = FIRST_CATALOG.nuts[at % FIRST_CATALOG.nuts.length];
    return { ...nut, code: `SAMPLE-${at}`, dynamicRatingN: Math.round(nut.dynamicRatingN + at / 100) };
  });
}

function printGrowth(what: string, [value, baseline]: number[]) {
  print({ what: `${what} 10,000 nuts against 1,000`, unit: "ms", value, baseline, target: { atMost: 12 } });
}

/** In this process, since the fixed cost of a request would flatter the ratio. */
export async function benchSelection() {
  const measures = SIZES.map((count) => {
    const catalog = { ...FIRST_CATALOG, nuts: sampleNuts(count) };
    return () =>
      elapsedMs(() => rankNuts(catalog, prepareAxis(applicationSchema.parse(nextAxis()), catalog.supportUnits)));
  });
  await inTurns(30, measures);
  printGrowth("Selection over", await inTurns(100, measures));
}

function sampleFile(count: number) {
  const header =
    "code,manufacturer,series,nominal_diameter_mm,lead_mm,root_diameter_mm,dynamic_rating_n,static_rating_n,D,L,A,W,Q";
  const rows = sampleNuts(count).map(({ dimensions: { D, L, A, W, Q }, ...nut }) =>
    [
      nut.code,
      nut.manufacturer,
      nut.series,
      nut.nominalDiameterMm,
      nut.leadMm,
      nut.rootDiameterMm,
      nut.dynamicRatingN,
      Math.round(nut.staticRatingN),
      D,
      L,
      A,
      W,
      Q,
    ].join(),
  );
  return Buffer.from([header, ...rows].join("\n")).toString("base64");
}

async function importAndPublish({ admin: { api } }: Site, contentBase64: string) {
  const Importing = await elapsedMs(() => api.table.import.mutate({ contentBase64 }));
  const { revision, publishedVersion } = await api.draft.review.query({ book: "catalog" });
  const Publishing = await elapsedMs(() => api.draft.publish.mutate({ book: "catalog", note: "Benchmark", revision }));
  const Comparing = await elapsedMs(() => api.catalog.compare.query({ from: 1, to: publishedVersion + 1 }));
  await api.catalog.rollBack.mutate({ version: 1, currentVersion: publishedVersion + 1, note: "Benchmark" });
  return { Importing, Comparing, Publishing };
}

export async function benchPublishing(site: Site) {
  const files = SIZES.map(sampleFile);
  const runs = files.map(() => []);
  for (let round = 0; round < 5; round++) {
    for (const [at, file] of files.entries()) runs[at].push(await importAndPublish(site, file));
  }
  for (const step of ["Importing", "Comparing", "Publishing"]) {
    printGrowth(
      step,
      runs.map((times) =>
        quantile(
          times.map((time) => time[step]),
          0.5,
        ),
      ),
    );
  }
}

/** The slowest answer to a client that pings, one request after another, while `work` runs. */
async function longestStall({ url }: Site, work: () => Promise<unknown>) {
  let [isOver, stallMs] = [false, 0];
  const ping = async () => {
    while (!isOver) {
      stallMs = Math.max(stallMs, await elapsedMs(() => download(`${url}/api/trpc/health.ping`)));
      await sleep(5);
    }
  };
  const [workMs] = await Promise.all([elapsedMs(work).finally(() => (isOver = true)), ping()]);
  return { value: stallMs, baseline: workMs };
}

export async function benchStall(site: Site) {
  const { api } = site.admin;
  const discard = async () =>
    api.draft.discard.mutate({
      book: "catalog",
      revision: (await api.draft.review.query({ book: "catalog" })).revision,
    });
  const csv = sampleFile(10_000);
  await api.table.import.mutate({ contentBase64: csv });
  const files = { csv, xlsx: (await api.table.export.query({ format: "xlsx" })).base64 };
  await discard();
  for (const [format, contentBase64] of Object.entries(files)) {
    const runs = [];
    for (let round = 0; round < 3; round++) {
      runs.push(
        await longestStall(site, async () => {
          await api.table.import.mutate({ contentBase64 });
          await api.table.export.query({ format });
        }),
      );
      await discard();
    }
    const [, median] = runs.sort((a, b) => a.value / a.baseline - b.value / b.baseline);
    const what = `Longest stall during an import and export of 10,000 nuts as ${format.toUpperCase()}, against their time`;
    print({ what, unit: "ms", ...median, target: { atMost: 0.1 } });
  }
}

/** 50 lines, each with another axis and nut, some of which fail. */
export function fiftyLines(change = {}) {
  return FIRST_CATALOG.nuts
    .filter((_, at) => at % 2 === 0)
    .slice(0, 50)
    .map(({ code }) => ({
      name: code,
      choice: { nutCode: code, application: { ...nextAxis(), ...change } },
      quantity: 1,
    }));
}

/** Where nothing passes, the search for alternatives cannot stop early. */
const QUOTES = {
  "50 lines": {},
  "50 lines too long and fast for any nut": { strokeMm: 5500, maxSpeedMmPerMin: 90_000 },
  "50 lines whose motor is too weak for any nut": { motorRatedTorqueNm: 0.01 },
};

async function editorOf({ admin: { api, http } }: Site, lines) {
  const { id } = await api.quote.start.mutate({ email: "sample@example.com", contact: { name: "Sample" }, lines });
  return () =>
    elapsedMs(async () => {
      const response = await http.get(`/desk/${id}/edit`, { maxRedirects: 0 });
      if (!response.ok()) throw new Error(`The editor answered ${response.status()}`);
      await response.body();
    });
}

/** On one server, which goes back and forth between the two catalogs. */
export async function benchEditor(site: Site) {
  const { api } = site.admin;
  const editors = [];
  for (const [name, change] of Object.entries(QUOTES)) editors.push([name, await editorOf(site, fiftyLines(change))]);
  await api.table.import.mutate({ contentBase64: sampleFile(10_000 - FIRST_CATALOG.nuts.length) });
  const { revision } = await api.draft.review.query({ book: "catalog" });
  const { version: large } = await api.draft.publish.mutate({ book: "catalog", note: "Benchmark", revision });
  let currentVersion = large;
  const switchTo = async (version: number) => {
    if (version !== currentVersion)
      currentVersion = (await api.catalog.rollBack.mutate({ version, currentVersion, note: "Benchmark" })).version;
  };
  for (const [name, open] of editors) {
    const on = (version: number) => async () => {
      await switchTo(version);
      await open();
      return (await inTurns(3, [open]))[0];
    };
    const [value, baseline] = await inTurns(5, [on(large), on(1)]);
    const what = `The quote editor with ${name}, on 10,000 nuts against 105`;
    print({ what, unit: "ms", value, baseline, target: { atMost: 2 } });
  }
  const [, slowest] = editors.at(-1);
  await switchTo(large);
  await slowest();
  const what = "Longest stall while that editor opens, against its time";
  print({ what, unit: "ms", ...(await longestStall(site, slowest)), target: { atMost: 0.1 } });
}
