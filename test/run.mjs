// Runs the stages named on the command line, and closes with the count of their tests.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { install } from "../server/cli/checkout.mjs";

const folder = mkdtempSync(join(tmpdir(), "fuso-report-"));
const reportOf = (name) => join(folder, `${name}.json`);

const vitestCounts = (results) => ({
  passed: results.numPassedTests,
  failed: results.numFailedTests,
  skipped: results.numPendingTests + results.numTodoTests,
});
const playwrightCounts = ({ stats }) => ({
  passed: stats.expected,
  failed: stats.unexpected + stats.flaky,
  skipped: stats.skipped,
});

const STAGES = {
  lint: { command: "npm run lint" },
  types: { command: "npm run typecheck" },
  unit: {
    command: `npm run test:unit -- --reporter=default --reporter=json "--outputFile=${reportOf("unit")}"`,
    count: vitestCounts,
  },
  e2e: { command: "npm run build && npm run test:e2e -- --reporter=list,json", count: playwrightCounts, builds: true },
  package: {
    command: "npx playwright test --config test/package --reporter=list,json",
    count: playwrightCounts,
    builds: true,
  },
};

async function runStage(name) {
  const { command, count } = STAGES[name];
  const report = reportOf(name);
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report };
  // What a stage without tests says is kept for the end, where it is seen.
  const child = spawn(command, { shell: true, stdio: count ? "inherit" : "pipe", env });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (text) => (output += text));
  const [status] = await once(child, "close");
  const counts = existsSync(report) && count(JSON.parse(readFileSync(report, "utf8")));
  const { passed = 0, failed = 0, skipped = 0 } = counts || {};
  // A stage that fails with no failed test, as the linter does, counts as one failure.
  return { name, output, passed, skipped, failed: status === 0 ? failed : Math.max(failed, 1) };
}

install();
const names = [...new Set(process.argv.slice(2))];
// The linter and the type checker take the time in which vitest waits. A build changes files that they read.
const results = await Promise.all(names.filter((name) => !STAGES[name].builds).map(runStage));
for (const name of names.filter((name) => STAGES[name].builds)) results.push(await runStage(name));
for (const { output } of results) process.stdout.write(output);
rmSync(folder, { recursive: true });

const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
console.log(`\n${results.map(({ name, failed }) => `${name} ${failed ? "FAILED" : "ok"}`).join(" · ")}`);
console.log(
  `${total("passed")} passed, ${total("failed")} failed${total("skipped") ? `, ${total("skipped")} skipped` : ""}`,
);
process.exitCode = total("failed") > 0 ? 1 : 0;
