// `npm run fixture:backup`: backs up the demo data as this release stores it, beside a record of how it opens.
import { createWriteStream, mkdirSync, writeFileSync } from "node:fs";
import { dumpDatabase } from "@/db/backup/dump";
import { secrets } from "@/db/schema/secrets";
import manifest from "@/package.json";
import { withCleanup } from "@/server/cli/cleanup";
import { connect } from "@/server/cli/connect";
import { readSettings } from "@/server/cli/settings";
import { loadDemo } from "@/server/demo/load";
import { openEverything } from "./open-everything";
import { temporaryFolder } from "./postgres";

const FOLDER = "test/fixtures/backups";

await withCleanup(async (defer) => {
  const data = temporaryFolder();
  defer("data folder", async () => data.remove());
  const db = await connect(readSettings({ FUSO_DATA_DIR: data.path }), defer);
  await loadDemo(db);
  await db.delete(secrets);

  const now = new Date();
  const opened = await openEverything(db, now);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/${manifest.version}.json`, `${JSON.stringify({ now, opened }, null, 2)}\n`);
  await dumpDatabase(db.$client, createWriteStream(`${FOLDER}/${manifest.version}.backup`));
});
