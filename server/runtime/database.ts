import { type Database, openDatabase } from "@/db/client";
import { environment } from "./environment";
import { perProcess } from "./per-process";

/** The process's pool. Only the launcher gives `url`: it needs the database to complete `environment()`. */
export function database(url?: string): Database {
  return perProcess("database", () => openDatabase(url ?? environment().DATABASE_URL));
}
