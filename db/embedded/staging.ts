import { chmodSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";

export function isProcessAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/**
 * Makes a folder unless it exists. It is filled under another name and then renamed, so an interruption leaves no
 * half-made folder, and of two processes at once one wins and the other uses its result.
 */
export async function createFolderOnce(folder: string, fill: (staging: string) => Promise<void> | void): Promise<void> {
  const parent = dirname(folder);
  const prefix = `${basename(folder)}.making-`;
  mkdirSync(parent, { recursive: true });
  for (const name of readdirSync(parent)) {
    const abandoned = name.startsWith(prefix) && !isProcessAlive(parseInt(name.slice(prefix.length)));
    if (abandoned) rmSync(join(parent, name), { recursive: true, force: true, maxRetries: 5 });
  }
  if (existsSync(folder)) return;

  const staging = mkdtempSync(join(parent, `${prefix}${process.pid}-`));
  try {
    chmodSync(staging, 0o711);
    await fill(staging);
    renameSync(staging, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
