import { readFileSync } from "node:fs";
import { expect, test } from "./support";
import { runManual } from "./support/manual";

test("the curl examples of the API page work as printed", async ({ baseURL }, { outputDir }) => {
  const stdout = await runManual("docs/api.md", outputDir, { FUSO: baseURL });

  expect(stdout).toContain('"total":105');
  expect(stdout).toMatch(/"allowedRpm":2042\./);
  expect(stdout).toContain('"application.massKg":"Enter a number from');
  expect(readFileSync(`${outputDir}/quote.pdf`, "latin1")).toMatch(/^%PDF-/);
  expect(readFileSync(`${outputDir}/screw.dxf`, "utf8")).toContain("ENTITIES");
});
