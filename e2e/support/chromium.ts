import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

/** The first draws no browser window around each page, and so needs far less of the processor. */
const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const MACOS_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

function findChromium() {
  const onPath = NAMES.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)));
  // Ubuntu has a script of this name that only says how to get the real one.
  const works = (path: string) => existsSync(path) && spawnSync(path, ["--version"]).status === 0;
  return [...onPath, chromium.executablePath(), MACOS_CHROME].find(works);
}

function installers() {
  const playwright = "npx playwright install --no-shell chromium";
  if (process.getuid?.() !== 0 || !existsSync("/usr/bin/apt-get")) return [playwright];
  const debian = (name: string) => `apt-get update -q && apt-get install -qy --no-install-recommends ${name}`;
  return [debian(NAMES[0]), debian(NAMES[1]), `${playwright} --with-deps`];
}

/** A Chromium on this machine, installed first if there is none. */
export function chromiumPath() {
  let found = findChromium();
  for (const command of installers()) {
    if (found) break;
    spawnSync(command, { shell: true, stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
    found = findChromium();
  }
  if (!found) throw new Error("No Chromium was found and none could be installed. Install one, or set CHROMIUM_PATH.");
  return found;
}
