import autocannon from "autocannon";

const CONNECTIONS = 10;
const MOST_REQUESTS = 50_000;

export function quantile(values: number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

export async function elapsedMs(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median of each measure over rounds in which they take turns, so that a drift of the machine hits all alike. */
export async function inTurns(rounds: number, measures: (() => Promise<number>)[]) {
  const values: number[][] = measures.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, measure] of measures.entries()) values[at].push(await measure());
  }
  return values.map((series) => quantile(series, 0.5));
}

/** Loads a loopback server until either bound is reached. Any answer but 200 fails the run. */
export async function load(url: string, nextPath: () => string, seconds: number, mostRequests = MOST_REQUESTS) {
  if (!["localhost", "127.0.0.1"].includes(new URL(url).hostname)) throw new Error(`${url} is not on loopback`);
  const latenciesMs: number[] = [];
  const start = performance.now();
  const run = autocannon({
    url,
    connections: CONNECTIONS,
    duration: seconds,
    maxOverallRequests: mostRequests,
    requests: [{ setupRequest: (request) => ({ ...request, path: nextPath() }) }],
  });
  run.on("response", (_client, _status, _bytes, latencyMs) => latenciesMs.push(latencyMs));
  const { non2xx, errors } = await run;
  if (non2xx + errors > 0) throw new Error(`${non2xx + errors} requests failed, such as ${nextPath()}`);
  return { perSecond: (1000 * latenciesMs.length) / (performance.now() - start), p95Ms: quantile(latenciesMs, 0.95) };
}

export async function download(url: string) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return Buffer.from(await response.arrayBuffer());
}
