import type { CatalogEntry } from "../catalog/lookup";
import type { Report } from "../sizing/model";

export const MAX_COMPARED = 4;

/** The report is null where nuts are compared without an application. */
export interface ComparedNut extends CatalogEntry {
  report: Report | null;
}
