import { createReadStream, readdirSync, readFileSync } from "node:fs";
import { expect, inject, onTestFinished, test } from "vitest";
import { readBackup } from "@/db/backup/read";
import { openDatabase } from "@/db/client";
import manifest from "@/package.json";
import { restoreBackup } from "@/server/cli/backup";
import { prepareDatabase } from "@/server/cli/prepare-database";
import { openEverything } from "../../support/open-everything";
import { createDatabase } from "../../support/postgres";

const FOLDER = "test/fixtures/backups";
const releases = readdirSync(FOLDER).flatMap((name) => /^(.+)\.backup$/.exec(name)?.[1] ?? []);

/** A Node release may round a power's last bit otherwise. */
function closeNumbers(_key: string, value: unknown) {
  return typeof value === "number" && !Number.isInteger(value)
    ? expect.closeTo(value, 9 - Math.log10(Math.abs(value)))
    : value;
}

test("this release has left a backup for the later ones", () => {
  expect(releases, "run `npm run fixture:backup`").toContain(manifest.version);
});

test.each(releases)("the backup of release %s restores, and opens as it did then", async (release) => {
  const { now, opened } = JSON.parse(readFileSync(`${FOLDER}/${release}.json`, "utf8"), closeNumbers);
  const url = await createDatabase(inject("postgres").url);
  await restoreBackup(await readBackup(createReadStream(`${FOLDER}/${release}.backup`)), url);
  const db = openDatabase(url);
  onTestFinished(() => db.$client.end());
  await prepareDatabase(db, url);

  expect(opened.revisions.length).toBeGreaterThan(0);
  expect(await openEverything(db, new Date(now))).toMatchObject(opened);
});
