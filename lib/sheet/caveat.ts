import type { Catalog } from "../catalog/model";
import { type Check, METHOD_VERSION, type Verdict } from "../sizing/model";
import type { Sheet } from "./model";
import { assessAsOrdered, isUpToDate } from "./recheck";

/** What today's method and catalog have against something stored. */
export interface Caveat {
  was: Verdict;
  verdict: Verdict;
  /** What has changed since: one of them at least. */
  isNewMethod: boolean;
  newCatalogVersion: number | null;
  /** Today's checks that do not pass. */
  shortfalls: Check[];
  /** Method 1 cut the thread to a span equal to the stroke, which left no room for the nut. */
  shortThread: { wasMm: number; neededMm: number } | null;
}

const SEVERITY: Record<Verdict, number> = { pass: 0, unverified: 1, fail: 2 };

export function isWorse({ was, verdict }: Pick<Caveat, "was" | "verdict">): boolean {
  return SEVERITY[verdict] > SEVERITY[was];
}

export function shortfallsOf(checks: readonly Check[]): Check[] {
  return checks.filter(({ status }) => status !== "pass");
}

export function shortThreadOf(wasMm: number, neededMm: number): Caveat["shortThread"] {
  return neededMm - wasMm > 1e-6 ? { wasMm, neededMm } : null;
}

/** Null unless the sheet is now judged worse, or its shaft is too short for its stroke. */
export function caveatOf(sheet: Sheet, catalog: Catalog): Caveat | null {
  const { application, report, assembly, catalogVersion } = sheet;
  if (!application || !report || report.verdict === "fail" || isUpToDate(sheet, catalog)) return null;
  const { verdict, checks, trial } = assessAsOrdered(catalog, sheet, application);
  const isNewMethod = report.methodVersion < METHOD_VERSION;
  const wasCutShort = report.methodVersion === 1 && application.bearingSpanMm === application.strokeMm;
  const caveat = {
    was: report.verdict,
    verdict,
    isNewMethod,
    newCatalogVersion: catalog.version === catalogVersion ? null : catalog.version,
    shortfalls: shortfallsOf(checks),
    shortThread: wasCutShort ? shortThreadOf(assembly.threadLengthMm, trial.layout.threadLengthMm) : null,
  };
  return isWorse(caveat) || caveat.shortThread ? caveat : null;
}
