import { join } from "node:path";
import type { FullConfig } from "@playwright/test";
import { temporaryFolder } from "@/test/support/postgres";
import { startFuso } from "./fuso";
import { startSmtp } from "./mail";

async function startServer(worker: number) {
  const folder = temporaryFolder();
  const smtp = await startSmtp(join(folder.path, "mail"));
  const fuso = await startFuso({ env: { FUSO_DATA_DIR: folder.path, SMTP_URL: smtp.url } });
  process.env[`FUSO_E2E_URL_${worker}`] = fuso.url;
  process.env[`FUSO_E2E_DATA_DIR_${worker}`] = folder.path;

  return async () => {
    await fuso.stop();
    await smtp.stop();
    folder.remove();
    const failures = fuso.output.stdout.split("\n").filter((line) => line.includes('"level":"error"'));
    if (fuso.output.stderr.includes("Error")) failures.push(fuso.output.stderr);
    if (failures.length > 0) console.error(`The server logged:\n${failures.join("\n")}`);
  };
}

/**
 * Starts the production build once for each worker, whose specs share it. To run them against a server that is already
 * up, set FUSO_E2E_URL to its address and FUSO_E2E_DATA_DIR to its data folder.
 */
export default async function setup({ workers }: FullConfig) {
  if (process.env.FUSO_E2E_URL) return undefined;
  const stops = [];
  // In turn, since the first start may have to build.
  for (let worker = 0; worker < workers; worker++) stops.push(await startServer(worker));
  return () => Promise.all(stops.map((stop) => stop()));
}
