import { join } from "node:path";
import { parseArgs } from "node:util";
import type { Database } from "@/db/client";
import { warningTexts } from "@/lib/accounts/warnings.texts";
import { firstAdminLink } from "../accounts/first-admin";
import { createApplication } from "../http/application";
import { listen } from "../http/listen";
import { startWorker } from "../jobs/worker";
import { environment } from "../runtime/environment";
import { readSecuritySettings } from "../security/settings";
import { securityWarnings } from "../security/warnings";
import { stopSignal, withCleanup } from "./cleanup";
import { connect } from "./connect";
import { appUrl, localUrl, readSettings, type Settings } from "./settings";

/** Samples must never mix with real data, nor mail about them leave the machine. */
function forDemo(settings: Settings): Settings {
  return {
    ...settings,
    FUSO_DATA_DIR: join(settings.FUSO_DATA_DIR, "demo"),
    DATABASE_URL: undefined,
    SMTP_URL: undefined,
  };
}

async function printWarnings(db: Database): Promise<void> {
  for (const warning of securityWarnings(environment(), await readSecuritySettings(db))) {
    console.warn(`Warning: ${warningTexts.en[warning]}`);
  }
}

export async function startCommand(args: string[], dev: boolean): Promise<void> {
  const { values: options } = parseArgs({
    args,
    options: { demo: { type: "boolean" }, "no-worker": { type: "boolean" } },
  });
  const given = options.demo ? forDemo(readSettings()) : readSettings();
  const stopped = stopSignal();

  await withCleanup(async (defer) => {
    // The port comes first, so that a busy one is reported before anything else starts.
    const listener = await listen(given.HOST, given.PORT);
    const settings = { ...given, PORT: listener.port };
    const db = await connect(settings, defer);
    await printWarnings(db);
    if (!options["no-worker"]) defer("jobs", (await startWorker()).stop);

    const application = await createApplication({
      dev,
      httpServer: listener.server,
      localUrl: localUrl(settings),
      proxyHeader: settings.FUSO_PROXY_HEADER,
      sizingBudget: settings.FUSO_SIZING_BUDGET,
    });
    defer("pages", application.close);
    defer("requests", listener.drain);
    const demoLines = options.demo ? await (await import("../demo/load")).loadDemo(db) : [];
    const adminLink = await firstAdminLink(db);

    console.log(`Fuso is running at ${appUrl(settings)}`);
    console.log(`Data folder: ${settings.FUSO_DATA_DIR}`);
    for (const line of demoLines) console.log(line);
    if (adminLink) console.log(`No admin yet. Create one with this link, which works once:\n${adminLink}`);
    listener.serve(application.handle);
    await stopped;
  }, stopped);
}

export async function workerCommand(args: string[]): Promise<void> {
  parseArgs({ args });
  const stopped = stopSignal();
  await withCleanup(async (defer) => {
    await printWarnings(await connect(readSettings(), defer));
    defer("jobs", (await startWorker()).stop);
    console.log("Fuso's job worker is running.");
    await stopped;
  }, stopped);
}
