import { findEntry } from "../catalog/lookup";
import type { Catalog } from "../catalog/model";
import { prepareAxis } from "../sizing/axis";
import { gradeWarnings } from "../sizing/axis-warnings";
import { evaluate } from "../sizing/evaluate";
import type { Grade } from "../sizing/limits";
import { catalogWarnings } from "../sizing/nut-warnings";
import { remediesFor } from "../sizing/remedies";
import { screwOfEntry } from "../sizing/screw";
import type { Choice } from "./choice";
import { curvesOf } from "./curves";
import { type Assembly, type Sheet, SHEET_FORMAT } from "./model";

/** Without an application there is no mounting to machine the ends for: the shaft is thread from end to end. */
function bareAssembly(grade: Grade, nutLengthMm: number, threadLengthMm: number): Assembly {
  return {
    grade,
    mounting: null,
    strokeMm: null,
    nutLengthMm,
    threadLengthMm,
    overallLengthMm: threadLengthMm,
    ends: "plain",
    driveSeat: "plain",
    driveEnd: [],
    farEnd: [],
    supportUnit: null,
    supportUnitsOrdered: false,
    screwCount: 1,
  };
}

/** Undefined if this catalog has no such nut. */
export function buildSheet(catalog: Catalog, choice: Choice): Sheet | undefined {
  const entry = findEntry(catalog, choice.nutCode);
  if (!entry) return undefined;
  const screw = screwOfEntry(entry);
  const head = { format: SHEET_FORMAT, catalogVersion: catalog.version, ...entry, screw } as const;
  if (!("application" in choice)) {
    const assembly = bareAssembly(choice.grade, screw.lengthMm, choice.threadLengthMm);
    const warnings = [...catalogWarnings(screw), ...gradeWarnings(choice.grade)];
    return { ...head, application: null, report: null, curves: null, remedies: [], assembly, warnings };
  }
  const { application } = choice;
  const axis = prepareAxis(application, catalog.supportUnits);
  const report = evaluate(axis, screw);
  const { assembly, warnings } = report;
  const [curves, remedies] = [curvesOf(application, report), remediesFor(axis, screw)];
  return { ...head, application, report, curves, remedies, assembly, warnings };
}
