import { execFile } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, test } from "./support";

test("the curl examples of the API page work as printed", async ({ baseURL }, { outputDir }) => {
  const examples = [...readFileSync("docs/api.md", "utf8").matchAll(/```sh\n(.*?)```/gs)].map(([, script]) => script);
  mkdirSync(outputDir, { recursive: true });
  const { stdout } = await promisify(execFile)("bash", ["-e", "-o", "pipefail", "-c", examples.join("\n")], {
    cwd: outputDir,
    env: { PATH: process.env.PATH, FUSO: baseURL },
  });

  expect(stdout).toContain('"total":105');
  expect(stdout).toMatch(/"allowedRpm":2042\./);
  expect(stdout).toContain('"application.massKg":"Enter a number from');
  expect(readFileSync(`${outputDir}/quote.pdf`, "latin1")).toMatch(/^%PDF-/);
  expect(readFileSync(`${outputDir}/screw.dxf`, "utf8")).toContain("ENTITIES");
});
