import { laidOver, withoutFormat } from "../stored/format";
import type { Application } from "./application";
import { DEFAULTS } from "./limits";

/** Not parsed again: what was valid when it was stored stays so, whatever today's ranges are. */
export function readApplication(stored: Application): Application {
  return laidOver<Application>(DEFAULTS, withoutFormat("application", stored));
}
