import { drizzle, type PostgresJsDatabase } from "drizzle-orm/postgres-js";
import postgres from "postgres";

export type Database = PostgresJsDatabase & { $client: postgres.Sql };
export type Transaction = Parameters<Parameters<Database["transaction"]>[0]>[0];
/** For a query that may run inside a transaction or outside one. */
export type Queryable = Database | Transaction;

const OPTIONS = { connect_timeout: 5, backoff: () => 0.1, onnotice: () => undefined };
/** Dates arrive as text, which in the server's own style could have day and month either way round. */
const SESSION = { DateStyle: "ISO" };

/** Connects at the first query. Close it with `db.$client.end()`. */
export function openDatabase(url: string): Database {
  return drizzle(postgres(url, { ...OPTIONS, connection: SESSION, max: 10, queue_timeout: 30 }), {
    casing: "snake_case",
  });
}

/** One connection outside the pool, for work that must not queue behind users' requests. */
export function openConnection(url: string, options: postgres.Options<Record<string, never>> = {}): postgres.Sql {
  return postgres(url, { ...OPTIONS, max: 1, ...options, connection: { ...SESSION, ...options.connection } });
}
