#!/usr/bin/env node
// The `fuso` command. It runs before anything is installed, so it imports only Node's own modules.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Fuso needs Node.js 20.19 or later. This is ${process.version}.`);
  process.exit(1);
}

const argv = process.argv.slice(2);
process.env.FUSO_PACKAGE_DIR = fileURLToPath(new URL("../..", import.meta.url));
process.env.NEXT_TELEMETRY_DISABLED = "1";
process.env.NODE_ENV = argv[0] === "dev" ? "development" : "production";

// A clone has the sources and builds what is stale. A package comes built.
const checkout = new URL("checkout.mjs", import.meta.url);
if (existsSync(checkout)) {
  const { buildCommands, buildPages } = await import(checkout);
  await buildCommands();
  if (argv[0] === "start") await buildPages();
}

const { main } = await import("../../dist/cli.mjs");
const code = await main(argv);
// Output to a pipe is written asynchronously, and exiting would cut it short.
process.stderr.write("", () => process.stdout.write("", () => process.exit(code)));
