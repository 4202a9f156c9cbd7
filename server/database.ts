import { type Database, openDatabase } from "@/db/client";
import { environment } from "./environment";
import { perProcess } from "./per-process";

export function database(): Database {
  return perProcess("database", () => openDatabase(environment().DATABASE_URL));
}
