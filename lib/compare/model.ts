import type { CatalogEntry } from "../catalog/lookup";
import type { Report } from "../sizing/model";

export const MAX_COMPARED = 4;

/** The report is null where nuts are compared without an application. */
export interface ComparedNut extends CatalogEntry {
  report: Report | null;
}

export interface ComparedCell {
  text: string;
  /** A second line, such as a check's margin. */
  detail?: string;
  tone?: "pass" | "warn" | "fail";
}

/** One cell for each of the things compared. */
export interface ComparedRow {
  label: string;
  cells: ComparedCell[];
  /** As written, so that no row is marked whose figures read the same. */
  differs: boolean;
}

export interface RowGroup {
  title: string;
  rows: ComparedRow[];
}
