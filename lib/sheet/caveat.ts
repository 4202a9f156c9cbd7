import type { Catalog } from "../catalog/model";
import { type Check, METHOD_VERSION, type Verdict } from "../sizing/model";
import { isUnitNamed } from "../sizing/supports";
import type { Trial } from "../sizing/trial";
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
  /** It leaves no room for the nut: method 1 cut it to a span equal to the stroke, or the nut is longer now. */
  shortThread: { wasMm: number; neededMm: number } | null;
  /** The sheet's support unit, where that no longer fits the screw, or is ordered and has left the catalog. */
  lostUnit?: string;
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

function lostUnitOf({ assembly }: Sheet, catalog: Catalog, { layout }: Trial): string | undefined {
  const name = assembly.supportUnit?.fixedUnit;
  if (!name || (assembly.ends !== "machined" && !assembly.supportUnitsOrdered)) return undefined;
  const isGone = assembly.supportUnitsOrdered && !catalog.supportUnits.some((unit) => isUnitNamed(unit, name));
  return isGone || !isUnitNamed(layout.supportUnit, name) ? name : undefined;
}

/** Null unless the sheet is now judged worse, is unverified for a further reason, or its parts no longer go together. */
export function caveatOf(sheet: Sheet, catalog: Catalog): Caveat | null {
  const { application, report, assembly, catalogVersion } = sheet;
  if (!application || !report || isUpToDate(sheet, catalog)) return null;
  const { verdict, checks, trial } = assessAsOrdered(catalog, sheet, application);
  const isTooShort = assembly.threadLengthMm - trial.screw.lengthMm < application.strokeMm;
  const lostUnit = lostUnitOf(sheet, catalog, trial);
  const caveat = {
    was: report.verdict,
    verdict,
    isNewMethod: report.methodVersion < METHOD_VERSION,
    newCatalogVersion: catalog.version === catalogVersion ? null : catalog.version,
    shortfalls: shortfallsOf(checks),
    shortThread: isTooShort ? shortThreadOf(assembly.threadLengthMm, trial.layout.threadLengthMm) : null,
    ...(lostUnit && { lostUnit }),
  };
  const known = shortfallsOf(report.checks).map(({ id }) => id);
  const saysMore = caveat.was === "unverified" && caveat.shortfalls.some(({ id }) => !known.includes(id));
  return isWorse(caveat) || saysMore || caveat.shortThread || lostUnit ? caveat : null;
}
