import { setTimeout as sleep } from "node:timers/promises";
import { openConnection } from "../client";
import { clusterUrl, openCluster } from "./cluster";
import { ensureRunning, shutDown } from "./postmaster";

/** Every process that uses the server keeps a connection of this name, so that the last to leave can stop it. */
const HOLDER = "fuso-holder";
const WATCH_INTERVAL_MS = 1000;

export interface EmbeddedPostgres {
  url: string;
  /** Stops the server, unless another process still uses it. */
  release: () => Promise<void>;
}

interface Options {
  durable?: boolean;
  onRestartFailure?: (error: unknown) => void;
}

/** Starts the PostgreSQL of a data folder, or attaches to the one that runs, and restarts it should it die. */
export async function startEmbeddedPostgres(dataDir: string, options: Options = {}): Promise<EmbeddedPostgres> {
  const cluster = await openCluster(dataDir, options.durable ?? true);
  const port = await ensureRunning(cluster);
  const url = clusterUrl(cluster, port);
  const holder = openConnection(url, { connection: { application_name: HOLDER } });
  const released = new AbortController();

  async function watch(): Promise<void> {
    while (await sleep(WATCH_INTERVAL_MS, true, { signal: released.signal }).catch(() => false)) {
      await holder`select 1`
        .catch(() => ensureRunning(cluster, port).then(() => holder`select 1`))
        .catch((error: unknown) => options.onRestartFailure?.(error));
    }
  }

  async function release(): Promise<void> {
    released.abort();
    await watching;
    // Giving up the name first keeps two that leave together from each counting on the other.
    const others = await holder`set application_name = ''`
      .then(() => holder`select 1 from pg_stat_activity where application_name = ${HOLDER}`)
      .catch(() => []);
    await holder.end({ timeout: 1 });
    if (others.length === 0) await shutDown(cluster);
  }

  await holder`select 1`;
  const watching = watch();
  return { url, release };
}
