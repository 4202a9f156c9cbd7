import { type CatalogEntry, findEntry } from "../catalog/lookup";
import type { Catalog } from "../catalog/model";
import { measuredOf, nearestNuts } from "../catalog/nearest";
import type { Localized } from "../i18n";
import type { Choice } from "../sheet/choice";
import type { Sheet } from "../sheet/model";
import { assess } from "../sizing/assess";
import { prepareAxis } from "../sizing/axis";
import type { Verdict } from "../sizing/model";
import { screwOfEntry } from "../sizing/screw";

/** What today's catalog says of a line that was sized on any version. */
export interface Standing {
  catalogVersion: number;
  /** No longer offered, or gone from the catalog. */
  retired: boolean;
  /** Null for a nut that is gone, or was chosen without sizing. */
  verdict: Verdict | null;
  doubt: Localized | null;
  /** Proposed in place of a retired nut. */
  replacementCode: string | null;
}

/** The same axis with another nut, from the current catalog. */
export function withNut({ catalogVersion, ...choice }: Choice, nutCode: string): Choice {
  return { ...choice, nutCode };
}

/** Judges nuts against the line's application. Without one there is no verdict. */
function judgeFor(catalog: Catalog, { application }: Sheet): (entry: CatalogEntry) => Verdict | null {
  if (!application) return () => null;
  const axis = prepareAxis(application, catalog.supportUnits);
  return (entry) => assess(axis, screwOfEntry(entry)).verdict;
}

/** Other offered nuts that pass the line's checks, nearest in size first. With no checks to pass, those of its lead. */
export function alternativesTo(catalog: Catalog, sheet: Sheet, count: number): string[] {
  const judge = judgeFor(catalog, sheet);
  const codes: string[] = [];
  for (const entry of nearestNuts(catalog, measuredOf(sheet), catalog.nuts.length)) {
    const fits = sheet.application ? judge(entry) === "pass" : entry.nut.leadMm === sheet.nut.leadMm;
    if (fits && entry.nut.code !== sheet.nut.code) codes.push(entry.nut.code);
    if (codes.length === count) break;
  }
  return codes;
}

/** The line's own report does not fail, but today's figures would make it. */
export function failsToday({ report }: Sheet, { verdict }: Standing): boolean {
  return verdict === "fail" && report?.verdict !== "fail";
}

export function standingOf(catalog: Catalog, sheet: Sheet): Standing {
  const entry = findEntry(catalog, sheet.nut.code);
  const retired = entry?.nut.retired ?? true;
  return {
    catalogVersion: catalog.version,
    retired,
    verdict: entry ? judgeFor(catalog, sheet)(entry) : null,
    doubt: entry?.nut.doubt ?? null,
    replacementCode: retired ? (alternativesTo(catalog, sheet, 1)[0] ?? null) : null,
  };
}
