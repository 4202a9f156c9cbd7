import { type CatalogEntry, findEntry } from "../catalog/lookup";
import type { Catalog, CatalogContent } from "../catalog/model";
import type { Application } from "../sizing/application";
import { assess, type Assessment, assessTrial } from "../sizing/assess";
import { prepareAxis } from "../sizing/axis";
import { type CheckId, METHOD_VERSION, type Verdict } from "../sizing/model";
import { screwOfEntry } from "../sizing/screw";
import { isUnitNamed } from "../sizing/supports";
import { Trial } from "../sizing/trial";
import { namingUnit } from "./kept-unit";
import type { Sheet } from "./model";

/** A stored choice, judged again by today's method. Whatever is said of an old choice follows from this. */
export interface Recheck {
  nut: "offered" | "retired" | "removed";
  entry: CatalogEntry | null;
  /** Null for a nut that is removed, or was chosen without sizing. */
  verdict: Verdict | null;
  failed: CheckId[];
}

function failedOf({ checks }: Assessment): CheckId[] {
  return checks.filter(({ status }) => status === "fail").map(({ id }) => id);
}

/** Of a choice, which takes the support unit that this catalog gives it. */
export function recheck(catalog: CatalogContent, nutCode: string, application: Application | null): Recheck {
  const entry = findEntry(catalog, nutCode);
  if (!entry) return { nut: "removed", entry: null, verdict: null, failed: [] };
  const nut = entry.nut.retired ? "retired" : "offered";
  if (!application) return { nut, entry, verdict: null, failed: [] };
  const assessment = assess(prepareAxis(application, catalog.supportUnits), screwOfEntry(entry));
  return { nut, entry, verdict: assessment.verdict, failed: failedOf(assessment) };
}

/** On the sheet's own support unit, as that is what it orders. What the catalog has lost keeps the sheet's figures. */
export function assessAsOrdered(catalog: CatalogContent, sheet: Sheet, application: Application): Assessment {
  const unit = sheet.assembly.supportUnit;
  const isLost = unit && !catalog.supportUnits.some((other) => isUnitNamed(other, unit.fixedUnit));
  const units = isLost ? [...catalog.supportUnits, unit] : catalog.supportUnits;
  const axis = prepareAxis(namingUnit(application, unit), units);
  const screw = screwOfEntry(findEntry(catalog, sheet.nut.code) ?? sheet);
  return unit ? assess(axis, screw) : assessTrial(new Trial(axis, screw, undefined, null));
}

export function recheckSheet(catalog: Catalog, sheet: Sheet): Recheck {
  const listed = recheck(catalog, sheet.nut.code, null);
  if (!listed.entry || !sheet.application) return listed;
  const assessment = assessAsOrdered(catalog, sheet, sheet.application);
  return { ...listed, verdict: assessment.verdict, failed: failedOf(assessment) };
}

/** Made from this catalog by today's method, so that a recheck has nothing new to say. */
export function isUpToDate({ catalogVersion, report }: Sheet, catalog: Catalog): boolean {
  return catalogVersion === catalog.version && (!report || report.methodVersion === METHOD_VERSION);
}

export function stopsPassing({ report }: Sheet, { verdict }: Recheck): boolean {
  return report?.verdict === "pass" && verdict !== null && verdict !== "pass";
}

/** The one thing that whoever reads a stored sheet must know before ordering. */
export type RecheckAlert = "stopsPassing" | "retired" | "removed";

export function recheckAlert(sheet: Sheet, today: Recheck): RecheckAlert | null {
  if (stopsPassing(sheet, today)) return "stopsPassing";
  return today.nut === "offered" ? null : today.nut;
}

/** A recheck in one word. `offered` is all there is to say of a nut chosen without sizing. */
export interface RecheckSummary {
  status: Verdict | "offered" | "retired" | "missing";
  failed: CheckId[];
}

export function summaryOf({ nut, verdict, failed }: Recheck): RecheckSummary {
  if (nut === "offered") return { status: verdict ?? nut, failed };
  return { status: nut === "removed" ? "missing" : nut, failed: [] };
}
