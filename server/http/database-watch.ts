import { openConnection } from "@/db/client";
import { log } from "../runtime/log";

const INTERVAL_MS = 1000;
const TIMEOUT_S = 10;

export interface DatabaseWatch {
  /** Costs nothing while the database is up. While it is down, each call asks again. */
  isUp: () => Promise<boolean>;
  stop: () => Promise<void>;
}

/** Keeps a connection of its own, whose closing tells at once that the database has gone. */
export function watchDatabase(url: string): DatabaseWatch {
  let trusted = true;
  let wasUp = true;
  let probing: Promise<boolean> | undefined;
  const sql = openConnection(url, { query_timeout: TIMEOUT_S, onclose: () => (trusted = false) });

  async function probe(): Promise<boolean> {
    const up = await sql`select 1`.then(Boolean, () => false);
    if (up !== wasUp) log.warn(up ? "database is back" : "database is down");
    probing = undefined;
    return (trusted = wasUp = up);
  }

  const check = (): Promise<boolean> => (probing ??= probe());
  const timer = setInterval(() => void check(), INTERVAL_MS);
  void check();
  return {
    isUp: async () => trusted || check(),
    stop: () => {
      clearInterval(timer);
      return sql.end({ timeout: 1 });
    },
  };
}
