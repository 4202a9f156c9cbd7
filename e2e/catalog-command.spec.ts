import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CLEAN } from "@/test/server/tables/samples";
import { expect, test } from "./support";
import { runFuso } from "./support/fuso";

let folder: string;
const dataDir = () => `${folder}-data`;
const catalog = (...args: string[]) =>
  runFuso(["catalog", ...args], { env: { FUSO_DATA_DIR: dataDir() }, cwd: folder });
const save = (name: string, text: string) => writeFileSync(join(folder, name), text);

test.beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "fuso-tables-"));
});
test.afterEach(() => [folder, dataDir()].forEach((path) => rmSync(path, { recursive: true, force: true })));

test("catalog check reads a table with no database, and names each fault on standard error", async () => {
  save("nuts.csv", CLEAN.replace("dynamic_rating_n", "Dynamic rating"));
  const refused = await catalog("check", "nuts.csv", "--json");
  expect(refused.code).toBe(1);
  expect(refused.stderr).toMatch(/line 1, column G "Dynamic rating": error: .*--force-unit/);
  expect(JSON.parse(refused.stdout)).toMatchObject({ nuts: [], findings: [{ line: 1, column: "dynamic_rating_n" }] });

  const read = await catalog("check", "nuts.csv", "--json", "--force-unit", "N");
  expect(read.code).toBe(0);
  expect(JSON.parse(read.stdout)).toMatchObject({
    nuts: [{}, { code: "BF.32.05", dynamicRatingN: 21_200 }, {}],
    findings: [],
  });
  expect(existsSync(dataDir())).toBe(false);
});

test("catalog import publishes a change, and importing an export changes nothing", async () => {
  test.slow();
  save("change.csv", "code,dynamic_rating_n\nBF.32.05,21000");
  const imported = await catalog("import", "change.csv", "--publish");
  expect(imported).toMatchObject({ code: 0, stdout: "0 added, 1 changed, 0 unchanged. Published version 2.\n" });

  await catalog("export", "all.csv");
  expect(readFileSync(join(folder, "all.csv"), "utf8")).toContain(
    "BF.32.05,Bressane,BF,32,5,28.5,21000,51600,48,48,73,60,",
  );
  const again = await catalog("import", "all.csv", "--publish");
  expect(again).toMatchObject({ code: 0, stdout: "0 added, 0 changed, 105 unchanged. There is nothing to publish.\n" });
});
