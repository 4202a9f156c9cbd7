import { execFile } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { promisify } from "node:util";

/** Runs a page's shell examples in order, in one shell, and gives what they print. */
export async function runManual(page: string, cwd: string, variables: Record<string, string>) {
  const examples = [...readFileSync(page, "utf8").matchAll(/```sh\n(.*?)```/gs)].map(([, script]) => script);
  mkdirSync(cwd, { recursive: true });
  const options = { cwd, env: { PATH: process.env.PATH, ...variables } };
  return (await promisify(execFile)("bash", ["-e", "-o", "pipefail", "-c", examples.join("\n")], options)).stdout;
}
