import { findEntry } from "../catalog/lookup";
import type { Catalog } from "../catalog/model";
import { prepareAxis } from "../sizing/axis";
import { evaluate } from "../sizing/evaluate";
import type { Grade } from "../sizing/limits";
import { remediesFor } from "../sizing/remedies";
import { screwOfEntry } from "../sizing/screw";
import type { Choice } from "./choice";
import type { Assembly, Sheet } from "./model";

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
    driveEnd: [],
    farEnd: [],
    supportUnit: null,
    supportUnitsOrdered: false,
  };
}

/** Undefined if this catalog has no such nut. */
export function buildSheet(catalog: Catalog, choice: Choice): Sheet | undefined {
  const entry = findEntry(catalog, choice.nutCode);
  if (!entry) return undefined;
  const screw = screwOfEntry(entry);
  const head = { format: 1 as const, catalogVersion: catalog.version, ...entry };
  if (!("application" in choice)) {
    const assembly = bareAssembly(choice.grade, screw.lengthMm, choice.threadLengthMm);
    return { ...head, application: null, report: null, remedies: [], assembly };
  }
  const axis = prepareAxis(choice.application, catalog.supportUnits);
  const report = evaluate(axis, screw);
  const remedies = remediesFor(axis, screw);
  return { ...head, application: choice.application, report, remedies, assembly: report.assembly };
}
