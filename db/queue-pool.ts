import { Client, type ClientConfig, Pool } from "pg";
import type { Options, ParsedOptions } from "postgres";
import { openConnection } from "./client";
import { databaseErrorCode } from "./errors";

type Way = Options<Record<string, never>>;

/** The options by which the main driver has just reached the server. */
async function tried(url: string, way: Way): Promise<ParsedOptions> {
  const sql = openConnection(url, way);
  await sql`select 1`.finally(() => sql.end({ timeout: 0 }));
  return sql.options;
}

function tlsOptions(ssl: ParsedOptions["ssl"]): ClientConfig["ssl"] {
  if (typeof ssl === "object") return { ...ssl };
  return ssl === "require" ? { rejectUnauthorized: false } : Boolean(ssl);
}

function asClientConfig(options: ParsedOptions): ClientConfig {
  const { application_name, options: serverOptions, ...parameters } = options.connection;
  const switches = Object.entries(parameters)
    .filter(([name]) => name !== "DateStyle")
    .map(([name, value]) => `-c ${name}=${String(value).replace(/[\\\s]/g, "\\$&")}`);
  return {
    host: options.host[0],
    port: options.port[0],
    database: options.database ?? undefined,
    user: String(options.user),
    password: options.pass,
    ssl: tlsOptions(options.ssl),
    sslnegotiation: options.sslnegotiation ?? undefined,
    enableChannelBinding: options.channel_binding !== "disable",
    application_name,
    options: [serverOptions ?? [], switches].flat().join(" "),
    connectionTimeoutMillis: options.connect_timeout * 1000,
    keepAlive: Boolean(options.keep_alive),
    keepAliveInitialDelayMillis: (options.keep_alive ?? 0) * 1000,
  };
}

/** pg takes one host and cannot fall back from TLS, so the main driver finds out what works. */
async function findServer(url: string, { host: hosts, port: ports, ssl }: ParsedOptions): Promise<ClientConfig> {
  const prefersTls = ssl === "prefer" || ssl === "allow";
  let failure: unknown;
  for (const [index, host] of hosts.entries()) {
    const place = hosts.length > 1 ? { host, port: ports[index] } : {};
    for (const way of prefersTls ? ([{ ssl: "require" }, { ssl: false }] as const) : [{}]) {
      try {
        return asClientConfig(await tried(url, { ...place, ...way }));
      } catch (error) {
        failure = error;
        if (databaseErrorCode(error) !== "SSL_NOT_SUPPORTED") break;
      }
    }
  }
  throw failure;
}

/** Connections for the job queue. Its driver, pg, reads an address differently, and so is never given one. */
export async function openQueuePool(url: string, max: number, onError: (error: Error) => void): Promise<Pool> {
  const { options } = openConnection(url);
  let server = await findServer(url, options);
  let searching: Promise<unknown> | undefined;

  function searchAgain(): void {
    if (options.host.length === 1 || pool.ending) return;
    searching ??= findServer(url, options)
      .then((found) => (server = found), onError)
      .finally(() => (searching = undefined));
  }

  const pool = new Pool({
    max,
    // As a statement, since PgBouncer refuses `options`.
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- pg awaits it, though its types do not say so.
    onConnect: (client) => client.query("set datestyle = 'ISO'"),
    Client: class extends Client {
      constructor() {
        super(server);
        this.on("end", searchAgain);
      }
    },
  });
  return pool.on("error", onError).on("connect", (client) => client.on("error", onError));
}
