import type { Database } from "@/db/client";
import { Refusal } from "../request/refusal";
import { rootCause } from "../runtime/log";

const USAGE = `Usage: fuso COMMAND

  start [--demo] [--no-worker]     Serve Fuso. --demo loads samples into a data folder of their own
  worker                           Run jobs (mail, webhooks) apart from the web server
  user add --email E --name N --role customer|sales|admin
                                   Create an account. Reads the password from standard input
  user reset-second-factor --email E
                                   Let somebody who has lost their app and codes sign in by password
  key add --email E --name N [--read-only]
                                   Print a new API key that acts as that user
  catalog check FILE [--json]      Read a catalog table, with no database
  catalog import FILE [--publish]  Merge a table into the draft
  catalog export FILE              Write the catalog as CSV or XLSX. \`fuso catalog\` lists more options
  backup FILE                      Save all data, also while the server runs
  restore FILE                     Load a backup into an empty database

Settings: PORT, HOST, APP_URL, FUSO_DATA_DIR, DATABASE_URL, SMTP_URL, AUTH_SECRET,
FUSO_PROXY_HEADER, FUSO_RATE_LIMIT_SCALE, FUSO_SIZING_BUDGET, FUSO_WEBHOOK_ALLOW_PRIVATE.
See docs/deployment.md.`;

async function withDatabase<T>(work: (db: Database) => Promise<T>): Promise<T> {
  return (await import("./connect")).withDatabase(work);
}

/** Each command loads only its own code and packages, which keeps the small ones quick. */
async function dispatch([command, ...args]: string[]): Promise<void> {
  if (command === "help" || [command, ...args].some((arg) => arg === "--help" || arg === "-h")) {
    return console.log(USAGE);
  }
  switch (command) {
    case "start":
    case "dev":
      return (await import("./start")).startCommand(args, command === "dev");
    case "worker":
      return (await import("./start")).workerCommand(args);
    case "user":
      return (await import("./user")).userCommand(args, withDatabase);
    case "key":
      return (await import("./key")).keyCommand(args, withDatabase);
    case "catalog":
      return (await import("./catalog")).catalogCommand(args, withDatabase);
    case "backup":
      return (await import("./backup")).backupCommand(args);
    case "restore":
      return (await import("./backup")).restoreCommand(args);
    default:
      throw new Refusal("invalid", command === undefined ? USAGE : `Unknown command: ${command}\n\n${USAGE}`);
  }
}

/** Runs a command and gives its exit code. */
export async function main(argv: string[]): Promise<number> {
  try {
    await dispatch(argv);
    return 0;
  } catch (error) {
    console.error(error instanceof Error ? rootCause(error).message : error);
    return 1;
  }
}
