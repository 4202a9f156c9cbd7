import type { CatalogEntry } from "../catalog/lookup";
import type { Application } from "../sizing/application";
import type { Assembly, Remedy, Report } from "../sizing/model";

export type { Assembly, EndStep } from "../sizing/model";

/** All that is known of one chosen nut, as plain JSON that needs no catalog: pages show it, quotes and shares keep it. */
export interface Sheet extends CatalogEntry {
  format: 1;
  catalogVersion: number;
  /** Null, like the report, for a nut chosen by length and grade alone. */
  application: Application | null;
  report: Report | null;
  /** Empty unless the nut falls short. */
  remedies: Remedy[];
  assembly: Assembly;
}
