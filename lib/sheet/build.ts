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
import { type CodeFault, codedAssembly, codedWarnings } from "./coded-assembly";
import { curvesOf } from "./curves";
import { type Assembly, type Sheet, SHEET_FORMAT } from "./model";
import { orderCodeOf } from "./order";
import { readEndsCode } from "./order-code";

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
    flangeSide: "drive",
    driveEnd: [],
    farEnd: [],
    supportUnit: null,
    supportUnitsOrdered: false,
    screwCount: 1,
  };
}

function withOrderCode(sheet: Omit<Sheet, "orderCode">): Sheet {
  return { ...sheet, orderCode: orderCodeOf(sheet) };
}

/** The sheet, or why this catalog cannot give it. */
export function sheetOrFault(catalog: Catalog, choice: Choice): Sheet | "unknownNut" | CodeFault {
  const entry = findEntry(catalog, choice.nutCode);
  if (!entry) return "unknownNut";
  const screw = screwOfEntry(entry);
  const head = { format: SHEET_FORMAT, edition: 2, catalogVersion: catalog.version, ...entry, screw } as const;
  if (!("application" in choice)) {
    const bare = bareAssembly(choice.grade, screw.lengthMm, choice.threadLengthMm);
    const ordered = readEndsCode(choice.endsCode ?? "");
    const assembly = ordered ? codedAssembly(bare, ordered, screw, catalog.supportUnits) : bare;
    if (typeof assembly === "string") return assembly;
    const warnings = [...catalogWarnings(screw), ...gradeWarnings(choice.grade), ...codedWarnings(assembly, screw)];
    const preloadPercent = ordered?.preloadPercent ?? screw.preloadPercent;
    const unsized = { application: null, report: null, curves: null, remedies: [] };
    return withOrderCode({ ...head, screw: { ...screw, preloadPercent }, ...unsized, assembly, warnings });
  }
  const { application } = choice;
  const axis = prepareAxis(application, catalog.supportUnits);
  const report = evaluate(axis, screw);
  const { assembly, warnings } = report;
  const [curves, remedies] = [curvesOf(application, report), remediesFor(axis, screw)];
  return withOrderCode({ ...head, application, report, curves, remedies, assembly, warnings });
}

/** Undefined if this catalog has no such nut, or cannot make its ends. */
export function buildSheet(catalog: Catalog, choice: Choice): Sheet | undefined {
  const sheet = sheetOrFault(catalog, choice);
  return typeof sheet === "string" ? undefined : sheet;
}
