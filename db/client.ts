import { drizzle, type PostgresJsDatabase } from "drizzle-orm/postgres-js";
import postgres from "postgres";

export type Database = PostgresJsDatabase & { $client: postgres.Sql };
export type Transaction = Parameters<Parameters<Database["transaction"]>[0]>[0];
/** For a query that may run inside a transaction or outside one. */
export type Queryable = Database | Transaction;

/** Connects at the first query. Close it with `db.$client.end()`. */
export function openDatabase(url: string): Database {
  const client = postgres(url, { max: 10, connect_timeout: 5, onnotice: () => undefined });
  return drizzle(client, { casing: "snake_case" });
}
