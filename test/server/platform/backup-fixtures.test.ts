import { readdirSync, readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import manifest from "@/package.json";
import { openEverything } from "../../support/open-everything";
import { BACKUPS, upgradedFrom } from "../../support/released";

const releases = readdirSync(BACKUPS).flatMap((name) => /^(.+)\.backup$/.exec(name)?.[1] ?? []);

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
  const { now, opened } = JSON.parse(readFileSync(`${BACKUPS}/${release}.json`, "utf8"), closeNumbers);
  const db = await upgradedFrom(release);
  onTestFinished(() => db.$client.end());

  expect(opened.revisions.length).toBeGreaterThan(0);
  expect(await openEverything(db, new Date(now))).toMatchObject(opened);
});
