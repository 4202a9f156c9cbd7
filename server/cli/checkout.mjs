// Installs and builds a clone, each step only when its inputs have changed. It imports no package until they are there.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const COMMAND_SOURCES = ["server", "db", "lib", "package-lock.json", "tsconfig.json"];
const PAGE_SOURCES = [...COMMAND_SOURCES, "app", "next.config.ts", "postcss.config.mjs"];

const read = (path) => (existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), "utf8") : undefined);

/** Another command may be loading the file at this moment. */
function writeAtomically(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, content);
  renameSync(`${path}.${process.pid}`, path);
}

function fingerprint(paths, hash = createHash("sha256")) {
  for (const path of paths) {
    const full = join(ROOT, path);
    if (statSync(full).isDirectory())
      fingerprint(
        readdirSync(full)
          .sort()
          .map((name) => `${path}/${name}`),
        hash,
      );
    else hash.update(path).update(readFileSync(full));
  }
  return hash;
}

async function whenStale(stamp, sources, build) {
  const current = fingerprint(sources).digest("hex");
  if (read(stamp) === current) return;
  await build();
  writeAtomically(join(ROOT, stamp), current);
}

/** Output goes to standard error, as standard output belongs to the command that was asked for. */
function run(what, command, args, options) {
  console.error(`${what}…`);
  if (spawnSync(command, args, { cwd: ROOT, stdio: ["ignore", 2, 2], ...options }).status === 0) return;
  console.error(`${what} failed.`);
  process.exit(1);
}

export function install() {
  const { dependencies, devDependencies } = JSON.parse(read("package.json"));
  const installed = ([name, version]) =>
    JSON.parse(read(`node_modules/${name}/package.json`) ?? "{}").version === version;
  // npm writes its own lock file last, so an interrupted install lacks it.
  if (
    read("node_modules/.package-lock.json") &&
    Object.entries({ ...dependencies, ...devDependencies }).every(installed)
  ) {
    return;
  }
  const args = ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  run("Installing packages", "npm", args, { shell: process.platform === "win32" });
}

/** The command line and the workers, in dist/. */
export async function buildCommands() {
  install();
  await whenStale("dist/sources.sha256", COMMAND_SOURCES, async () => {
    const { build } = await import("esbuild");
    const { outputFiles } = await build({
      absWorkingDir: ROOT,
      entryPoints: {
        cli: "server/cli/main.ts",
        "render-worker": "server/render/worker.ts",
        "workbook-worker": "server/tables/workbook/worker.ts",
      },
      outdir: "dist",
      outExtension: { ".js": ".mjs" },
      bundle: true,
      splitting: true,
      packages: "external",
      platform: "node",
      format: "esm",
      target: "node20",
      write: false,
    });
    for (const { path, contents } of outputFiles) writeAtomically(path, contents);
    for (const name of readdirSync(join(ROOT, "dist")).filter((name) => name.endsWith(".mjs"))) {
      if (!outputFiles.some(({ path }) => path.endsWith(name))) rmSync(join(ROOT, "dist", name), { force: true });
    }
  });
}

/**
 * Turbopack loads unbundled packages through links with hashed names, such as `pino-28069d5257187539`, and
 * `npm pack` drops links. Under their own names they load wherever Fuso is installed.
 */
function unlinkExternals() {
  const { dependencies } = JSON.parse(read("package.json"));
  const hashedName = new RegExp(`"(${Object.keys(dependencies).join("|")})-[0-9a-f]{16}(?=["/])`, "g");
  for (const name of readdirSync(join(ROOT, ".next/server"), { recursive: true })) {
    const path = `.next/server/${name}`;
    const isScript = name.endsWith(".js") && statSync(join(ROOT, path)).isFile();
    if (isScript) writeFileSync(join(ROOT, path), read(path).replace(hashedName, '"$1'));
  }
  rmSync(join(ROOT, ".next/node_modules"), { recursive: true, force: true });
}

/** Next's production build, in .next/. */
export async function buildPages() {
  await whenStale(".next/sources.sha256", PAGE_SOURCES, () => {
    const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };
    run("Building the pages", process.execPath, ["node_modules/next/dist/bin/next", "build"], { env });
    unlinkExternals();
  });
}
