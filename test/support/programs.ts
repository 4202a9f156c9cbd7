import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** A program of the Debian package with the same name, installed first if it is missing and root runs the tests. */
export function systemProgram(name: string) {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  const find = () => folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
  if (!find() && process.getuid?.() === 0) {
    const install = `apt-get update -q && apt-get install -qy -o DPkg::Lock::Timeout=60 --no-install-recommends ${name}`;
    spawnSync(install, { shell: true, stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
  }
  const found = find();
  if (!found) throw new Error(`The tests need ${name}, and could not install it. Install it and run them again.`);
  return found;
}

/** A key and a self-signed certificate for localhost, as files in `folder`. */
export function selfSigned(folder: string) {
  const [key, cert] = ["server.key", "server.crt"].map((name) => join(folder, name));
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=localhost".split(" ");
  const { status, stderr } = spawnSync(systemProgram("openssl"), [...request, "-keyout", key, "-out", cert]);
  if (status !== 0) throw new Error(String(stderr));
  return { key, cert };
}
