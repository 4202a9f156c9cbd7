import { type Database, openConnection } from "@/db/client";
import { startEmbeddedPostgres } from "@/db/embedded/start";
import { databaseErrorCode } from "@/db/errors";
import { stopRenderers } from "../render/pool";
import { Refusal } from "../request/refusal";
import { database } from "../runtime/database";
import { setEnvironment } from "../runtime/environment";
import { logFailure } from "../runtime/log";
import { stopWorkbookProcess } from "../tables/workbook/pool";
import { type Defer, stopSignal, withCleanup } from "./cleanup";
import { generatedAuthSecret, prepareDatabase } from "./prepare-database";
import { appUrl, readSettings, type Settings } from "./settings";

const OLDEST_POSTGRES = 15;

/**
 * A pooler may hand each statement to another connection, where what was prepared is missing, and PgBouncer stalls
 * on pipelined ones. These come first in the query, so that the operator's own override them.
 */
function throughPooler(url: string): string {
  return url.replace(/\?|$/, "?prepare=false&max_pipeline=1&");
}

/** Gives the address to use. */
async function checkExternal(url: string): Promise<string> {
  const sql = openConnection(url, { prepare: false });
  try {
    const answer = await sql<{ version: number; encoding: string; pid: number }[]>`
      select current_setting('server_version_num')::int / 10000 as version,
             current_setting('server_encoding') as encoding, pg_backend_pid() as pid`;
    const [server] = answer;
    if (!server || server.version < OLDEST_POSTGRES)
      throw new Error(`PostgreSQL ${OLDEST_POSTGRES} or later is needed`);
    if (server.encoding !== "UTF8") throw new Error("its encoding must be UTF8");
    const isPooled = server.pid !== answer.state.pid;
    return isPooled ? throughPooler(url) : url;
  } catch (error) {
    const reason = (error instanceof Error && error.message) || databaseErrorCode(error);
    const { host, port, database } = sql.options;
    throw new Refusal(
      "unavailable",
      `Cannot use the database ${database} at ${host}:${port} (DATABASE_URL): ${reason}.`,
    );
  } finally {
    await sql.end({ timeout: 0 });
  }
}

/** The address of a PostgreSQL that answers: the external one, or else the embedded one, started if need be. */
export async function reachPostgres({ DATABASE_URL, FUSO_DATA_DIR }: Settings, defer: Defer): Promise<string> {
  if (DATABASE_URL) return checkExternal(DATABASE_URL);
  const { url, release } = await startEmbeddedPostgres(FUSO_DATA_DIR, {
    onRestartFailure: (error) => logFailure(error, "restarting PostgreSQL failed"),
  });
  defer("postgres", release);
  return url;
}

/** Opens the process's database, brings it up to date, and fills in `environment()`. */
export async function connect(settings: Settings, defer: Defer): Promise<Database> {
  const url = await reachPostgres(settings, defer);
  const db = database(url);
  defer("connections", () => db.$client.end({ timeout: 5 }));
  defer("renderers", stopRenderers);
  defer("workbooks", stopWorkbookProcess);
  await prepareDatabase(db, url);
  setEnvironment({
    APP_URL: appUrl(settings),
    AUTH_SECRET: settings.AUTH_SECRET ?? (await generatedAuthSecret(db)),
    DATABASE_URL: url,
    FUSO_DATA_DIR: settings.FUSO_DATA_DIR,
    FUSO_RATE_LIMIT_SCALE: settings.FUSO_RATE_LIMIT_SCALE,
    SMTP_URL: settings.SMTP_URL,
  });
  return db;
}

/** For a command that does one thing, whether or not the server runs. */
export function withDatabase<T>(work: (db: Database) => Promise<T>): Promise<T> {
  return withCleanup(async (defer) => work(await connect(readSettings(), defer)), stopSignal());
}
