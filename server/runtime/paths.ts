import { join } from "node:path";

/** A path inside the installed package. Bundled code cannot tell where that is, so the `fuso` command says. */
export function packagePath(...parts: string[]): string {
  return join(/* turbopackIgnore: true */ process.env.FUSO_PACKAGE_DIR ?? process.cwd(), ...parts);
}
