import type { CatalogEntry } from "../catalog/lookup";
import type { Application } from "../sizing/application";
import type { Mounting } from "../sizing/limits";
import type { Assembly, Remedy, Report, Screw, Warning } from "../sizing/model";
import type { LifeCurve } from "./life-curve";

export type { Assembly, EndStep } from "../sizing/model";

/** A limit that goes with 1 / span². */
export interface SpanCurves {
  demand: number;
  /** At the report's span. */
  allowed: Record<Mounting, number>;
  /** The limit that does not depend on the span. */
  ceiling: number;
}

/** What the charts show beyond the report's figures. */
export interface Curves {
  life: LifeCurve | null;
  /** In rpm. */
  speed: SpanCurves;
  /** In N. */
  buckling: SpanCurves;
}

export const SHEET_FORMAT = 2;

/**
 * All that is shown of one chosen nut, as plain JSON that needs neither catalog nor method: pages and PDFs print it,
 * quotes and shares keep it.
 */
export interface Sheet extends CatalogEntry {
  format: typeof SHEET_FORMAT;
  /** How it is drawn, worded and rounded. A stored sheet keeps its edition, and so what it showed. */
  edition: 1 | 2;
  /** Null in the first edition. */
  orderCode: string | null;
  catalogVersion: number;
  /** The version that it was first made on, where it was judged again so as not to print an outdated verdict. */
  askedOnVersion?: number;
  /** Null, like the report and the curves, for a nut chosen by length and grade alone. */
  application: Application | null;
  report: Report | null;
  curves: Curves | null;
  /** Empty unless the nut falls short. */
  remedies: Remedy[];
  /** These three are the report's, where there is one. */
  assembly: Assembly;
  screw: Screw;
  warnings: Warning[];
}
